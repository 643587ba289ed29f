import { exceeds, minOf, type Objective, sumOf } from "@opt/core";
import { fractionalBound } from "@opt/core/knapsack";
import type { ProblemData } from "../prepare.js";

/** The value that fits if the fleet were one vehicle, and orders could be cut. */
export function bound({ quantities, values, densestFirst, capacity }: ProblemData): Objective {
  return [fractionalBound({ weights: quantities, values }, capacity, densestFirst)];
}

/** A sum of decimals without the error in its last bits. */
const shown = (sum: number): number => (Number.isInteger(sum) ? sum : Number(sum.toPrecision(15)));

export function whyInfeasible({
  mayIdle,
  minLoads,
  maxLoads,
  quantities,
  densestFirst,
  supply,
}: ProblemData): string | undefined {
  if (mayIdle) return undefined;
  const demand = sumOf(minLoads);
  if (exceeds(demand, supply)) {
    return `the vehicles' minimum loads add up to ${shown(demand)}; the orders that fit a vehicle add up to ${shown(supply)}`;
  }
  const sizes = quantities.filter((quantity) => quantity > 0);
  const smallest = minOf(sizes);
  const tooSmall = minLoads.findIndex(
    (minLoad, vehicle) => exceeds(minLoad, 0) && exceeds(smallest, maxLoads[vehicle]),
  );
  if (tooSmall >= 0) return `vehicle ${tooSmall + 1} holds ${maxLoads[tooSmall]}; the smallest order is ${smallest}`;
  const needy = minLoads.filter((minLoad) => exceeds(minLoad, 0)).length;
  if (needy <= densestFirst.length) return undefined;
  return `${needy} vehicles need a load; the number of orders that fit a vehicle is ${densestFirst.length}`;
}
