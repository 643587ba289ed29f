import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

export const measures: Measures<Instance> = {
  time: { fields: { durations: "amount", availableFrom: "instant" }, solution: ["assignments.start"], criteria: [1] },
  cost: { fields: { "offers.cost": { role: "amount", terms: ({ durations }) => durations.length } }, criteria: [2] },
};
