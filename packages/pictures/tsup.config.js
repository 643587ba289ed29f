import { DECLARATIONS, library } from "../../tooling/presets/tsup.js";

const entries = { index: "src/index.ts", charts: "src/charts.ts", text: "src/text.ts" };

export default library({
  entry: { ...entries, "document-node": "src/document/node.ts", "document-browser": "src/document/browser.ts" },
  dts: { ...DECLARATIONS, entry: entries },
  external: ["#document"],
});
