packages:
  - apps/*
  - packages/*
  - tooling/benchmark
  - tooling/release
  - tooling/scaffold
  - tooling/template
  - tooling/released-template
# The 318 MB CP-SAT back end is an optional peer: only the packages that name it get it.
autoInstallPeers: false
