import type { Random } from "../../random.js";
import type { Crossover } from "../../search/parts.js";
import { maxOf } from "../../structures/arrays.js";
import { type Codec, type Network, NONE, type Routes } from "../network.js";
import { LinkedRoutes } from "../state/linked-routes.js";
import { CheapestInsertion } from "./insertion/cheapest-insertion.js";
import { orderCrossover } from "./order-crossover.js";

/**
 * One tour is crossed by order, and a fleet inherits one whole route of the first parent. Jobs that are lost on the
 * way, or that break a rule, go back in where they cost least.
 */
export function routeCrossover<Solution>(network: Network, codec: Codec<Solution>): Crossover<Solution> {
  const child = new LinkedRoutes(network);
  const insertion = new CheapestInsertion(child);
  return (firstParentSolution, secondParentSolution, random) => {
    const [firstParent, secondParent] = [codec.toRoutes(firstParentSolution), codec.toRoutes(secondParentSolution)];
    const crossed =
      network.vehicleCount === 1
        ? [orderCrossover(firstParent[0], secondParent[0], random)]
        : inheritRoute(firstParent, secondParent, random);
    child.load(crossed.map((stops, vehicle) => withinRules(network, vehicle, stops)));
    for (const job of random.shuffle(network.jobs.filter((job) => child.routeOf[job] === NONE))) {
      insertion.clearCandidates();
      insertion.addCandidateRoute(child.evaluator.shortestRoute);
      insertion.insert(job, random);
      child.evaluator.update();
    }
    return codec.toSolution(child.routes());
  };
}

/** The second parent's routes, with one of the first parent's in place of the one that is most like it. */
function inheritRoute(firstParent: Routes, secondParent: Routes, random: Random): Routes {
  const inherited = random.pick(firstParent.filter((stops) => stops.length > 0));
  const isInherited = new Set(inherited);
  const remnants = secondParent.map((stops) => stops.filter((stop) => !isInherited.has(stop)));
  const overlaps = secondParent.map((stops, vehicle) => stops.length - remnants[vehicle].length);
  return remnants.with(overlaps.indexOf(maxOf(overlaps)), [...inherited]);
}

/** The route without the pairs that are out of order, or that find no room. */
function withinRules(network: Network, vehicle: number, stops: readonly number[]): readonly number[] {
  const { partners, isDelivery, loadChanges, loadLimits, capacities } = network;
  if (!network.hasPairs) return stops;
  const [isPickedUp, isWhole] = [new Uint8Array(network.nodeCount), new Uint8Array(network.nodeCount)];
  let load = 0;
  for (const stop of stops) {
    if (isDelivery[stop] && isPickedUp[partners[stop]]) isWhole[partners[stop]] = 1;
    else isPickedUp[stop] = 1;
  }
  for (const stop of stops) {
    const pickup = isDelivery[stop] ? partners[stop] : stop;
    if (!isWhole[pickup]) continue;
    const fits = load + loadChanges[stop] <= Math.min(capacities[vehicle], loadLimits[stop]);
    if (!fits) isWhole[pickup] = 0;
    if (fits || isDelivery[stop]) load += loadChanges[stop];
  }
  return stops.filter((stop) => partners[stop] === NONE || isWhole[isDelivery[stop] ? partners[stop] : stop]);
}
