import { GeometricCooling, geometricDecay } from "../../components/cooling.js";
import { exceeds } from "../../numbers/rounding.js";
import type { Search } from "../../search/solver.js";
import { range, sumOf } from "../../structures/arrays.js";
import type { Annealing } from "../kernel/annealing/annealing.js";
import { type Codec, limitsLoads, type Routes } from "../network.js";
import { NeighbourLists } from "../state/neighbour-lists.js";
import { offerRoutes } from "../state/offer.js";
import type { Kernel } from "./kernel.js";
import { annealInTurns, type Turn } from "./turns.js";

const RUINS_PER_ITERATION = 12;
const EXCHANGES_PER_ITERATION = 120;
/** The iterations of one turn of ruins. Longer turns spend less on summing the routes up, and mix less well. */
const RUIN_TURN = 24;
/** The iterations of one turn of exchanges, beside large ruins and beside small ones. */
const EXCHANGE_TURN = 1;
const SMALL_EXCHANGE_TURN = 2;
/** The exchanges' share of the temperature. Recreating undoes much of a ruin; exchanges as hot would shuffle the routes. */
const EXCHANGE_TEMPERATURE = 0.3;
/** The most strings of a large ruin. More escape further, and less often. */
const MOST_STRINGS = 4;
/** The most stops of a string: in a small ruin, where loads are limited and a long one is seldom put back well, and elsewhere. */
const SMALL_STRING = 5;
const LOADED_STRING = 6;
const FREE_STRING = 11;
/** The softness of the maximum, in temperatures. Less weighs the longest route more, and fewer steps are taken. */
const SOFTNESS = 2;
const PAIRED_SOFTNESS = 10;
/**
 * The total's share in the cost, without pairs and with them. It keeps the short routes short. Below the last
 * temperature it fades, since in the end only the longest counts.
 */
const TOTAL_SHARE = 0.04;
const PAIRED_TOTAL_SHARE = 0.2;
const FADING_HEAT = 0.15;
/** With fewer iterations of ruins than this for each job in the whole budget, the search is cooler in proportion. */
const AMPLE_ITERATIONS_PER_JOB = 2;
/** In stops' lengths. It keeps the search warm where the arcs cost nothing, and the services decide. */
const LEAST_UNIT = 0.1;
/** On a map, the arcs that skip a stop cost at most twice the arcs of the routes. Past this ratio there is no map. */
const NON_METRIC_RATIO = 3;
/** The quantiles of the acceptance threshold at temperature 1, which spare each step a logarithm. */
const THRESHOLD_COUNT = 512;
/** There is an offer after a round for each so many nodes. */
const NODES_PER_ROUND = 50;
const JOBS_PER_TIME_CHECK = 32;

/** One annealing run, over the whole budget of its phase. Temperatures are in arcs (see `temperatureUnit`). */
interface RunSettings {
  readonly start: number;
  readonly end: number;
  /** Set to start over from another worker's solution whenever that is the best. */
  readonly adoptsMigrants?: boolean;
  /** Set for small ruins and hotter exchanges. Where near stops share no neighbours, a large ruin hardly ever pays. */
  readonly smallSteps?: boolean;
  /** With one, the second criterion is lowered instead, and every route stays within this length. */
  readonly lengthLimit?: number;
}

/**
 * Simulated annealing that takes turns between two kinds of step. String removals regroup the stops of an area;
 * exchanges of arcs change how long routes are laid out, which removing a few stops cannot.
 */
