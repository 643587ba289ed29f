import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

/** The most pairs of theses that share a jury. */
function thesisPairs({ supervisors: { length }, thesesPerJury }: Instance): number {
  return Math.ceil((length * Math.max(0, Math.min(length, thesesPerJury.max) - 1)) / 2);
}

/** The most pairs of a thesis and a teacher that share a jury. */
function mixedPairs({ suitability, thesesPerJury, teachersPerJury }: Instance): number {
  const [theses, teachers] = [suitability.length, suitability[0].length];
  return Math.min(theses * Math.min(teachers, teachersPerJury.max), teachers * Math.min(theses, thesesPerJury.max));
}

export const measures: Measures<Instance> = {
  similarity: {
    fields: {
      similarity: { role: "amount", terms: thesisPairs },
      suitability: { role: "amount", terms: mixedPairs },
      minSimilarity: "minimum",
      minSuitability: "minimum",
    },
    criteria: [0],
  },
};
