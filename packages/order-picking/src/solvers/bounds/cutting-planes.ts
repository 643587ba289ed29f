import type { Search } from "@opt/core";
import { WorkMeter } from "@opt/core/internal";
import type { Incumbent } from "./incumbent.js";
import { price } from "./lp/pricing.js";
import { PrimalDual } from "./lp/primal-dual.js";
import { PickingProgram } from "./lp/program.js";
import { Separation } from "./lp/separation.js";

export const CUTTING_PLANES = "cutting planes";

/** Cuts are worth seeking long before the steps have converged. */
const [STEPS_PER_ROUND, ROUNDS_PER_PRICING] = [60, 5];
const PRODUCTS_PER_ROUND = 3;
/** It ends when so many pricings in a row each move the bound by less than this share of the gap. */
const [PATIENCE, LEAST_GAIN] = [4, 0.004];

/** The cutting-plane method (Dantzig, Fulkerson and Johnson, 1954) with pricing, on a first-order method's solutions. */
export async function cuttingPlanes(incumbent: Incumbent, search: Search<unknown>): Promise<void> {
  const lp = new PrimalDual(incumbent.typicalArc());
  const program = new PickingProgram(incumbent.graph, lp);
  const meter = new WorkMeter(search);
  const separation = new Separation(program, meter, PRODUCTS_PER_ROUND);
  if (!(await program.addFirstEdges(incumbent.edges(), meter))) return;
  for (let [stalls, last] = [0, -Infinity]; stalls < PATIENCE; ) {
    for (let round = 0; round < ROUNDS_PER_PRICING; round++) {
      program.replaceSlackCuts(await separation.findCuts());
      if (!(await lp.improve(STEPS_PER_ROUND, meter))) return;
    }
    const prices = await price(program, lp.duals(), { limit: 0, mostAtNode: 1 }, meter);
    if (!prices) return;
    search.proveBound([incumbent.roundUp(prices.bound)], CUTTING_PLANES);
    if (incumbent.roundUp(prices.bound) >= incumbent.length()) return;
    program.addEdges(prices.edges);
    stalls = Math.abs(prices.bound - last) > LEAST_GAIN * (incumbent.length() - prices.bound) ? 0 : stalls + 1;
    last = prices.bound;
  }
}