export class RouteAnnealing<Solution> {
  readonly state: Annealing;
  private readonly longestString: number;
  private temperature = 0;
  private lastProgress = 0;
  private turnShare = Infinity;
  private roundsSinceOffer = 0;
  private hasSecondCosts = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly codec: Codec<Solution>,
    private readonly wholeSearch: Pick<Search<Solution>, "progress">,
  ) {
    const { functions, network, data, near, random } = kernel;
    const thresholds = kernel.floats(range(THRESHOLD_COUNT).map((rank) => -Math.log((rank + 0.5) / THRESHOLD_COUNT)));
    this.longestString = limitsLoads(network) ? LOADED_STRING : FREE_STRING;
    this.state = functions.createAnnealing(data, network.jobs.length, near, random, thresholds);
  }

  async run(routes: Routes, search: Search<Solution>, settings: RunSettings): Promise<void> {
    const { state } = this;
    const { functions } = this.kernel;
    const { lengthLimit = Infinity, smallSteps = false } = settings;
    const ruinTurn: Turn = {
      iterations: RUIN_TURN,
      iterate: () => functions.ruinAndRecreate(state, RUINS_PER_ITERATION, this.temperature),
      end: (isComplete) => isComplete && this.timeTurn(),
    };
    const exchangeTurn: Turn = {
      iterations: smallSteps ? SMALL_EXCHANGE_TURN : EXCHANGE_TURN,
      iterate: () =>
        functions.exchangeArcs(
          state,
          EXCHANGES_PER_ITERATION,
          (smallSteps ? 1 : EXCHANGE_TEMPERATURE) * this.temperature,
        ),
      end: () => {},
    };
    const cooling = new GeometricCooling(settings.start, settings.end);
    functions.setRuinSize(state, smallSteps ? 1 : MOST_STRINGS, smallSteps ? SMALL_STRING : this.longestString);
    this.load(routes, lengthLimit);
    await annealInTurns(lengthLimit === Infinity ? [ruinTurn, exchangeTurn] : [ruinTurn], search, cooling, () => {
      if (this.isTimeToOffer(search)) this.offer(search);
      if (settings.adoptsMigrants) this.adoptMigrant(search, lengthLimit < Infinity);
      this.setTemperature(cooling.temperature);
    });
    this.offer(search);
  }

  /** Cheapest insertion of the jobs in this order. Undefined if time runs out, or if it takes a closed arc. */
  async construct(jobs: Int32Array, search: Pick<Search<Solution>, "withinTimeLimit">): Promise<Routes | undefined> {
    const { functions, network } = this.kernel;
    const neighbourLists = NeighbourLists.of(network);
    this.load(
      range(network.vehicleCount).map(() => []),
      Infinity,
    );
    for (let index = 0; index < jobs.length; index++) {
      if (index % JOBS_PER_TIME_CHECK === 0) {
        if (!(await search.withinTimeLimit())) return undefined;
        functions.setObjective(this.state, neighbourLists.stopLength, PAIRED_TOTAL_SHARE);
      }
      functions.insertJob(this.state, jobs[index]);
    }
    const routes = this.routes();
    return neighbourLists.usesClosedArc(routes) ? undefined : routes;
  }

  /** Where the last run ended. */
  routes(): Routes {
    return this.kernel.routesOf(this.kernel.functions.successorsOf(this.state));
  }

  /** The best that the last run passed. */
  bestRoutes(): Routes {
    return this.kernel.routesOf(this.kernel.functions.bestSuccessorsOf(this.state));
  }

  /** The share of the temperatures that is used: a search that has no time to rebuild a solution must stay near it. */
  temperatureScale(): number {
    return Math.min(1, this.iterationsPerJob() / AMPLE_ITERATIONS_PER_JOB);
  }

  /** About how many iterations of ruins the whole budget holds for each job, by the pace so far. */
  iterationsPerJob(): number {
    return RUIN_TURN / this.turnShare / this.kernel.network.jobs.length;
  }

  /** Whether the costs lack geometry, so that taking a stop out of the last run's routes makes them longer. */
  isNonMetric(): boolean {
    const { rows, columns, columnCount, services, vehicleCount, nodeCount } = this.kernel.network;
    // A stop that is left at another point is a trip itself, which the arc that skips it must cover too.
    const trips = sumOf(services.filter((_, node) => rows[node] !== columns[node] * columnCount));
    return this.meanSkip() > NON_METRIC_RATIO * this.meanArc() + trips / (nodeCount - vehicleCount);
  }

  private load(routes: Routes, lengthLimit: number): void {
    const { kernel } = this;
    const { secondCosts } = kernel.network;
    if (secondCosts && lengthLimit < Infinity && !this.hasSecondCosts) {
      kernel.functions.setSecondCosts(kernel.data, kernel.table(secondCosts));
      this.hasSecondCosts = true;
    }
    kernel.functions.loadRoutes(this.state, kernel.successorsOf(routes), lengthLimit);
  }

  private meanArc(): number {
    return this.kernel.functions.meanArcOf(this.state, false);
  }

  /** Of the arcs that would skip each stop. */
  private meanSkip(): number {
    return this.kernel.functions.meanArcOf(this.state, true);
  }

  /**
   * On a map, about the mean arc. It leans towards the arcs that skip a stop: on a matrix without geometry those are far
   * longer, and so is what a step costs.
   */
  private temperatureUnit(): number {
    const arcs = this.meanArc() || 0;
    const skips = this.meanSkip() || 2 * arcs;
    return Math.max(Math.sqrt((arcs * skips) / 2), LEAST_UNIT * NeighbourLists.of(this.kernel.network).stopLength);
  }

  private setTemperature(inArcs: number): void {
    const scheduled = this.temperatureUnit() * inArcs;
    const { network, functions } = this.kernel;
    const scale = this.temperatureScale();
    this.temperature = scale * scheduled;
    // The shorter the time, the nearer the softness stays to a stop's length, which suits a plain descent.
    const fullSoftness = scheduled * (network.hasPairs ? PAIRED_SOFTNESS : SOFTNESS);
    const softness = geometricDecay(NeighbourLists.of(network).stopLength, fullSoftness, scale);
    functions.setObjective(
      this.state,
      softness,
      (network.hasPairs ? PAIRED_TOTAL_SHARE : TOTAL_SHARE) * Math.min(1, inArcs / FADING_HEAT),
    );
  }

  /** The first turns run before the code is optimised, so it is the quickest turn that tells the pace. */
  private timeTurn(): void {
    const progress = this.wholeSearch.progress();
    this.turnShare = Math.min(this.turnShare, progress - this.lastProgress);
    this.lastProgress = progress;
  }

  private adoptMigrant(search: Search<Solution>, limitsLength: boolean): void {
    if (!search.takeMigrant()) return;
    this.offer(search);
    const best = search.best();
    if (best) this.load(this.codec.toRoutes(best.solution), limitsLength ? best.objective[0] : Infinity);
  }

  /** An offer is slow beside a round, so it waits, unless it may end the search. */
  private isTimeToOffer(search: Search<Solution>): boolean {
    const { functions, network } = this.kernel;
    if (++this.roundsSinceOffer * NODES_PER_ROUND >= network.nodeCount) return true;
    return !network.secondCosts && !exceeds(functions.bestLengthOf(this.state), search.bound()[0]);
  }

  private offer(search: Search<Solution>): void {
    const { kernel, state } = this;
    const { functions, network } = kernel;
    this.roundsSinceOffer = 0;
    const [length, upperBound] = [functions.bestLengthOf(state), search.best()?.objective[0] ?? Infinity];
    if (network.secondCosts ? exceeds(length, upperBound) : length >= upperBound) return;
    offerRoutes(network, this.codec, this.bestRoutes(), search);
  }
}
