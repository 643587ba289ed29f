import { oneChunkFor, program } from "../../tooling/presets/tsup.js";

/** What is loaded on demand. */
const LATE_MODULES =
  /(commands[\\/](list|describe|validate|generate|draw|export|convert|experiment|worker)|drawing|dispatcher|publish)\.ts$/;

// CommonJS starts in two thirds of the time, which is most of an easy solve. Node requires the plotting library, which
// is an ES module, from versions 20.19 and 22.12 on.
export default {
  ...program({ main: "src/main.ts", "run-process": "src/experiment/run-process.ts" }, "cjs"),
  esbuildPlugins: [oneChunkFor("src/program.ts", LATE_MODULES)],
};
