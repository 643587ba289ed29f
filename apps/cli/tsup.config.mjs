import { program } from "../../tooling/presets/tsup.js";

// CommonJS starts in two thirds of the time, which is most of an easy solve. Node requires the plotting library, which
// is an ES module, from versions 20.19 and 22.12 on.
export default program({ main: "src/main.ts", "run-process": "src/experiment/run-process.ts" }, "cjs");
