import { sumOf } from "@opt/core";
import { type ConstraintModel, type Formulation, type Interval, not } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { stripModel } from "./formulation.js";
import { keepApart } from "./separation.js";

/** One no-overlap constraint in two dimensions, with an optional rectangle for each way round of each item. */
export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const pairCount = data.itemAreas.length * data.costs.length;
  model.reserve(pairCount, 7 * pairCount);
  const strip = stripModel(data, model);
  const { solidItems, corners, spans, extents, isTurned } = strip;
  const area = sumOf(solidItems.map((item) => spans[0][item] * spans[1][item]));
  // CP-SAT adds up the rectangles' areas in 64 bits. Where they could overflow, the items are kept apart in pairs.
  if (!Number.isSafeInteger(area + extents[0] * extents[1])) {
    keepApart(strip, model, (holds, overlap, max) => model.onlyIf([holds], -Infinity, overlap, max));
    return strip;
  }
  const intervalsAlong = (axis: number): Interval[] =>
    solidItems.flatMap((item) => [
      model.interval(corners[axis][item], spans[axis][item], not(isTurned[item])),
      model.interval(corners[axis][item], spans[1 - axis][item], isTurned[item]),
    ]);
  model.noOverlap2d(intervalsAlong(0), intervalsAlong(1));
  return strip;
}
