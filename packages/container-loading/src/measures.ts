import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

export const measures: Measures<Instance> = {
  distance: {
    fields: {
      "items.width": "amount",
      "items.length": "amount",
      "trucks.width": "maximum",
      "trucks.length": "maximum",
    },
    solution: ["placements.x", "placements.y"],
  },
  cost: { fields: { "trucks.cost": "amount" }, criteria: [0] },
};
