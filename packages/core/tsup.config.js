import { readFileSync } from "node:fs";
import { DECLARATIONS, library, oneChunkFor } from "../../tooling/presets/tsup.js";

const subpaths = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports).filter((path) => path !== ".");
const publicEntries = {
  index: "src/index.ts",
  ...Object.fromEntries(subpaths.map((path) => [path.slice(2), `src/${path.slice(2)}/index.ts`])),
};

export default library({
  entry: {
    ...publicEntries,
    "platform-node": "src/platform/node.ts",
    "platform-browser": "src/platform/browser.ts",
    "worker-thread": "src/platform/worker-thread.ts",
    "back-end-process": "src/platform/back-end-process.ts",
  },
  dts: { ...DECLARATIONS, entry: publicEntries },
  esbuildPlugins: [oneChunkFor("src/index.ts", /core[\\/]src[\\/]\w+[\\/](index|worker-thread)\.ts$/)],
  external: ["#platform", "#routing-kernel"],
});
