import { roundBound } from "../numbers/rounding.js";
import { maxOf, range, sumOf } from "../structures/arrays.js";
import { type CostRows, type CostTable, commonDivisor, flatten, highestFinite, replaceInfinity } from "./cost-table.js";

/** Somewhere a vehicle must go. It may leave from another point than it came to, as a taxi with a passenger does. */
export interface Stop {
  /** The column of `costs` that leads to it. */
  readonly entry: number;
  /** The row of `costs` that leads on from it. */
  readonly exit: number;
  /** What the stop itself adds to the route's length. Default 0. */
  readonly service?: number;
  /** The most that a vehicle may carry when it leaves. Only a stop of a pair has one. */
  readonly loadLimit?: number;
}

/** A vehicle and its depot. Going from its `exit` straight to its `entry` must cost nothing. */
export interface Vehicle extends Pick<Stop, "entry" | "exit"> {
  readonly capacity?: number;
}

/** Two stops, by their indices, that one vehicle visits in this order. It carries `size` between them. */
export interface Pair {
  readonly pickup: number;
  readonly delivery: number;
  readonly size: number;
}

/** A routing problem as its package states it. The longest route is minimised: with one vehicle, that is the total. */
export interface NetworkDescription {
  /** Infinite where there is no road. */
  readonly costs: CostRows;
  /** A second criterion: the sum of these over all routes. It has the layout of `costs`. */
  readonly secondCosts?: CostRows;
  readonly vehicles: readonly Vehicle[];
  readonly stops: readonly Stop[];
  readonly pairs?: readonly Pair[];
  /** Where the network leaves some solutions out: the number of criteria on which none of those is better. Default all. */
  readonly provableCriteria?: number;
  /** Needed when that is 0: costs that no solution undercuts, for the bounds. */
  readonly relaxedCosts?: CostRows;
}

/**
 * A routing problem as the solvers see it. Its nodes are a depot for each vehicle, under the vehicle's own number, and
 * then the stops. A job is a pair or a single stop, and goes by its first node.
 */
export interface Network {
  readonly vehicleCount: number;
  readonly nodeCount: number;
  readonly jobs: Int32Array;
  readonly costs: CostTable;
  readonly secondCosts?: CostTable;
  readonly columnCount: number;
  /** Where each node's row starts in `costs`. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly services: Float64Array;
  readonly hasPairs: boolean;
  /** The other stop of a pair, or `NONE`. */
  readonly partners: Int32Array;
  readonly isDelivery: Uint8Array;
  /** Negative at a delivery. */
  readonly loadChanges: Float64Array;
  /** The most that any vehicle may carry when it leaves each node. */
  readonly loadLimits: Float64Array;
  readonly capacities: Float64Array;
  /** Every length is a multiple of this whole number. 0 when lengths have decimals. */
  readonly costGcd: number;
  /** @deprecated Use `costGcd`. */
  readonly grain: number;
  readonly provableCriteria: number;
  /** What the bounds take in place of `costs` and `costGcd`, if they differ. */
  readonly relaxed?: Pick<Network, "costs" | "costGcd">;
  /**
   * What `costs` holds for a missing road, if there is one. It is finite, so that a search can work its way off such
   * roads, and over twice the length of any route that keeps to the others.
   */
  readonly missingCost?: number;
}

/** The stops of each vehicle in order, as nodes. */
export type Routes = readonly (readonly number[])[];

/** Translates between the solvers' routes and a package's solutions. */
export interface Codec<Solution> {
  toSolution(routes: Routes): Solution;
  toRoutes(solution: Solution): Routes;
}

export const NONE = -1;

