import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

/** The ways to each action and home. Each may lead by the yard, for two legs and two calls there. */
const legCount = ({ requests, trucks }: Instance): number =>
  2 * (2 * requests.length + Math.min(trucks.length, requests.length));

export const measures: Measures<Instance> = {
  time: {
    fields: {
      travelTimes: { role: "road", terms: legCount, repeats: true },
      "yard.time": { role: "amount", terms: legCount, repeats: true },
      "requests.pickup.time": "amount",
      "requests.drop.time": "amount",
    },
    criteria: [0, 1],
  },
};
