import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

export const measures: Measures<Instance> = {
  weight: { fields: { "items.weight": "amount", capacity: "maximum" } },
  value: { fields: { "items.value": "amount" }, criteria: [0] },
};
