import { roundBound } from "../../numbers/rounding.js";
import type { Search } from "../../search/solver.js";
import { WorkMeter } from "../../search/work-meter.js";
import { maxOf, range, sumOf } from "../../structures/arrays.js";
import type { ArcCost } from "../matrix.js";
import { canFollow, type Network, pickupsOf, travel } from "../network.js";
import { assignmentBound } from "./assignment.js";
import { chained, MOST_NODES } from "./fleet.js";
import { shortestPaths } from "./shortest-paths.js";

/** More landmarks bound the trips more closely, and each costs a pass over all arcs. */
const LANDMARKS = 12;
const WORK_PER_ARC = 6;
/** The bound is tried if the loads alone make this share of the travel that the known one counts. */
const PROMISING_SHARE = 0.6;

export function isLoadFlowPromising(network: Network, knownBound: number): boolean {
  const { partners, loadChanges, capacities, services, vehicleCount, nodeCount } = network;
  const trips = pickupsOf(network).map((pickup) => loadChanges[pickup] * travel(network, pickup, partners[pickup]));
  const unloaded = knownBound * vehicleCount - sumOf(services);
  return nodeCount <= MOST_NODES && sumOf(trips) / maxOf(capacities) > Math.max(0, PROMISING_SHARE * unloaded);
}

/**
 * Bounds the longest route by two parts of all travel that add up (Fischetti and Toth, 1989). The loads pay for the share
 * of a vehicle that they fill, and each goes at least its shortest way (Charikar and Raghavachari, 1998). An assignment
 * bounds the share that must stay empty on each arc.
 */
export async function boundByLoadFlow(network: Network, knownBound: number, search: Search<unknown>): Promise<number> {
  const { nodeCount, vehicleCount, services, loadChanges, loadLimits } = network;
  const capacity = maxOf(network.capacities);
  const flow = await leastLoadFlow(network, new WorkMeter(search));
  if (flow === undefined) return 0;
  // The most on board after a node, and before it.
  const after = loadLimits.map((limit, node) =>
    node < vehicleCount ? 0 : Math.min(limit, capacity + Math.min(0, loadChanges[node])),
  );
  const before = loadLimits.map((limit, node) =>
    node < vehicleCount ? 0 : Math.min(capacity, limit - loadChanges[node]),
  );
  const arcCost = chained(network, knownBound);
  const emptyCost: ArcCost = (from, to) => {
    const cost = arcCost(from, to);
    return cost === Infinity ? cost : cost * (1 - Math.max(0, Math.min(after[from], before[to])) / capacity);
  };
  const longest =
    (flow / capacity + (await assignmentBound(nodeCount, emptyCost, search)) + sumOf(services)) / vehicleCount;
  return roundBound(longest, "min", 0, nodeCount * longest);
}

/** The pairs' sizes times a bound on the travel between their stops, by landmarks (Goldberg and Harrelson, 2005). */
async function leastLoadFlow(network: Network, meter: WorkMeter): Promise<number | undefined> {
  const { nodeCount, vehicleCount, partners, loadChanges } = network;
  const leg: ArcCost = (from, to) =>
    to >= vehicleCount && canFollow(network, from, to) ? travel(network, from, to) : Infinity;
  const pickups = pickupsOf(network);
  const fromLandmarks: Float64Array[] = [];
  const nearest = new Float64Array(nodeCount).fill(Infinity);
  while (fromLandmarks.length < Math.min(LANDMARKS, pickups.length)) {
    const farthest = pickups.reduce((one, other) => (nearest[other] > nearest[one] ? other : one));
    const lengths = shortestPaths(nodeCount, leg, farthest);
    for (const node of range(nodeCount)) nearest[node] = Math.min(nearest[node], lengths[node]);
    fromLandmarks.push(lengths);
    if (!(await meter.pay((WORK_PER_ARC * nodeCount ** 2) / 2))) return undefined;
  }
  let flow = 0;
  for (const pickup of pickups) {
    const delivery = partners[pickup];
    let least = leg(pickup, delivery);
    for (let stop = vehicleCount; stop < nodeCount; stop++) {
      const first = stop === delivery ? Infinity : leg(pickup, stop);
      if (first >= least) continue;
      let rest = 0;
      for (const lengths of fromLandmarks)
        if (lengths[delivery] - lengths[stop] > rest) rest = lengths[delivery] - lengths[stop];
      least = Math.min(least, first + rest);
    }
    if (least < Infinity) flow += loadChanges[pickup] * least;
    if (!(await meter.pay(LANDMARKS * nodeCount))) return undefined;
  }
  return flow;
}
