import { Multipliers, type Relaxation, subgradientMethod } from "../../../components/multipliers.js";
import { roundBound } from "../../../numbers/rounding.js";
import type { Search } from "../../../search/solver.js";
import { WorkMeter } from "../../../search/work-meter.js";
import { sumOf } from "../../../structures/arrays.js";
import { NONE } from "../../network.js";
import type { BestKnown } from "../best-known.js";
import { type StateSpace, transitionsOf } from "../state-space.js";
import { BestRoutes } from "./best-routes.js";

/** The steps are in mean arcs. */
const STEP_SIZES = { rounds: 60, firstStep: 0.4, lastStep: 0.02 };
const MOMENTUM = 0.7;
/** The most of the budget that goes on the multipliers. */
const MULTIPLIER_SHARE = 0.35;

/** Bounds one vehicle's route by paths of the right number of stops, and then finds the best by dynamic programming. */
export async function proveSingleRoute(best: BestKnown, space: StateSpace, search: Search<unknown>): Promise<void> {
  const { network } = best;
  const stopCount = network.nodeCount - 1;
  const tuning = search.phase(MULTIPLIER_SHARE);
  const meter = new WorkMeter(tuning);
  const paths = new CountedPaths(space, network.nodeCount, best.longest() / stopCount);
  await subgradientMethod(
    paths,
    { next: () => meter.pay(stopCount * space.heads.length), progress: () => tuning.progress() },
    STEP_SIZES,
  );
  const { bound, prizes, ahead } = paths.restoreBest();
  const longest = best.longestWanted();
  const size = sumOf(prizes.map(Math.abs)) * stopCount + longest;
  best.proveLength(roundBound(bound, "min", 0, size), "a state-space relaxation");
  const limit = roundBound(longest - sumOf(prizes), "max", 0, size);
  const table = new BestRoutes(network, 0, longest, {
    prizes,
    transitions: transitionsOf(space, network.nodeCount),
    isPromising: (state, count, length, prize) => length - prize + ahead[stopCount - count][state] <= limit,
    isWanted: (count) => count === stopCount,
  });
  if (!(await table.fill(search, new WorkMeter(search)))) return;
  for (const route of table.finished.flat()) best.offer([table.stopsOf(route)]);
  best.proveOptimal(2, "dynamic programming");
}

/** The shortest path with as many stops as there are, under multipliers that push each stop towards one visit. */
class CountedPaths implements Relaxation {
  private readonly multipliers: Multipliers;
  /** For each number of stops to come and each state: the least length to the depot, less the multipliers on the way. */
  private readonly ahead: Float64Array[];
  private readonly gains: Float64Array;
  private bound = -Infinity;
  private bestMultipliers: Float64Array;

  constructor(
    private readonly space: StateSpace,
    nodeCount: number,
    private readonly meanArc: number,
  ) {
    this.multipliers = new Multipliers(nodeCount, { momentum: MOMENTUM, min: -Infinity });
    this.bestMultipliers = this.multipliers.values.slice();
    this.ahead = Array.from({ length: nodeCount - 1 }, (_, count) =>
      count === 0 ? space.endLengths : new Float64Array(space.stateCount),
    );
    this.gains = new Float64Array(space.stateCount);
  }

  solve(): boolean {
    const { stopOf, firstArcs, heads, lengths } = this.space;
    const { values, subgradient } = this.multipliers;
    let { bound, state } = this.fill();
    if (bound > this.bound) [this.bound, this.bestMultipliers] = [bound, values.slice()];
    if (state === NONE) return false;
    subgradient.fill(1, 1);
    subgradient[stopOf[state]]--;
    for (let count = this.ahead.length - 1; count > 0; count--) {
      let arc = firstArcs[state];
      while (
        lengths[arc] + (this.ahead[count - 1][heads[arc]] - values[stopOf[heads[arc]]]) !==
        this.ahead[count][state]
      )
        arc++;
      state = heads[arc];
      subgradient[stopOf[state]]--;
    }
    return subgradient.some((violation) => violation !== 0);
  }

  step(size: number): void {
    this.multipliers.step(size * this.meanArc);
  }

  restoreBest(): { bound: number; prizes: Float64Array; ahead: readonly Float64Array[] } {
    this.multipliers.values.set(this.bestMultipliers);
    return { bound: this.fill().bound, prizes: this.bestMultipliers, ahead: this.ahead };
  }

  /** Returns the bound, and the first state of its path. */
  private fill(): { bound: number; state: number } {
    const { stateCount, stopOf, startLengths } = this.space;
    const { ahead, gains } = this;
    const { values } = this.multipliers;
    for (const [count, row] of ahead.entries()) {
      for (let state = 0; state < stateCount; state++) gains[state] = row[state] - values[stopOf[state]];
      if (count + 1 < ahead.length) this.relax(ahead[count + 1]);
    }
    let [least, first] = [Infinity, NONE];
    for (let state = 0; state < stateCount; state++) {
      if (startLengths[state] + gains[state] < least) [least, first] = [startLengths[state] + gains[state], state];
    }
    return { bound: least + sumOf(values), state: first };
  }

  private relax(row: Float64Array): void {
    const { stateCount, firstArcs, heads, lengths } = this.space;
    const { gains } = this;
    for (let state = 0; state < stateCount; state++) {
      let least = Infinity;
      for (let arc = firstArcs[state], end = firstArcs[state + 1]; arc < end; arc++) {
        const length = lengths[arc] + gains[heads[arc]];
        if (length < least) least = length;
      }
      row[state] = least;
    }
  }
}
