import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

export const measures: Measures<Instance> = {
  load: { fields: { "fields.yield": "amount", minLoad: "minimum", maxLoad: "maximum" }, criteria: [0, 1] },
};
