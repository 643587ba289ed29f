// `npm run pack`: a tarball for each package. pnpm adds the licence, and turns `workspace:` ranges into versions.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages, ROOT } from "./published.js";

const destination = join(ROOT, "dist/packages");
rmSync(destination, { recursive: true, force: true });
const filters = publishedPackages().map(({ name }) => `--filter=${name}`);
// The script itself: on Windows its command needs a shell, which would split a path at its spaces.
const pnpm = join(ROOT, "node_modules/pnpm/bin/pnpm.cjs");
execFileSync(process.execPath, [pnpm, ...filters, "pack", "--pack-destination", destination], {
  cwd: ROOT,
  stdio: ["ignore", "ignore", "inherit"],
});
console.log(`${filters.length} tarballs are in dist/packages`);
