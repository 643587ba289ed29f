import type { Random } from "@opt/core";

/** The steps that chance may add to a tenure. More breaks longer cycles, and intensifies less. */
const TENURE_SPREAD = 10;
/** The steps that each troubled exam adds: the more faults, the more ways to go round in circles. */
const TENURE_PER_EXAM = 0.6;

/** The steps until an exam may return to the slot that it leaves (Galinier and Hao, 1999). */
export function drawTenure(troubledExams: number, random: Random): number {
  return 1 + random.below(TENURE_SPREAD) + ((TENURE_PER_EXAM * troubledExams) | 0);
}
