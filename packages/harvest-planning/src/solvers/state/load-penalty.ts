import type { ProblemData } from "../prepare.js";

/** A range of daily loads. */
export interface Band {
  readonly low: number;
  readonly high: number;
}

/** What the search minimises besides the yield lost: a day costs `linear` x + `quadratic` x² when it is x outside the band. */
export interface LoadPenalty extends Band {
  readonly linear: number;
  readonly quadratic: number;
  /** `repair` keeps the working days, and lets them break the factory's limits. `level` never gives up yield. */
  readonly mode: "harvest" | "repair" | "level";
}

/** Yield first: the penalty on an uneven load is too weak to outweigh a field. */
export function harvesting({ minLoad, maxLoad, totalYield, dates, usualYield }: ProblemData): LoadPenalty {
  const even = Math.min(maxLoad, Math.max(minLoad, totalYield / Math.max(1, dates.length)));
  return { mode: "harvest", low: even, high: even, linear: 0, quadratic: (0.01 * usualYield) / (maxLoad ** 2 || 1) };
}

/** A unit outside the band costs more than a unit of yield, so an overfull day gains by dropping a field. */
export function repairing({ usualYield }: ProblemData, { low, high }: Band): LoadPenalty {
  return { mode: "repair", low, high, linear: 1.5, quadratic: 1 / usualYield };
}

export function levelling({ usualYield }: ProblemData, { low, high }: Band): LoadPenalty {
  return { mode: "level", low, high, linear: low === high ? 0 : 1, quadratic: 1 / usualYield };
}
