import { exceeds, type Random, range, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { fits, type ProblemData } from "../prepare.js";
import { ItemWeights } from "../state/item-weights.js";
import { Loading } from "../state/loading.js";
import { Packer } from "../state/packer.js";
import { Unloader } from "../state/unloader.js";

const STEPS_PER_ITERATION = 30;
/** Waiting items that a step tries to load. More find better fits, and make the step slower. */
const WAITING_PER_STEP = 24;
/** Trucks that a step reworks. More can trade more items, and are refilled well less often. */
const [FEWEST_TRUCKS, MOST_TRUCKS] = [2, 3];
/** How often a truck is emptied. In a tight fleet, part of a load seldom suits other items. */
const EMPTYING_CHANCE = 0.6;
/** Trucks drawn in search of one that fits, or of one with free floor. More aims better, and neglects the others. */
const [CARRIER_DRAWS, LOOSE_DRAWS] = [8, 3];
/** Steps for each truck in use between two rises of the weights, and the shares that a rise adds and forgets. */
const [STEPS_PER_RISE, WEIGHT_RISE, WEIGHT_DECAY] = [10, 0.1, 0.01];
/** What free floor costs beside a waiting item. It counts by its square root, so that it gathers on few trucks. */
const WASTE_WEIGHT = 0.3;

/** Reloads the trucks, whatever they cost, until no item waits. */
export async function repair(data: ProblemData, start: Solution, search: Search<Solution>): Promise<Solution> {
  const breakout = new Breakout(data);
  const { loading } = breakout;
  loading.load(start);
  while (loading.waiting.size > 0 && (await search.next())) {
    for (let step = 0; step < STEPS_PER_ITERATION && loading.waiting.size > 0; step++) breakout.step(search.random);
  }
  return loading.solution();
}

/** Ruin and recreate that takes no step for the worse. Weights on the waiting items end its local optima (Morris, 1993). */
class Breakout {
  readonly loading: Loading;
  private readonly weights: ItemWeights;
  private readonly packer: Packer;
  private readonly unloaders: Unloader[];
  private stepsToRise = 0;

  constructor(private readonly data: ProblemData) {
    this.loading = new Loading(data);
    this.weights = new ItemWeights(data, WEIGHT_RISE, WEIGHT_DECAY);
    this.packer = new Packer(this.loading, this.weights.values);
    this.unloaders = range(MOST_TRUCKS).map(() => new Unloader(this.loading, this.packer));
  }

  step(random: Random): void {
    const { packer, loading, unloaders } = this;
    if (--this.stepsToRise <= 0) {
      this.weights.raise(loading.waiting);
      this.stepsToRise = STEPS_PER_RISE * loading.used.size;
    }
    packer.clear();
    packer.addWaiting(WAITING_PER_STEP, random);
    const weightBefore = packer.weightInHand();
    let count = 0;
    for (let draws = random.between(FEWEST_TRUCKS, MOST_TRUCKS); draws > 0; draws--) {
      const truck = count === 0 ? this.pickCarrier(random) : this.pickLoose(random);
      if (loading.changed.has(truck)) continue;
      if (random.chance(EMPTYING_CHANCE) && !loading.isCrowded(truck)) unloaders[count++].unloadAll(truck);
      else unloaders[count++].unloadSome(truck, random);
    }
    for (let place = 0; place < count; place++) packer.fill(unloaders[place].truck, unloaders[place].space, random);
    const before = weightBefore + this.wasteIn(loading.committed.coveredAreas);
    const after = packer.weightInHand() + this.wasteIn(loading.proposed.coveredAreas);
    if (packer.count > 0 && exceeds(after, before)) loading.rollback();
    else loading.commit();
  }

  /** Of the trucks that the step has changed. */
  private wasteIn(coveredAreas: Float64Array): number {
    const { members, size } = this.loading.changed;
    let waste = 0;
    for (let place = 0; place < size; place++) {
      const free = this.data.floorAreas[members[place]] - coveredAreas[members[place]];
      waste += Math.sqrt(Math.max(0, free) / this.weights.meanArea);
    }
    return WASTE_WEIGHT * waste;
  }

  /** A truck that one of the waiting items fits. */
  private pickCarrier(random: Random): number {
    const { data, loading } = this;
    const item = loading.waiting.pick(random);
    for (let draw = 0; draw < CARRIER_DRAWS; draw++) {
      const truck = random.below(data.costs.length);
      if (fits(data, item, truck)) return truck;
    }
    // Few trucks fit it, and the construction has loaded them all.
    const { members, size } = loading.used;
    for (let place = 0, start = random.below(size); place < size; place++) {
      if (fits(data, item, members[(start + place) % size])) return members[(start + place) % size];
    }
    return data.lastCarriers[item];
  }

  /** Of a few trucks, the one with the most free floor. */
  private pickLoose(random: Random): number {
    const { floorAreas } = this.data;
    const { coveredAreas } = this.loading.committed;
    let loosest = random.below(floorAreas.length);
    for (let draw = 1; draw < LOOSE_DRAWS; draw++) {
      const truck = random.below(floorAreas.length);
      if (floorAreas[truck] - coveredAreas[truck] > floorAreas[loosest] - coveredAreas[loosest]) loosest = truck;
    }
    return loosest;
  }
}
