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
  if (best) search.proveBound(best.objective);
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
  let depth = 0;

  /** The most that the orders from `depth` on can add, if they may be cut. Minus infinity if a vehicle must stay short. */
  function mostToGain(): number {
    let [room, missing, value] = [0, 0, 0];
    for (const vehicle of fleet) {
      room += Math.max(0, maxLoads[vehicle] - loads[vehicle]);
      if (loading.shortageOf(vehicle, loads[vehicle], cargo[vehicle].length) > 0) {
        missing += minLoads[vehicle] - loads[vehicle];
      }
    }
    // A room that is summed in floating point must not cut an order that fits.
    room = Math.min(room, data.supply) + roomTolerance;
    let [supply, cutValue] = [0, 0];
    for (let place = depth; place < densestFirst.length; place++) {
      const order = densestFirst[place];
      if (quantities[order] <= room) value += values[order];
      else cutValue += values[order] * (room / quantities[order]);
      room = Math.max(0, room - quantities[order]);
      supply += quantities[order];
    }
    return exceeds(missing, supply) ? -Infinity : value + roundBound(cutValue, "max", valueStep);
  }

  return {
    lowerBound: () => -(loading.servedValue() + mostToGain()),
    upperBound: () => -(search.best()?.objective[0] ?? -Infinity),
    visit: () => search.offer(loading),
    branch() {
      if (depth === densestFirst.length) return [];
      const quantity = quantities[densestFirst[depth]];
      const holders: number[] = [];
      for (const vehicle of fleet) if (!exceeds(loads[vehicle] + quantity, maxLoads[vehicle])) holders.push(vehicle);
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
