import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

/** Every number is a count, which no unit scales. */
export const measures: Measures<Instance> = {};
