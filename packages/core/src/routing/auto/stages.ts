import { exceeds } from "../../numbers/rounding.js";
import type { Search } from "../../search/solver.js";
import { maxOf } from "../../structures/arrays.js";
import {
  type Codec,
  cargoOf,
  limitsLoads,
  type Network,
  NONE,
  objectiveOf,
  pickupsOf,
  type Routes,
  travel,
} from "../network.js";
import { MOST_JOBS } from "../proofs/exact/best-routes.js";
import { RouteAnnealing } from "./annealing.js";
import { halveSuccessively, MOST_STARTS } from "./halving.js";
import type { Kernel } from "./kernel.js";
import { evolveTours } from "./tours/evolution.js";
import { PairedRecombination } from "./tours/recombination.js";

/** Temperatures, in arcs: from one that forgets a solution down to one that takes hardly a worse step. */
const HOT = 5;
const WARM = 0.3;
const COOL = 0.22;
const COLD = 0.16;
const FROZEN = 0.01;
/** Those of small steps, which are cheaper by about the factor. */
const SMALL_HOT = 1.1;
const SMALL_COLD = 0.35;
const SMALL_STEP_FACTOR = 3;
/** The iterations of the warm-up run, for each job. It often meets the bound on an easy instance. */
const WARM_UP_ITERATIONS_PER_JOB = 5;
/** Past this many iterations, a fresh annealing run gains more than a longer one: a base, and more by jobs squared. */
const BASE_ITERATIONS = 4000;
const ITERATIONS_PER_JOB_SQUARED = 1;
/** The iterations that quench a run's result, so that it can be compared, as a share of the run's. */
const QUENCH_SHARE = 0.15;
/**
 * The budgets, in iterations for each job, from which a population beats one run: for edge assembly, and for successive
 * halving of a tour, of a fleet, and wherever loads are limited. Past the last, halving starts anew.
 */
const EVOLUTION_BUDGET = 2;
const TOUR_HALVING = 3;
const FLEET_HALVING = 60;
const LOADED_HALVING = 100;
const LONGEST_HALVING = 1000;
/** Where a vehicle holds only a few loads, one long run gains for longer, and the more so the more jobs there are. */
const FEW_LOADS = 15;
const TIGHT_HALVING_PER_JOB = 3.5;
/** In the same unit: a budget in which annealing stalls, and one in which evolution does, or any search of a few jobs. */
const AMPLE_BUDGET = 400;
const EASY_AMPLE_BUDGET = 100;
/** The most before a proof, for annealing and for evolution. */
const SETTLING_BUDGET = 60;
const EVOLUTION_SETTLING_BUDGET = 20;
/** From this budget on, one worker more or less hardly changes the answer. */
const [LONG_SECONDS, LONG_ITERATIONS] = [3, 20_000];
/** Shares of the budget that is left. */
const EXPLORING_SHARE = 0.75;
const HALVING_SHARE = 0.85;

