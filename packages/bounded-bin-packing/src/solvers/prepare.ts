import { exceeds, gcdOf, maxOf, range, sumOf, withoutOutliers } from "@opt/core";
import { byDensity, wholeScale } from "@opt/core/knapsack";
import type { Instance } from "../types.js";

/** The instance as the solvers see it. */
export interface ProblemData {
  readonly quantities: Float64Array;
  readonly values: Float64Array;
  readonly minLoads: Float64Array;
  /** None is above both the `supply` and its minimum, so "no limit" is a number like the others. */
  readonly maxLoads: Float64Array;
  readonly mayIdle: boolean;
  /** The orders that fit some vehicle, by value per unit of quantity, highest first. */
  readonly densestFirst: Int32Array;
  /** The vehicles whose minimum the orders add up to, smallest first: those have the fewest ways to be filled. */
  readonly fleet: Int32Array;
  /** The quantity of all orders in `densestFirst`. */
  readonly supply: number;
  /** What the `fleet` holds together. */
  readonly capacity: number;
  /** Every load is a multiple of this. Zero when the quantities have too many digits. */
  readonly quantityGcd: number;
  /** The quantities in `densestFirst`, less those that are far above the rest. */
  readonly usualQuantities: Float64Array;
}

export function prepare({ orders, vehicles, idle }: Instance): ProblemData {
  const quantities = Float64Array.from(orders, ({ quantity }) => quantity);
  const values = Float64Array.from(orders, ({ value }) => value);
  const minLoads = Float64Array.from(vehicles, ({ minLoad }) => minLoad);
  const largest = maxOf(vehicles.map(({ maxLoad }) => maxLoad));
  const densestFirst = byDensity({ weights: quantities, values }).filter(
    (order) => !exceeds(quantities[order], largest),
  );
  const fitting = Float64Array.from(densestFirst, (order) => quantities[order]);
  const supply = sumOf(fitting);
  const maxLoads = Float64Array.from(vehicles, ({ minLoad, maxLoad }) => Math.min(maxLoad, Math.max(minLoad, supply)));
  const fleet = Int32Array.from(range(vehicles.length))
    .filter((vehicle) => !exceeds(minLoads[vehicle], supply))
    .sort((first, second) => maxLoads[first] - maxLoads[second]);
  return {
    ...{ quantities, values, minLoads, maxLoads, densestFirst, fleet, supply },
    mayIdle: idle !== "forbidden",
    capacity: totalOf(maxLoads, fleet),
    quantityGcd: decimalGcdOf(fitting),
    usualQuantities: withoutOutliers(fitting),
  };
}

/** Quantities stay decimal when a limit has too many digits, and may have a common divisor all the same. */
function decimalGcdOf(quantities: Float64Array): number {
  const { factor, exact } = wholeScale(quantities);
  return exact ? gcdOf(quantities.map((quantity) => Math.round(quantity * factor))) / factor : 0;
}

/** The sum of some orders' or vehicles' amounts. */
export function totalOf(amounts: Float64Array, chosen: Iterable<number>): number {
  return sumOf(Array.from(chosen, (index) => amounts[index]));
}
