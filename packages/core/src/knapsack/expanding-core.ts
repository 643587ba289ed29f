import { exceeds, LARGEST_SUM, roundBound } from "../numbers/rounding.js";
import { sumOf } from "../structures/arrays.js";
import { addUpExactly, byDensity, densityOf, type Items, weightLimit } from "./density.js";

/** Some tens of milliseconds. Only values that follow the weights closely need more. */
const STATE_LIMIT = 400_000;

interface Packing {
  readonly packed: number[];
  readonly value: number;
  /** No packing is worth more. It equals `value` unless the search was cut short, or the values pass 2^53. */
  readonly bound: number;
}

/** The packing of `parent`, with `item` put in or taken out. The greedy packing has no parent. */
interface State {
  readonly weight: number;
  readonly value: number;
  readonly item: number;
  readonly parent?: State;
}

/**
 * The 0/1 knapsack, by dynamic programming on an expanding core (Pisinger, 1997): an optimum differs from the greedy
 * packing mostly near the first item that does not fit, so items are reconsidered from there outwards. Its work does not
 * grow with the capacity. To cover a demand at the least cost, pack what is left out: the capacity is the surplus.
 */
export function solveKnapsack(
  items: Items,
  capacity: number,
  densestFirst: Int32Array = byDensity(items),
  stateLimit: number = STATE_LIMIT,
): Packing {
  const { weights, values } = items;
  const limit = weightLimit(weights, capacity);
  const isWhole = addUpExactly(values);
  const densityAt = (place: number): number => densityOf(weights[densestFirst[place]], values[densestFirst[place]]);

  let [greedyCount, weight, value] = [0, 0, 0];
  for (const item of densestFirst) {
    if (weight + weights[item] > limit) break;
    weight += weights[item];
    value += values[item];
    greedyCount++;
  }
  let best: State = { weight, value, item: -1 };
  let [nextOut, nextIn] = [greedyCount - 1, greedyCount];

  function upperBoundOf(state: State): number {
    const fits = state.weight <= limit;
    if (fits ? nextIn === densestFirst.length : nextOut < 0) return fits ? state.value : -1;
    const density = densityAt(fits ? nextIn : nextOut);
    if (isWhole) return state.value + roundBound((limit - state.weight) * density, "max", 1);
    return state.value + (fits ? Math.max(0, capacity - state.weight) : capacity - state.weight) * density;
  }

  let states = [best];
  for (let work = 0, turn = 0; states.length > 0 && work < stateLimit; work += states.length, turn++) {
    const putsIn = nextIn < densestFirst.length && (turn % 2 === 0 || nextOut < 0);
    if (!putsIn && nextOut < 0) break;
    const item = densestFirst[putsIn ? nextIn++ : nextOut--];
    const sign = putsIn ? 1 : -1;
    states = branch(states, item, sign * weights[item], sign * values[item]);
    for (const state of states) if (state.value > best.value && state.weight <= limit) best = state;
    states = states.filter((state) => exceeds(upperBoundOf(state), best.value));
  }

  const packed = new Set(densestFirst.subarray(0, greedyCount));
  for (let state = best; state.parent; state = state.parent) if (!packed.delete(state.item)) packed.add(state.item);
  const bound = states.reduce((highest, state) => Math.max(highest, upperBoundOf(state)), best.value);
  const total = sumOf(values);
  return {
    packed: [...packed],
    value: best.value,
    bound: total < LARGEST_SUM ? bound : roundBound(bound, "max", 0, total),
  };
}

/** Each state with and without a change, lightest first, less those that a lighter one matches in value. */
function branch(states: readonly State[], item: number, weightChange: number, valueChange: number): State[] {
  const merged: State[] = [];
  let highest = -Infinity;
  for (let kept = 0, changed = 0; kept < states.length || changed < states.length; ) {
    const weight = changed < states.length ? states[changed].weight + weightChange : Infinity;
    const keeps = kept < states.length && states[kept].weight <= weight;
    const parent = states[keeps ? kept++ : changed++];
    const value = keeps ? parent.value : parent.value + valueChange;
    if (value <= highest) continue;
    highest = value;
    const state = keeps ? parent : { weight, value, item, parent };
    if (merged.at(-1)?.weight === state.weight) merged.pop();
    merged.push(state);
  }
  return merged;
}
