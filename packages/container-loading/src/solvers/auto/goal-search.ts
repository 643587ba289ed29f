import { exceeds, GeometricCooling, IndexSet, type Random, sumOf } from "@opt/core";
import { solveKnapsack } from "@opt/core/knapsack";
import type { ProblemData } from "../prepare.js";
import { ItemWeights } from "../state/item-weights.js";
import { Loading } from "../state/loading.js";
import { Packer } from "../state/packer.js";
import { Unloader } from "../state/unloader.js";

/** Waiting items that a step tries to load. More find better fits, and make the step slower. */
const WAITING_PER_STEP = 24;
/** How often a step reworks two trucks, so that they can trade items, instead of one. */
const PAIR_CHANCE = 0.5;
/** How often a step tries an idle truck that the budget allows. */
const EXCHANGE_CHANCE = 0.02;
/** In a fleet up to this size, shapes matter more than area, and a truck may give way to a smaller one. */
const SMALL_FLEET = 8;
/** The share of its size that an item's weight gains each time that it is found waiting. More changes the loads sooner. */
const WEIGHT_RISE = 0.02;
/** Steps for each truck between two such rises. */
const STEPS_PER_RISE = 10;
/** The share of the gained weight that is forgotten at each rise. */
const WEIGHT_DECAY = 0.001;
/** As a share of the mean item's area. Higher varies the loads more, and leaves them looser. */
const TEMPERATURE = 0.01;
/** A full truck counts as this much larger when a fleet is chosen, so that good loads are kept. */
const LOAD_BONUS = 0.004;
/** A floor without an area is worth this much, since it may still carry an item without one. */
const LEAST_FLOOR = 1e-3;
/** Keeps the choice of a fleet to a few milliseconds. */
const STATE_LIMIT = 10_000;

/**
 * Goal-driven ruin and recreate, after Gardeyn and Wauters (2022): the fleet is held within a budget, items may wait,
 * and the search lowers their weight. An item gains weight while it waits, until it pushes easier ones out.
 */
export class GoalSearch {
  readonly loading: Loading;
  private readonly fleet: IndexSet;
  private readonly weights: ItemWeights;
  private readonly packer: Packer;
  private readonly first: Unloader;
  private readonly second: Unloader;
  private readonly cooling = new GeometricCooling(TEMPERATURE);
  private spareBudget = 0;
  private stepsToRise = 0;

  constructor(private readonly data: ProblemData) {
    this.loading = new Loading(data);
    this.fleet = new IndexSet(data.costs.length);
    this.weights = new ItemWeights(data, WEIGHT_RISE, WEIGHT_DECAY);
    this.packer = new Packer(this.loading, this.weights.values);
    this.first = new Unloader(this.loading, this.packer);
    this.second = new Unloader(this.loading, this.packer);
  }

  /** Takes the fleet with the most floor for the budget, each floor misjudged by up to `noise`, and empties the rest. */
  aimAt(budget: number, noise: number, random: Random): void {
    const { loading, fleet } = this;
    const { floorAreas, costs } = this.data;
    const values = floorAreas.map(
      (area, truck) =>
        (area || LEAST_FLOOR) * (1 + noise * random.fraction()) + LOAD_BONUS * loading.committed.coveredAreas[truck],
    );
    const { packed } = solveKnapsack({ weights: costs, values }, budget, undefined, STATE_LIMIT);
    fleet.clear();
    for (const truck of packed) fleet.add(truck);
    this.spareBudget = budget - sumOf(packed.map((truck) => costs[truck]));
    for (const truck of loading.used.members.subarray(0, loading.used.size))
      if (!fleet.has(truck)) loading.empty(truck);
    loading.commit();
  }

  step(random: Random): void {
    if (--this.stepsToRise <= 0) this.raiseWeights();
    if (this.fleet.size === 0) return;
    this.packer.clear();
    this.packer.addWaiting(WAITING_PER_STEP, random);
    if (random.chance(EXCHANGE_CHANCE)) this.exchangeTruck(random);
    else this.reworkTrucks(random);
  }

  private reworkTrucks(random: Random): void {
    const { packer, first, second } = this;
    const weightBefore = packer.weightInHand();
    const truck = this.fleet.pick(random);
    const partner = random.chance(PAIR_CHANCE) ? this.pickLoose(random) : truck;
    first.unloadSome(truck, random);
    if (partner !== truck) second.unloadSome(partner, random);
    packer.fill(truck, first.space, random);
    if (partner !== truck) packer.fill(partner, second.space, random);
    this.settle(weightBefore, random);
  }

  private exchangeTruck(random: Random): void {
    const { packer, fleet, first, second } = this;
    const { costs } = this.data;
    const leaving = fleet.pick(random);
    const entering = random.below(costs.length);
    if (fleet.has(entering) || exceeds(costs[entering], costs[leaving] + this.spareBudget)) return;
    if (this.data.floorAreas[entering] < this.data.floorAreas[leaving] && fleet.size > SMALL_FLEET) return;
    const weightBefore = packer.weightInHand();
    first.unloadAll(leaving);
    second.unloadAll(entering);
    packer.fill(entering, second.space, random);
    if (!this.settle(weightBefore, random)) return;
    fleet.delete(leaving);
    fleet.add(entering);
    this.spareBudget += costs[leaving] - costs[entering];
  }

  /** Commits the step or rolls it back, and says whether it was kept. */
  private settle(weightBefore: number, random: Random): boolean {
    const isKept = this.cooling.accepts(this.packer.weightInHand() - weightBefore, random);
    if (isKept) this.loading.commit();
    else this.loading.rollback();
    return isKept;
  }

  /** Of two trucks, the one with more free floor. */
  private pickLoose(random: Random): number {
    const { floorAreas } = this.data;
    const { coveredAreas } = this.loading.committed;
    const one = this.fleet.pick(random);
    const other = this.fleet.pick(random);
    return floorAreas[one] - coveredAreas[one] > floorAreas[other] - coveredAreas[other] ? one : other;
  }

  private raiseWeights(): void {
    this.stepsToRise = STEPS_PER_RISE * this.fleet.size;
    this.weights.raise(this.loading.waiting);
  }
}
