import { roundLimit, type Search } from "@opt/core";
import { solveKnapsack } from "@opt/core/knapsack";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { KnapsackTable } from "./knapsack-table.js";

/** The table's limits: a few tenths of a second, and some tens of megabytes. */
const [MOST_CELLS, MOST_UNITS] = [1.5e8, 1e6];

/** The surrogate relaxation: the orders to serve if the fleet were one vehicle. Proves that no solution is worth more. */
export function selectByCapacity(data: ProblemData, search: Search<Solution>): number[] {
  const { quantities, values, minLoads, maxLoads, densestFirst, supply } = data;
  // The most room among vehicles whose minimum loads the orders can meet is a knapsack too.
  const capacity = solveKnapsack({ weights: minLoads, values: maxLoads }, supply).bound;
  const { packed, bound } = solveKnapsack({ weights: quantities, values }, capacity, densestFirst);
  search.proveBound([bound], "the surrogate relaxation");
  return packed;
}

/** As `selectByCapacity`, but their total must be one that vehicles can carry. Gives up if the table is too large. */
export async function selectByTotal(data: ProblemData, search: Search<Solution>): Promise<number[] | undefined> {
  const { quantities, values, densestFirst, fleet, quantityGcd } = data;
  if (quantityGcd === 0) return undefined;
  const unitsOf = (limit: number, direction: "down" | "up"): number =>
    Math.round(roundLimit(limit, direction, quantityGcd) / quantityGcd);
  const units = unitsOf(Math.min(data.supply, data.capacity), "down");
  if (units > MOST_UNITS || units * (densestFirst.length + fleet.length) > MOST_CELLS) return undefined;
  const table = new KnapsackTable(units);
  for (const order of densestFirst) {
    table.add(order, Math.round(quantities[order] / quantityGcd), values[order]);
    if (!(await search.withinTimeLimit())) return undefined;
  }
  let canCarry: Uint8Array = new Uint8Array(units + 1).fill(1, 0, 1);
  for (const vehicle of fleet) {
    const [least, most] = [unitsOf(data.minLoads[vehicle], "up"), unitsOf(data.maxLoads[vehicle], "down")];
    canCarry = withVehicle(canCarry, least, most, data.mayIdle);
    if (!(await search.withinTimeLimit())) return undefined;
  }
  let [bestTotal, bestValue] = [0, -1];
  for (let total = 0; total <= units; total++) {
    if (canCarry[total] && table.bestValues[total] > bestValue)
      [bestTotal, bestValue] = [total, table.bestValues[total]];
  }
  if (bestValue < 0) {
    search.proveInfeasible("no choice of orders adds up to a total that the vehicles can carry together");
    return undefined;
  }
  search.proveBound([bestValue], "a knapsack over the totals that the fleet can carry");
  return table.packingOf(bestTotal);
}

/** The totals that can be carried with one more vehicle. */
function withVehicle(canCarry: Uint8Array, least: number, most: number, mayIdle: boolean): Uint8Array {
  const extended = mayIdle ? canCarry.slice() : new Uint8Array(canCarry.length);
  let nearest = -Infinity;
  for (let total = least; total < canCarry.length; total++) {
    if (canCarry[total - least]) nearest = total - least;
    if (total - nearest <= most) extended[total] = 1;
  }
  return extended;
}
