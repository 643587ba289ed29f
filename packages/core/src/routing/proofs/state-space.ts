import type { WorkMeter } from "../../search/work-meter.js";
import { grown, minOf, range } from "../../structures/arrays.js";
import { canFollow, keepsToRoads, type Network, NONE, travel } from "../network.js";
import { EMPTY, Loads } from "./loads.js";

/** The most states, and the most combinations of a load and a stop that are tried for one. */
const [MOST_STATES, MOST_TRIED] = [40_000, 400_000];
const WORK_PER_ARC = 20;

/**
 * A state-space relaxation of one route (Christofides, Mingozzi and Toth, 1981). A state is a stop, and which of the
 * tracked pairs are on board when it is left. Every route of every vehicle is a path of states, which starts and ends at
 * the depot that suits it best. A path may also repeat stops, and split the pairs that are not tracked.
 */
export interface StateSpace {
  readonly stateCount: number;
  readonly stopOf: Int32Array;
  /** From the depot to the end of the state's service, and from the state to the depot. Infinite if it is not allowed. */
  readonly startLengths: Float64Array;
  readonly endLengths: Float64Array;
  /** As `startLengths`, by way of other states too. */
  readonly shortestStarts: Float64Array;
  /** The arcs out of a state run from its `firstArcs` up to the next state's. A length includes the head's service. */
  readonly firstArcs: Int32Array;
  readonly heads: Int32Array;
  readonly lengths: Float64Array;
}

/** `tracked` are pickups. Undefined if there are more than `mostArcs` arcs or too many states, or if the budget ends. */
export async function buildStateSpace(
  network: Network,
  tracked: readonly number[],
  mostArcs: number,
  meter: WorkMeter,
): Promise<StateSpace | undefined> {
  const { nodeCount, vehicleCount, services } = network;
  const [depots, stops] = [range(vehicleCount), range(nodeCount).slice(vehicleCount)];
  const legOf = (from: number, to: number): number =>
    canFollow(network, from, to) && keepsToRoads(network, services[to])
      ? travel(network, from, to) + services[to]
      : Infinity;
  const loads = new Loads(network, tracked);
  const [stopOf, loadOf, firstArcs]: number[][] = [[], [], [0]];
  let [heads, lengths, arcCount] = [new Int32Array(nodeCount), new Float64Array(nodeCount), 0];
  // The set on board before a stop and the set after it tell each other, so either names the state.
  const states = new Map<number, number>();
  const stateAfter = (load: number, stop: number): number => {
    let state = states.get(load * nodeCount + stop);
    if (state !== undefined) return state;
    const next = loads.after(load, stop);
    state = next === NONE ? NONE : stopOf.push(stop) - 1;
    if (next !== NONE) loadOf.push(next);
    states.set(load * nodeCount + stop, state);
    return state;
  };
  const starts = stops
    .map((stop) => ({ stop, length: minOf(depots.map((depot) => legOf(depot, stop))) }))
    .flatMap(({ stop, length }) => (length < Infinity ? [{ state: stateAfter(EMPTY, stop), length }] : []));
  for (let state = 0; state < stopOf.length; state++) {
    if (arcCount + nodeCount > heads.length) {
      heads = grown(heads, 2 * heads.length);
      lengths = grown(lengths, heads.length);
    }
    for (const stop of stops) {
      const length = legOf(stopOf[state], stop);
      const head = length < Infinity ? stateAfter(loadOf[state], stop) : NONE;
      if (head === NONE) continue;
      heads[arcCount] = head;
      lengths[arcCount++] = length;
    }
    firstArcs.push(arcCount);
    if (arcCount > mostArcs || stopOf.length > MOST_STATES || states.size > MOST_TRIED) return undefined;
    if (!(await meter.pay(WORK_PER_ARC * nodeCount))) return undefined;
  }
  const startLengths = new Float64Array(stopOf.length).fill(Infinity);
  for (const { state, length } of starts) if (state !== NONE) startLengths[state] = length;
  const endLengthOf = (stop: number, state: number): number =>
    loadOf[state] === EMPTY ? minOf(depots.map((depot) => legOf(stop, depot))) : Infinity;
  const space = {
    stateCount: stopOf.length,
    stopOf: Int32Array.from(stopOf),
    startLengths,
    endLengths: Float64Array.from(stopOf, endLengthOf),
    firstArcs: Int32Array.from(firstArcs),
    heads: heads.subarray(0, arcCount),
    lengths: lengths.subarray(0, arcCount),
  };
  const shortestStarts = await findShortestStarts(space, meter);
  return shortestStarts && { ...space, shortestStarts };
}

/** By Bellman and Ford's method. */
async function findShortestStarts(
  space: Omit<StateSpace, "shortestStarts">,
  meter: WorkMeter,
): Promise<Float64Array | undefined> {
  const { stateCount, firstArcs, heads, lengths } = space;
  const shortest = space.startLengths.slice();
  const isChanged = new Uint8Array(stateCount).fill(1);
  while (isChanged.includes(1)) {
    for (let state = 0; state < stateCount; state++) {
      if (!isChanged[state]) continue;
      isChanged[state] = 0;
      for (let arc = firstArcs[state]; arc < firstArcs[state + 1]; arc++) {
        if (!(shortest[state] + lengths[arc] < shortest[heads[arc]])) continue;
        shortest[heads[arc]] = shortest[state] + lengths[arc];
        isChanged[heads[arc]] = 1;
      }
      meter.add(firstArcs[state + 1] - firstArcs[state]);
      if (meter.isDue() && !(await meter.pay())) return undefined;
    }
  }
  return shortest;
}

/** By state and node, the next state or `NONE`. The row after the last state's is the depot's. */
export function transitionsOf(space: StateSpace, nodeCount: number): Int32Array {
  const { stateCount, stopOf, firstArcs, heads, startLengths } = space;
  const transitions = new Int32Array((stateCount + 1) * nodeCount).fill(NONE);
  for (let state = 0; state < stateCount; state++) {
    if (startLengths[state] < Infinity) transitions[stateCount * nodeCount + stopOf[state]] = state;
    for (const head of heads.subarray(firstArcs[state], firstArcs[state + 1]))
      transitions[state * nodeCount + stopOf[head]] = head;
  }
  return transitions;
}
