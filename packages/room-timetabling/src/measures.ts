import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

/** A room takes one class at a time, so sizes are compared and never added. */
export const measures: Measures<Instance> = {
  people: { fields: { "classes.students": { role: "amount", terms: () => 1 }, seats: "maximum" } },
};
