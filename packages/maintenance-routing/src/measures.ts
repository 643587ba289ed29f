import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

export const measures: Measures<Instance> = {
  time: {
    fields: { travelTimes: { role: "road", terms: ({ travelTimes }) => travelTimes.length }, serviceTimes: "amount" },
    criteria: [0],
  },
};
