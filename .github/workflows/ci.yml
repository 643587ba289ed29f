name: CI

on:
  pull_request:
  push:
    branches: [main]

jobs:
  check:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD" && .ci/run

  # The tests that need POSIX signals, a POSIX shell, Redis, LaTeX or another solver are skipped where those are missing.
  platforms:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        working-directory: a checkout
    steps:
      - uses: actions/checkout@v4
        with:
          path: a checkout
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      # A step for each command: PowerShell reports the exit code of a script's last command only.
      - run: node opt generate cbus --size tiny -o bus.txt
      - run: node opt experiment cbus bus.txt --out results --methods greedy,sa,ilp,cp --runs 2 --time 3
      - run: npm test
      - run: npm run pack
