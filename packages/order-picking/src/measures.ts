import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

export const measures: Measures<Instance> = {
  distance: { fields: { distances: { role: "road", terms: ({ distances }) => distances.length } }, criteria: [0] },
  quantity: { fields: { stock: { role: "amount", terms: ({ stock }) => stock[0].length }, demands: "minimum" } },
};
