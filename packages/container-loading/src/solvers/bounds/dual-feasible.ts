import { maxOf, range, roundBound, sumOf } from "@opt/core";
import type { ProblemData } from "../prepare.js";

/** Items times pairs of functions: some milliseconds. */
const WORK_LIMIT = 1_000_000;
/** Staircases with more steps than this come close to the plain area. */
const MOST_STEPS = 5;

/** Maps a side to a share of the floor's, such that sides which fit in a row have shares of at most 1 together. */
type DualFeasible = (side: number) => number;

/**
 * The cost of the fewest trucks that can do, by dual feasible functions (Fekete and Schepers, 2004): if the items fit
 * a floor, their rescaled areas add up to 1 at most. Each truck is given a floor that encloses them all, so the bound
 * is at its best when the trucks are alike.
 */
export function truckCountBound(data: ProblemData): number {
  const { itemWidths, itemLengths, floorWidths, floorLengths, costs } = data;
  const long = maxOf(floorWidths.map((width, truck) => Math.max(width, floorLengths[truck])));
  const short = maxOf(floorWidths.map((width, truck) => Math.min(width, floorLengths[truck])));
  if (!data.isWhole || short === 0 || !Number.isSafeInteger((MOST_STEPS + 1) * long)) return 0;
  const functionLimit = Math.floor(Math.sqrt(WORK_LIMIT / itemWidths.length));
  const sharesOf = (floorSide: number): Float64Array[][] =>
    functionsFor(floorSide, [...itemWidths, ...itemLengths], functionLimit).map((rescale) =>
      // A side that is too long rules its way round out.
      [itemWidths, itemLengths].map((sides) => sides.map((side) => (side > floorSide ? Number.NaN : rescale(side)))),
    );

  let floors = 0;
  const shortShares = sharesOf(short);
  for (const [widthsAlong, lengthsAlong] of sharesOf(long)) {
    for (const [widthsAcross, lengthsAcross] of shortShares) {
      let total = 0;
      for (let item = 0; item < itemWidths.length; item++) {
        const unturned = widthsAlong[item] * lengthsAcross[item];
        const turned = lengthsAlong[item] * widthsAcross[item];
        total += Number.isNaN(turned) || unturned < turned ? unturned : turned;
      }
      if (total > floors) floors = total;
    }
  }
  return sumOf(costs.toSorted().subarray(0, Math.max(0, roundBound(floors, "min", 1, itemWidths.length * floors))));
}

function functionsFor(floorSide: number, sides: readonly number[], limit: number): DualFeasible[] {
  const staircases = range(MOST_STEPS).map((index): DualFeasible => {
    const steps = index + 1;
    return (side) =>
      ((steps + 1) * side) % floorSide === 0 ? side / floorSide : Math.floor(((steps + 1) * side) / floorSide) / steps;
  });
  const margins = new Set(sides.map((side) => (2 * side <= floorSide ? side : floorSide - side + 1)));
  const usable = [...margins].filter((margin) => margin > 0 && 2 * margin <= floorSide).sort((low, high) => low - high);
  const stride = Math.ceil(usable.length / Math.max(1, limit - MOST_STEPS));
  // Sides below the margin count for nothing, and those that leave less than it count for the whole floor.
  const thresholds = [0, ...usable.filter((_, place) => place % stride === 0)].map(
    (margin): DualFeasible =>
      (side) => {
        if (side > floorSide - margin) return 1;
        return side < margin ? 0 : side / floorSide;
      },
  );
  return [...staircases, ...thresholds];
}
