import { exceeds, maxOf, range, roundLimit, sumOf } from "@opt/core";
import { type Formulation, type Model, sum, type Term, type Variable } from "@opt/core/ilp";
import { wholeScale } from "@opt/core/knapsack";
import type { Solution } from "../../types.js";
import { fits, type ProblemData } from "../prepare.js";

/** Where sides have no common unit, the longest is cut into this many, items are rounded up and floors down. */
const GRID = 100_000;
/** The rows on areas are redundant. Larger areas count in a coarser unit, so that they stay in the back ends' range. */
const LARGEST_AREA = 100_000;

/** What both models share. The floors lie side by side in one strip, so items in different trucks never overlap. */
export interface Strip extends Formulation<Solution> {
  /** The items that have an area. The others overlap nothing. */
  readonly solidItems: readonly number[];
  readonly isTurned: readonly Variable[];
  /** By axis, x and then y: each item's corner, its span when it is not turned, and the strip's extent. */
  readonly corners: readonly (readonly Variable[])[];
  readonly spans: readonly Float64Array[];
  readonly extents: readonly number[];
  /** The item's far edge, less its span when it is not turned. */
  farEdge(item: number, axis: number): Term[];
}

/** The sides in whole numbers, by axis. No floor is longer than a load can use, which keeps the big Ms small. */
function gridOf(data: ProblemData): { scale: number; spans: Float64Array[]; floors: Float64Array[]; isExact: boolean } {
  const itemSides = [data.itemWidths, data.itemLengths];
  const floorSides = [data.floorWidths, data.floorLengths].map((sides) =>
    sides.map((side) => Math.min(side, data.rowLength)),
  );
  const scaled = (sides: Float64Array[], scale: number, round: (side: number) => number): Float64Array[] =>
    sides.map((row) => row.map((side) => round(side * scale)));
  // Sides that are not whole are an export's decimals, or have too many digits.
  const { factor, exact } = wholeScale(itemSides.flatMap((sides) => [...sides]));
  const isExact = exact && Number.isSafeInteger(Math.ceil(factor * sumOf(floorSides[0])));
  if (isExact) {
    const roundDown = (side: number): number => roundLimit(side, "down", 1);
    return {
      scale: factor,
      spans: scaled(itemSides, factor, Math.round),
      floors: scaled(floorSides, factor, roundDown),
      isExact,
    };
  }
  const scale = GRID / (maxOf(floorSides.map((sides) => maxOf(sides))) || 1);
  return { scale, spans: scaled(itemSides, scale, Math.ceil), floors: scaled(floorSides, scale, Math.floor), isExact };
}

/** Puts each item on the floor of a truck that is paid for. Keeping items apart is left to the caller. */
export function stripModel(data: ProblemData, model: Model): Strip {
  const { costs } = data;
  const [items, trucks] = [range(data.itemAreas.length), range(costs.length)];
  const { scale, spans, floors, isExact } = gridOf(data);
  model.approximate ||= !isExact;
  const upperBound = model.incumbent?.[0] ?? Infinity;
  const extents = [sumOf(floors[0]), maxOf(floors[1])];
  const offsets = [0];
  for (const truck of trucks) offsets.push(offsets[truck] + floors[0][truck]);

  const isUsed = trucks.map((truck) =>
    model.integer(`used_${truck + 1}`, 0, exceeds(costs[truck], upperBound) ? 0 : 1),
  );
  const isTurned = items.map((item) => model.boolean(`turned_${item + 1}`));
  const corners = ["x", "y"].map((name, axis) =>
    items.map((item) => model.integer(`${name}_${item + 1}`, 0, extents[axis])),
  );
  const isIn = items.map((item) => trucks.map((truck) => model.boolean(`in_${item + 1}_${truck + 1}`)));
  const farEdge = (item: number, axis: number): Term[] => [
    [1, corners[axis][item]],
    [spans[1 - axis][item] - spans[axis][item], isTurned[item]],
  ];

  for (const item of items) {
    const lessOfTruck = (values: ArrayLike<number>): Term[] =>
      trucks.map((truck) => [-values[truck], isIn[item][truck]]);
    model.equal(sum(isIn[item]), 1);
    model.atLeast([[1, corners[0][item]], ...lessOfTruck(offsets)], 0);
    model.atMost([...farEdge(item, 0), ...lessOfTruck(offsets.slice(1))], -spans[0][item]);
    model.atMost([...farEdge(item, 1), ...lessOfTruck(floors[1])], -spans[1][item]);
    for (const truck of trucks) {
      model.atMost(
        [
          [1, isIn[item][truck]],
          [fits(data, item, truck) ? -1 : 0, isUsed[truck]],
        ],
        0,
      );
    }
  }
  const areas = spans[0].map((width, item) => width * spans[1][item]);
  for (const truck of trucks) {
    const floorArea = floors[0][truck] * floors[1][truck];
    // A power of two divides exactly, and rounding up the floor makes up for products that were rounded.
    const unit = 2 ** Math.max(0, Math.ceil(Math.log2(floorArea / LARGEST_AREA)));
    const room = Math.floor(floorArea / unit) + Number(unit > 1);
    const load = items.map((item): Term => [Math.min(room + 1, Math.floor(areas[item] / unit)), isIn[item][truck]]);
    model.atMost([...load, [-room, isUsed[truck]]], 0);
  }

  return {
    ...{ isTurned, corners, spans, extents, farEdge },
    solidItems: items.filter((item) => areas[item] > 0),
    objectives: [trucks.map((truck) => [exceeds(costs[truck], upperBound) ? 0 : costs[truck], isUsed[truck]])],
    decode: (values) => ({
      placements: items.map((item) => {
        const truck = isIn[item].findIndex((variable) => values[variable] === 1);
        const x = (values[corners[0][item]] - offsets[truck]) / scale;
        const y = values[corners[1][item]] / scale;
        return { item, truck, x, y, turned: values[isTurned[item]] === 1 };
      }),
    }),
    encode({ placements }, set) {
      for (const variable of [...isUsed, ...isIn.flat()]) set(variable, 0);
      for (const { item, truck, x, y, turned } of placements) {
        set(isUsed[truck], 1);
        set(isIn[item][truck], 1);
        set(isTurned[item], Number(turned));
        set(corners[0][item], offsets[truck] + Math.floor(x * scale));
        set(corners[1][item], Math.floor(y * scale));
      }
    },
  };
}
