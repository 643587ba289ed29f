import { branchAndBound, exceeds, roundBound, type Search, type SearchTree, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Loading } from "../state/loading.js";

/** Beyond these a search is rarely complete, and only delays the annealing. */
const [MOST_ORDERS, MOST_VEHICLES, MOST_NODES] = [30, 12, 200_000];

/** On a small instance, tries each order on each vehicle. If that ends, it proves the optimum, or that there is none. */
export async function solveIfSmall(data: ProblemData, search: Search<Solution>): Promise<void> {
  if (data.densestFirst.length > MOST_ORDERS || data.fleet.length > MOST_VEHICLES) return;
  if (!(await branchAndBound(loadingTree(data, search), search, { maxNodes: MOST_NODES }))) return;
  const best = search.best();
  if (best) search.proveBound(best.objective, "branch and bound");
  else search.proveInfeasible("no way to share out the orders brings every vehicle within its limits");
}

/** A level for each order, densest first. A decision is the order's holder, and the cost is the value negated. */
function loadingTree(data: ProblemData, search: Search<Solution>): SearchTree<number> {
  const { quantities, values, minLoads, maxLoads, densestFirst, fleet } = data;
  const loading = new Loading(data);
  loading.load({ assignments: [] });
  const { loads, cargo, unserved } = loading;
  const valueStep = values.every(Number.isInteger) ? 1 : 0;
  const roomTolerance =
    quantities.every(Number.isInteger) && maxLoads.every(Number.isInteger)
      ? 0
      : toleranceAt(Math.min(data.capacity, data.supply));
  const supplyFrom = new Float64Array(densestFirst.length + 1);
  for (let place = densestFirst.length - 1; place >= 0; place--)
    supplyFrom[place] = supplyFrom[place + 1] + quantities[densestFirst[place]];
  let depth = 0;

  /** The most that the orders from `depth` on can add, if they may be cut. Minus infinity if a vehicle must stay short. */
  function mostToGain(): number {
    let room = 0;
    let missing = 0;
    for (let place = 0; place < fleet.length; place++) {
      const vehicle = fleet[place];
      const load = loads[vehicle];
      if (load < maxLoads[vehicle]) room += maxLoads[vehicle] - load;
      if (loading.shortageOf(vehicle, load, cargo[vehicle].length) > 0) missing += minLoads[vehicle] - load;
    }
    if (exceeds(missing, supplyFrom[depth])) return -Infinity;
    // A room that is summed in floating point must not cut an order that fits.
    room = Math.min(room, data.supply) + roomTolerance;
    let value = 0;
    for (let place = depth; place < densestFirst.length; place++) {
      const order = densestFirst[place];
      if (quantities[order] > room)
        return value + roundBound(values[order] * (room / quantities[order]), "max", valueStep);
      value += values[order];
      room -= quantities[order];
    }
    return value;
  }

  return {
    lowerBound: () => -(loading.servedValue() + mostToGain()),
    upperBound: () => -(search.best()?.objective[0] ?? -Infinity),
    visit: () => search.offer(loading),
    branch() {
      if (depth === densestFirst.length) return [];
      const quantity = quantities[densestFirst[depth]];
      const holders: number[] = [];
      for (let place = 0; place < fleet.length; place++)
        if (!exceeds(loads[fleet[place]] + quantity, maxLoads[fleet[place]])) holders.push(fleet[place]);
      holders.push(unserved);
      return holders;
    },
    apply(holder) {
      if (holder !== unserved) loading.transfer(densestFirst[depth], holder);
      depth++;
    },
    undo(holder) {
      depth--;
      if (holder !== unserved) loading.transfer(densestFirst[depth], unserved);
    },
  };
}
