import { exceeds, roundBound, type Search, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Loading } from "../state/loading.js";

/** Beyond these a search is rarely complete, and only delays the annealing. */
const [MOST_ORDERS, MOST_VEHICLES, NODE_LIMIT] = [30, 12, 200_000];

/** On a small instance, tries each order on each vehicle. If that ends, it proves the optimum, or that there is none. */
export function branchAndBound(data: ProblemData, search: Search<Solution>): void {
  const { quantities, values, minLoads, maxLoads, densestFirst, fleet } = data;
  if (densestFirst.length > MOST_ORDERS || fleet.length > MOST_VEHICLES) return;
  const loading = new Loading(data);
  const { loads, cargo } = loading;
  const valueStep = values.every(Number.isInteger) ? 1 : 0;
  const roomTolerance =
    quantities.every(Number.isInteger) && maxLoads.every(Number.isInteger)
      ? 0
      : toleranceAt(Math.min(data.capacity, data.supply));
  let nodes = 0;

  /** The most that the orders from `depth` on can add, if they may be cut. Minus infinity if a vehicle must stay short. */
  function promiseFrom(depth: number): number {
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

  function branch(depth: number, value: number): void {
    search.offer(loading);
    if (depth === densestFirst.length || ++nodes > NODE_LIMIT) return;
    if (!exceeds(value + promiseFrom(depth), search.best()?.objective[0] ?? -1)) return;
    const order = densestFirst[depth];
    for (const vehicle of fleet) {
      if (exceeds(loads[vehicle] + quantities[order], maxLoads[vehicle])) continue;
      loading.transfer(order, vehicle);
      branch(depth + 1, value + values[order]);
      loading.transfer(order, loading.unserved);
    }
    branch(depth + 1, value);
  }

  loading.load({ assignments: [] });
  branch(0, 0);
  if (nodes > NODE_LIMIT) return;
  const best = search.best();
  if (best) search.proveBound(best.objective);
  else search.proveInfeasible("no way to share out the orders brings every vehicle within its limits");
}
