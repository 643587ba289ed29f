import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

export const measures: Measures<Instance> = {
  distance: { fields: { distances: { role: "road", terms: ({ distances }) => distances.length } }, criteria: [0] },
};