/** The stages of `auto`'s search. Each needs a best solution. */
export class Stages<Solution> {
  readonly annealing: RouteAnnealing<Solution>;
  /** One vehicle, and one criterion. */
  private readonly isTour: boolean;
  /** A tour without pairs. */
  private readonly evolves: boolean;
  private readonly network: Network;
  private readonly runLength: number;
  private isNonMetric = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly codec: Codec<Solution>,
    private readonly search: Search<Solution>,
  ) {
    this.network = kernel.network;
    this.annealing = new RouteAnnealing(kernel, codec, search);
    this.isTour = this.network.vehicleCount === 1 && !this.network.secondCosts;
    this.evolves = this.isTour && !this.network.hasPairs;
    this.runLength = BASE_ITERATIONS + ITERATIONS_PER_JOB_SQUARED * this.network.jobs.length ** 2;
  }

  /** A short run, which also tells the pace and the kind of the costs. Pairs are better started by cheapest insertion. */
  async warmUp(share: number, hasWarmStart: boolean): Promise<void> {
    const { network, annealing, search } = this;
    const inserted =
      network.hasPairs && !hasWarmStart ? await annealing.construct(largestFirst(network), search) : undefined;
    const run = search.phase(share, WARM_UP_ITERATIONS_PER_JOB * network.jobs.length);
    await annealing.run(inserted ?? this.best(), run, { start: WARM, end: FROZEN });
    this.isNonMetric = annealing.isNonMetric();
  }

  /** Whether the budget is more than the search needs, or so long that the other workers can do without this one. */
  hasTimeToProve(): boolean {
    const { network, search } = this;
    const stallsSoon = this.evolves || network.jobs.length <= MOST_JOBS;
    if (this.annealing.iterationsPerJob() >= (stallsSoon ? EASY_AMPLE_BUDGET : AMPLE_BUDGET)) return true;
    const iterations = search.iterationsLeft();
    return (
      search.workerCount > 1 &&
      (iterations < Infinity ? iterations >= LONG_ITERATIONS : search.secondsLeft() >= LONG_SECONDS)
    );
  }

  /** The whole search in short, for routes that a proof can start from. */
  async settle(share: number): Promise<void> {
    const most = this.evolves ? EVOLUTION_SETTLING_BUDGET : SETTLING_BUDGET;
    const budget = Math.min(most, share * this.annealing.iterationsPerJob());
    const settling = this.search.phase(share, budget * this.network.jobs.length);
    await this.explore(settling, budget);
    await this.intensify(settling);
  }

  /** The widest search that the budget pays for. It leaves a little of the budget for `intensify`. */
  async explore(search: Search<Solution>, budget = this.annealing.iterationsPerJob()): Promise<void> {
    const { network, kernel, annealing, codec } = this;
    if (this.evolves && budget >= EVOLUTION_BUDGET) {
      await evolveTours(kernel, annealing.state, codec, search);
      return this.annealAfresh(this.best(), search.phase(EXPLORING_SHARE));
    }
    if (this.isNonMetric || budget < this.halvingBudget()) {
      return this.annealAfresh(annealing.bestRoutes(), search.phase(EXPLORING_SHARE));
    }
    const recombination = this.isTour
      ? new PairedRecombination(kernel, annealing.state, codec, MOST_STARTS)
      : undefined;
    for (const exploring = search.phase(HALVING_SHARE); this.mayShorten() && (await exploring.next()); ) {
      await halveSuccessively(
        network,
        annealing,
        recombination,
        exploring.phase(1, LONGEST_HALVING * network.jobs.length),
      );
    }
  }

  /** Anneals the best solution of all workers at a low temperature. */
  async intensify(search: Search<Solution>): Promise<void> {
    const smallSteps = this.isNonMetric;
    const settings = { start: smallSteps ? SMALL_COLD : COOL, end: FROZEN, adoptsMigrants: true, smallSteps };
    while (this.mayShorten() && (await search.next())) {
      await this.annealing.run(this.best(), search.phase(1, this.runLength), settings);
    }
  }

  /** No route may grow past the longest. */
  async lowerSecondCriterion(search: Search<Solution>): Promise<void> {
    while (await search.next()) {
      const settings = { start: WARM, end: FROZEN, adoptsMigrants: true, lengthLimit: this.longest() };
      await this.annealing.run(this.best(), search.phase(1, this.runLength), settings);
    }
  }

  /** Runs that forget their start, with large and with small steps in turn. */
  private async annealAfresh(first: Routes, search: Search<Solution>): Promise<void> {
    const { annealing, runLength } = this;
    let start = first;
    for (let smallSteps = this.isNonMetric; this.mayShorten() && (await search.next()); smallSteps = !smallSteps) {
      const settings = smallSteps ? { start: SMALL_HOT, end: SMALL_COLD, smallSteps } : { start: HOT, end: COLD };
      await annealing.run(start, search.phase(1, smallSteps ? SMALL_STEP_FACTOR * runLength : runLength), settings);
      await annealing.run(annealing.routes(), search.phase(1, QUENCH_SHARE * runLength), { start: COLD, end: FROZEN });
      start = this.best();
    }
  }

  private halvingBudget(): number {
    const { network } = this;
    if (!limitsLoads(network)) return this.isTour ? TOUR_HALVING : FLEET_HALVING;
    const isTight = maxOf(network.capacities) < (FEW_LOADS * cargoOf(network)) / pickupsOf(network).length;
    return Math.max(LOADED_HALVING, isTight ? TIGHT_HALVING_PER_JOB * network.jobs.length : 0);
  }

  private best(): Routes {
    return this.codec.toRoutes(this.search.best()?.solution as Solution);
  }

  private longest(): number {
    return objectiveOf(this.network, this.best())[0];
  }

  private mayShorten(): boolean {
    return exceeds(this.longest(), this.search.bound()[0]);
  }
}

/** The order of insertion in which long trips lay the routes out, and short ones fill them up. */
function largestFirst(network: Network): Int32Array {
  const { jobs, partners, services } = network;
  const sizes = new Float64Array(network.nodeCount);
  for (const job of jobs)
    sizes[job] = services[job] + (partners[job] === NONE ? 0 : travel(network, job, partners[job]));
  return jobs.slice().sort((first, second) => sizes[second] - sizes[first]);
}
