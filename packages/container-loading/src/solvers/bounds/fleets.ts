import { exceeds, range, type Search, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import { fits, type ProblemData } from "../prepare.js";
import { LoadTest, type Sides } from "./contiguous.js";

const ARGUMENT = "refuting the cheaper fleets";
/** A set of items is one word, and more would hardly ever be refuted. */
const MOST_ITEMS = 30;
/** The cheaper fleets that are listed, and the nodes that listing them may take. */
const [MOST_FLEETS, MOST_LISTING_NODES] = [2000, 20_000];
/** The steps of a load's test before more items are added to it, and at each pause of the search that adds them. */
const [FIRST_STEPS, FURTHER_STEPS] = [1000, 1000];
const [STEPS_PER_ITERATION, STEPS_PER_NODE] = [4000, 30];
/** The proof is given up after so many loads. One whose test is not over takes about a kilobyte. */
const MOST_LOADS = 100_000;

interface Fleet {
  /** The first of equal trucks stands for each of them. */
  readonly trucks: readonly number[];
  readonly cost: number;
}

/** The items on one truck so far. */
interface Load {
  readonly truck: number;
  readonly items: number;
  readonly spare: number;
  readonly test?: LoadTest;
}

/** Work that pauses every so often, for its caller to look at the budget. */
type Resumable<Result> = Generator<void, Result, void>;

export function suitsRefutation({ itemAreas, floorAreas, isWhole }: ProblemData): boolean {
  return isWhole && itemAreas.length <= MOST_ITEMS && Number.isSafeInteger(sumOf(floorAreas) + sumOf(itemAreas));
}

/** Raises the bound by showing, cheapest first, that the fleets with enough area cannot carry the items. */
export class FleetRefutation {
  /** Those with an area, largest first. The others are left out, which only relaxes the problem. */
  private readonly items: number[];
  private readonly sides: Sides;
  /** By truck and set of items, for all fleets. */
  private readonly tests = new Map<number, LoadTest>();
  private work: Resumable<void> | undefined;
  /** The best cost when the cheaper fleets were last listed. */
  private lastBudget: number | undefined;
  private steps = 0;

  constructor(private readonly data: ProblemData) {
    const { itemAreas, itemWidths, itemLengths } = data;
    const longSide = (item: number): number => Math.max(itemWidths[item], itemLengths[item]);
    this.items = range(itemAreas.length)
      .filter((item) => itemAreas[item] > 0)
      .sort((first, second) => itemAreas[second] - itemAreas[first] || longSide(second) - longSide(first));
    this.sides = {
      long: Float64Array.from(this.items, longSide),
      short: Float64Array.from(this.items, (item) => Math.min(itemWidths[item], itemLengths[item])),
    };
  }

  /** Goes on from where the last call's budget ended. */
  async resume(search: Search<Solution>): Promise<void> {
    if (!this.work) {
      const budget = search.best()?.objective[0] ?? Infinity;
      const fleets = budget === this.lastBudget ? undefined : listFleets(this.data, this.items, budget);
      this.lastBudget = budget;
      if (!fleets) return;
      this.work = this.refuteAll(fleets, budget, search);
    }
    while (this.tests.size < MOST_LOADS && !this.work.next().done) {
      for (; this.steps > 0; this.steps -= STEPS_PER_ITERATION) if (!(await search.next())) return;
    }
  }

  private *refuteAll(fleets: readonly Fleet[], budget: number, search: Search<Solution>): Resumable<void> {
    for (const { trucks, cost } of fleets) {
      search.proveBound([cost], ARGUMENT);
      const loads = trucks.map((truck) => ({ truck, items: 0, spare: this.data.floorAreas[truck] }));
      if (yield* this.mayCarry(loads, 0)) return;
    }
    if (budget < Infinity) search.proveBound([budget], ARGUMENT);
    else search.proveInfeasible("however the items are shared out, some truck's do not fit its floor");
  }

  /**
   * Tries each item from `item` on, on each truck. A load's test goes on beside the search that adds to the load, and
   * ends that search if it refutes the load.
   */
  private *mayCarry(loads: readonly Load[], item: number): Resumable<boolean> {
    this.steps += STEPS_PER_NODE;
    if (this.steps >= STEPS_PER_ITERATION) yield;
    if (item === this.items.length) {
      while (loads.some(({ test }) => test && test.fit !== "fits")) yield;
      return true;
    }
    for (const [place, before] of loads.entries()) {
      // Of equal trucks that are empty, only the first is tried.
      if (before.truck === loads[place - 1]?.truck && loads[place - 1].items === 0) continue;
      const load = this.withItem(before, item);
      if (!load) continue;
      const below = this.mayCarry(loads.with(place, load), item + 1);
      while (load.test.fit !== "refuted") {
        const { done, value: mayCarry } = below.next();
        if (done && mayCarry) return true;
        if (done) break;
        this.steps += load.test.advance(FURTHER_STEPS);
        yield;
      }
    }
    return false;
  }

  /** Undefined if the area does not allow it. */
  private withItem({ truck, items, spare }: Load, item: number): Required<Load> | undefined {
    const { itemAreas, floorWidths, floorLengths } = this.data;
    const load = { truck, items: items | (1 << item), spare: spare - itemAreas[this.items[item]] };
    if (load.spare < 0) return undefined;
    const key = truck * 2 ** MOST_ITEMS + load.items;
    let test = this.tests.get(key);
    if (!test) {
      test = new LoadTest(this.sides, load.items, floorLengths[truck], floorWidths[truck], load.spare);
      this.tests.set(key, test);
      this.steps += test.advance(FIRST_STEPS);
    }
    return { ...load, test };
  }
}

/** The fleets below `budget` that have the items' area and a truck for each, the cheapest first. Undefined if too many. */
function listFleets(data: ProblemData, items: readonly number[], budget: number): Fleet[] | undefined {
  const { costs, floorWidths, floorAreas, itemAreas } = data;
  const compare = (first: number, second: number): number =>
    costs[first] - costs[second] || floorAreas[first] - floorAreas[second] || floorWidths[first] - floorWidths[second];
  const trucks = range(costs.length)
    .filter((truck) => items.some((item) => fits(data, item, truck)))
    .sort(compare);
  for (let place = 1; place < trucks.length; place++) {
    if (compare(trucks[place - 1], trucks[place]) === 0) trucks[place] = trucks[place - 1];
  }
  const fleets: Fleet[] = [];
  let nodes = 0;
  function extend(chosen: readonly number[], from: number, cost: number, missingArea: number): boolean {
    if (missingArea <= 0 && items.every((item) => chosen.some((truck) => fits(data, item, truck)))) {
      fleets.push({ trucks: chosen, cost });
    }
    if (++nodes > MOST_LISTING_NODES || fleets.length > MOST_FLEETS) return false;
    if (chosen.length === items.length) return true;
    for (let place = from; place < trucks.length && exceeds(budget, cost + costs[trucks[place]]); place++) {
      const truck = trucks[place];
      if (place > from && truck === trucks[place - 1]) continue;
      if (!extend([...chosen, truck], place + 1, cost + costs[truck], missingArea - floorAreas[truck])) return false;
    }
    return true;
  }
  if (!extend([], 0, 0, sumOf(itemAreas))) return undefined;
  return fleets.sort((first, second) => first.cost - second.cost);
}
