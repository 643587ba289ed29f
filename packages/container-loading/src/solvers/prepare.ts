import { minOf, range, sumOf, toleranceAt } from "@opt/core";
import type { Instance } from "../types.js";

/** The instance as the solvers see it. */
export interface ProblemData {
  readonly itemWidths: Float64Array;
  readonly itemLengths: Float64Array;
  readonly itemAreas: Float64Array;
  readonly floorWidths: Float64Array;
  readonly floorLengths: Float64Array;
  readonly floorAreas: Float64Array;
  readonly costs: Float64Array;
  /** For each item, the cost of the cheapest truck that it fits; infinite if there is none. */
  readonly carrierCosts: Float64Array;
  /** For each item, the last truck of `bestValueFirst` that it fits. */
  readonly lastCarriers: Int32Array;
  /** Whether every side is a whole number. */
  readonly isWhole: boolean;
  /** The length of all items in a row. No load needs more of a floor, either way. */
  readonly rowLength: number;
  /** A gap up to this is only rounding, and the items are flush. */
  readonly flushGap: number;
  /** No item with an area fits a narrower gap. */
  readonly shortestSide: number;
  /** The items by area, largest first. */
  readonly largestFirst: Int32Array;
  /** The trucks by cost per area, lowest first, and then by area, largest first. */
  readonly bestValueFirst: Int32Array;
}

export function prepare({ items, trucks }: Instance): ProblemData {
  const isWhole = [...items, ...trucks].every(
    ({ width, length }) => Number.isInteger(width) && Number.isInteger(length),
  );
  // Room for rounding, so that three thirds fit.
  const floorSide = (side: number): number => (isWhole ? side : side + (side && toleranceAt(side) / 2));

  const itemWidths = new Float64Array(items.map(({ width }) => width));
  const itemLengths = new Float64Array(items.map(({ length }) => length));
  const floorWidths = new Float64Array(trucks.map(({ width }) => floorSide(width)));
  const floorLengths = new Float64Array(trucks.map(({ length }) => floorSide(length)));
  const itemAreas = itemWidths.map((width, item) => width * itemLengths[item]);
  const floorAreas = floorWidths.map((width, truck) => width * floorLengths[truck]);
  const costs = new Float64Array(trucks.map(({ cost }) => cost));
  const prices = costs.map((cost, truck) => (floorAreas[truck] > 0 ? cost / floorAreas[truck] : Number.MAX_VALUE));
  const bestValueFirst = Int32Array.from(
    range(trucks.length).sort(
      (first, second) => prices[first] - prices[second] || floorAreas[second] - floorAreas[first],
    ),
  );
  const rowLength = sumOf(itemWidths.map((width, item) => Math.max(width, itemLengths[item])));
  const placesFromLast = new Float64Array(trucks.length);
  for (const [place, truck] of bestValueFirst.toReversed().entries()) placesFromLast[truck] = place;
  const [widths, lengths] = [
    [...floorWidths, ...itemWidths],
    [...floorLengths, ...itemLengths],
  ];
  return {
    ...{ itemWidths, itemLengths, itemAreas, floorWidths, floorLengths, floorAreas, costs, isWhole, bestValueFirst },
    carrierCosts: cheapestCarriers(widths, lengths, costs),
    lastCarriers: Int32Array.from(
      cheapestCarriers(widths, lengths, placesFromLast),
      (place) => bestValueFirst[trucks.length - 1 - place],
    ),
    rowLength,
    flushGap: isWhole ? 0 : toleranceAt(rowLength),
    shortestSide: minOf(itemWidths.map((width, item) => Math.min(width, itemLengths[item]) || Infinity)),
    largestFirst: Int32Array.from(range(items.length).sort((first, second) => itemAreas[second] - itemAreas[first])),
  };
}

/**
 * For each item, the cost of the cheapest truck that it fits; infinite if there is none. `widths` and `lengths` hold the
 * floors' sides, and then the items'. A sweep takes them by falling long side, so the floors that are long enough for an
 * item come before it, and a Fenwick tree over the short sides knows the cheapest of those that are wide enough.
 */
function cheapestCarriers(widths: number[], lengths: number[], costs: Float64Array): Float64Array {
  // The sort is stable, so a floor stays ahead of an item with an equal side.
  const byFalling = (pickSide: (width: number, length: number) => number): number[] => {
    const sides = widths.map((width, shape) => pickSide(width, lengths[shape]));
    return range(sides.length).sort((first, second) => sides[second] - sides[first]);
  };
  const nodeOf = new Int32Array(widths.length);
  for (const [place, shape] of byFalling(Math.min).entries()) nodeOf[shape] = place + 1;

  const leastCosts = new Float64Array(widths.length + 1).fill(Infinity);
  const cheapest = new Float64Array(widths.length - costs.length).fill(Infinity);
  for (const shape of byFalling(Math.max)) {
    if (shape < costs.length) {
      for (let node = nodeOf[shape]; node < leastCosts.length; node += node & -node) {
        leastCosts[node] = Math.min(leastCosts[node], costs[shape]);
      }
    } else {
      const item = shape - costs.length;
      for (let node = nodeOf[shape]; node > 0; node -= node & -node) {
        cheapest[item] = Math.min(cheapest[item], leastCosts[node]);
      }
    }
  }
  return cheapest;
}

/** Whether the item fits the empty truck, one way round or the other. */
export function fits(data: ProblemData, item: number, truck: number): boolean {
  const width = data.itemWidths[item];
  const length = data.itemLengths[item];
  const floorWidth = data.floorWidths[truck];
  const floorLength = data.floorLengths[truck];
  return (width <= floorWidth && length <= floorLength) || (length <= floorWidth && width <= floorLength);
}
