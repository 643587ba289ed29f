import { maxOf, type Objective, roundBound, sumOf } from "@opt/core";
import { solveKnapsack } from "@opt/core/knapsack";
import type { ProblemData } from "../prepare.js";

/** Keeps the knapsack to a few milliseconds. Cut short, it still gives a bound. */
const STATE_LIMIT = 50_000;

export function bound(data: ProblemData): Objective {
  return [Math.max(cheapestCover(data), maxOf(data.carrierCosts.filter(Number.isFinite), 0))];
}

export function whyInfeasible(data: ProblemData): string | undefined {
  const { itemWidths, itemLengths, itemAreas, floorAreas } = data;
  const misfit = data.carrierCosts.indexOf(Infinity);
  if (misfit >= 0) {
    return `item ${misfit + 1} is ${itemWidths[misfit]} by ${itemLengths[misfit]}, and fits no truck either way round`;
  }
  if (spareArea(data) >= 0) return undefined;
  const [needed, offered] = [itemAreas, floorAreas].map((areas) => Number(sumOf(areas).toPrecision(11)));
  return `the items cover an area of ${needed}; all the trucks together have ${offered}`;
}

/** No less than what the items leave of all floors. Areas may pass 2^53, and each one added may then be rounded. */
function spareArea({ itemAreas, floorAreas, isWhole }: ProblemData): number {
  const [needed, offered] = [sumOf(itemAreas), sumOf(floorAreas)];
  if (isWhole && Number.isSafeInteger(needed + offered)) return offered - needed;
  return roundBound(offered - needed, "max", 0, (itemAreas.length + floorAreas.length) * (needed + offered));
}

/** The least that floors of the items' area cost: a knapsack of the trucks that can be left out. */
function cheapestCover(data: ProblemData): number {
  const { floorAreas, costs } = data;
  const leftOut = solveKnapsack(
    { weights: floorAreas, values: costs },
    Math.max(0, spareArea(data)),
    undefined,
    STATE_LIMIT,
  );
  if (leftOut.bound > leftOut.value) {
    return roundBound(sumOf(costs) - leftOut.bound, "min", Number(costs.every(Number.isInteger)), sumOf(costs));
  }
  const isLeftOut = new Set(leftOut.packed);
  return sumOf(costs.filter((_, truck) => !isLeftOut.has(truck)));
}