export function createNetwork(description: NetworkDescription): Network {
  const { vehicles, stops, pairs = [] } = description;
  const { table: costs, costGcd, hasInfinity } = flatten(description.costs);
  const columnCount = costs.length / description.costs.rowCount;
  const relaxed = description.relaxedCosts && flatten(description.relaxedCosts);
  const second = description.secondCosts && flatten(description.secondCosts);
  const nodes: readonly Stop[] = [...vehicles, ...stops];
  const partners = new Int32Array(nodes.length).fill(NONE);
  const isDelivery = new Uint8Array(nodes.length);
  const loadChanges = new Float64Array(nodes.length);
  for (const pair of pairs) {
    const [pickup, delivery] = [vehicles.length + pair.pickup, vehicles.length + pair.delivery];
    [partners[pickup], partners[delivery]] = [delivery, pickup];
    [loadChanges[pickup], loadChanges[delivery]] = [pair.size, -pair.size];
    isDelivery[delivery] = 1;
  }
  const hasWholeLoads = loadChanges.every(Number.isInteger);
  // A load of decimals may pass a capacity by half the tolerance, so that a validator still takes it.
  const capacities = Float64Array.from(vehicles, ({ capacity = Infinity }) =>
    hasWholeLoads && Number.isInteger(capacity) ? capacity : roundBound(capacity, "max", hasWholeLoads ? 1 : 0, 1),
  );
  const largestCapacity = maxOf(capacities);
  const services = Float64Array.from(nodes, ({ service = 0 }) => service);
  const rows = Int32Array.from(nodes, ({ exit }) => exit * columnCount);
  const lengthGcd = second?.costGcd === 0 ? 0 : commonDivisor(services, costGcd);
  const relaxedGcd = relaxed && commonDivisor(services, relaxed.costGcd);
  let missingCost: number | undefined;
  if (hasInfinity || services.includes(Infinity)) {
    const longestLegs = Array.from(rows, (row) => highestFinite(costs, row, row + columnCount));
    missingCost = 2 * (sumOf(longestLegs) + sumOf(services.filter(Number.isFinite))) + (lengthGcd || 1);
    for (const table of [costs, services, ...(second ? [second.table] : [])]) replaceInfinity(table, missingCost);
  }
  return {
    vehicleCount: vehicles.length,
    nodeCount: nodes.length,
    jobs: Int32Array.from(range(nodes.length).filter((node) => node >= vehicles.length && !isDelivery[node])),
    costs,
    secondCosts: second?.table,
    columnCount,
    rows,
    columns: Int32Array.from(nodes, ({ entry }) => entry),
    services,
    hasPairs: pairs.length > 0,
    partners,
    isDelivery,
    loadChanges,
    loadLimits: Float64Array.from(nodes, ({ loadLimit = Infinity }) => Math.min(loadLimit, largestCapacity)),
    capacities,
    costGcd: lengthGcd,
    grain: lengthGcd,
    provableCriteria: description.provableCriteria ?? Infinity,
    relaxed: relaxed && { costs: relaxed.table, costGcd: relaxedGcd ?? 0 },
    missingCost,
  };
}

/** The network that bounds and proofs of infeasibility hold for: no solution of the problem is cheaper than in this. */
export function relaxationOf(network: Network): Network {
  return network.relaxed ? { ...network, ...network.relaxed, missingCost: network.missingCost && Infinity } : network;
}

/** The arc's cost to a search, which is always finite. */
export function travel({ costs, rows, columns }: Network, from: number, to: number): number {
  return costs[rows[from] + columns[to]];
}

/** The arc's true cost: infinite if there is no road. */
export function roadLength(network: Network, from: number, to: number): number {
  const cost = travel(network, from, to);
  return cost === network.missingCost ? Infinity : cost;
}

/** Whether a route of this length, summed afresh, uses no missing road. */
export function keepsToRoads({ missingCost = Infinity }: Network, length: number): boolean {
  return length < missingCost;
}

/** Whether lengths that are kept by their changes stay exact. */
export function hasExactSums({ costGcd, missingCost = 0, nodeCount }: Network): boolean {
  return costGcd > 0 && 2 * missingCost * nodeCount <= Number.MAX_SAFE_INTEGER;
}

/** The arc's part in the second criterion. */
export function secondCost({ secondCosts, rows, columns }: Network, from: number, to: number): number {
  return secondCosts === undefined ? 0 : secondCosts[rows[from] + columns[to]];
}

export function pickupsOf({ jobs, partners }: Network): number[] {
  return [...jobs].filter((job) => partners[job] !== NONE);
}

/** The size of all pairs together. */
export function cargoOf({ loadChanges }: Network): number {
  return sumOf(loadChanges.filter((change) => change > 0));
}

/** Whether any load can pass a limit. */
export function limitsLoads(network: Network): boolean {
  const cargo = cargoOf(network);
  return [network.loadLimits, network.capacities].some((limits) => limits.some((limit) => limit < cargo));
}

/** False when no feasible route goes straight from the one node to the other, as seen from these two alone. */
export function canFollow(network: Network, from: number, to: number): boolean {
  const { vehicleCount, partners, isDelivery, loadChanges, loadLimits } = network;
  if (from === to) return false;
  if (network.missingCost !== undefined && !keepsToRoads(network, travel(network, from, to) + network.services[to]))
    return false;
  if (!network.hasPairs) return true;
  if (from < vehicleCount) return !isDelivery[to];
  if (to < vehicleCount) return partners[from] === NONE || isDelivery[from] === 1;
  if (partners[from] === to) return isDelivery[to] === 1;
  const leastLoad = Math.max(0, loadChanges[from]) + Math.max(0, -loadChanges[to]);
  return leastLoad <= loadLimits[from] && leastLoad + loadChanges[to] <= loadLimits[to];
}

/** As `objectiveOf`, and undefined if a route uses a missing road. */
export function feasibleObjective(network: Network, routes: Routes): number[] | undefined {
  const objective = objectiveOf(network, routes);
  return keepsToRoads(network, objective[0]) ? objective : undefined;
}

/** The criteria of the routes, summed afresh. */
export function objectiveOf(network: Network, routes: Routes): number[] {
  let [longest, secondTotal] = [0, 0];
  for (const [vehicle, stops] of routes.entries()) {
    let length = 0;
    for (let place = 0, from = vehicle; place <= stops.length; place++) {
      const to = place < stops.length ? stops[place] : vehicle;
      length += travel(network, from, to) + network.services[to];
      secondTotal += secondCost(network, from, to);
      from = to;
    }
    longest = Math.max(longest, length);
  }
  return network.secondCosts ? [longest, secondTotal] : [longest];
}
