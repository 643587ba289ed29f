import { readFile } from "node:fs/promises";
import { resolve } from "node:path";

/** The type checker has a task of its own, so the build only writes the declarations. */
export const DECLARATIONS = { compilerOptions: { noCheck: true, types: [] } };

/**
 * The build of a library: ESM and CommonJS, with types. Class fields are assigned, not defined (see tsconfig.json): a
 * field that starts as `undefined` makes V8 box every double stored in it later.
 */
export function library(overrides = {}) {
  // With `treeshake`, Rollup writes the CommonJS. The default would turn each `??` into a call and a closure.
  // Rollup's `import.meta.url` also escapes the `#` and `%` of a path, which that of tsup's `shims` does not.
  const formats = { format: ["esm", "cjs"], splitting: true, treeshake: true, dts: DECLARATIONS };
  return { entry: ["src/index.ts"], target: "node20", clean: true, silent: true, ...formats, ...overrides };
}

/**
 * esbuild makes a chunk for each set of entries that share code, and every file costs a start half a millisecond. This
 * plugin has the entries that match `filter` import `base`, so that what they share with it stays in one chunk.
 */
export function oneChunkFor(base, filter) {
  const load = async ({ path }) => ({
    contents: `${await readFile(path, "utf8")}\nimport ${JSON.stringify(resolve(base))};`,
    loader: "ts",
  });
  return { name: "one-chunk", setup: (build) => build.onLoad({ filter }, load) };
}

/** The build of a program, which nothing imports. */
export function program(entry, format = "esm") {
  return library({ entry, format, dts: false });
}

export default library();
