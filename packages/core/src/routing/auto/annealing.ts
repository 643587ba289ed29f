import { drawThreshold } from "../../components/acceptance.js";
import { GeometricCooling, geometricDecay } from "../../components/cooling.js";
import { exceeds } from "../../numbers/rounding.js";
import type { Search } from "../../search/solver.js";
import type { Codec, Network, Routes } from "../network.js";
import { NeighbourLists } from "../state/neighbour-lists.js";
import { RouteMoves } from "../textbook/moves.js";
import { RouteRuinAndRecreate } from "../textbook/ruin-and-recreate.js";
import { temperatureUnit } from "./arc-lengths.js";
import { annealInTurns, MOVES_PER_THRESHOLD, type Turn } from "./turns.js";

const RUINS_PER_ITERATION = 4;
const MOVES_PER_ITERATION = 200;
/** The iterations of one turn of ruins. Longer turns spend less on handing the routes over, and mix less well. */
const RUIN_TURN = 24;
/** The iterations of one turn of moves, without pairs and with them: pairs forbid most moves. */
const [MOVE_TURN, PAIRED_MOVE_TURN] = [12, 6];
/** The moves' share of the temperature. Recreating undoes much of a ruin; moves as hot would shuffle the routes. */
const MOVE_TEMPERATURE = 0.4;
/** The softness of the maximum, in temperatures. Less weighs the longest route more, and fewer steps are taken. */
const [SOFTNESS, PAIRED_SOFTNESS] = [4, 10];
/** With fewer iterations of ruins than this for each job in the whole budget, the search is cooler in proportion. */
const AMPLE_ITERATIONS_PER_JOB = 2;

/** One annealing run, over the whole budget of its phase. Temperatures are in arcs (see `temperatureUnit`). */
interface RunSettings {
  readonly start: number;
  readonly end: number;
  /** Set to start over from another worker's solution whenever that is the best. */
  readonly adoptsMigrants?: boolean;
  /** Set for small ruins and hotter moves. Where near stops share no neighbours, a large ruin hardly ever pays. */
  readonly smallSteps?: boolean;
  /** With one, the second criterion is lowered instead, and every route stays within this length. */
  readonly lengthLimit?: number;
}

/**
 * Simulated annealing that takes turns between two kinds of step. String removals regroup the stops of an area; moves
 * of whole segments change how long routes are laid out, which removing a few stops cannot.
 */
export class RouteAnnealing<Solution> {
  private readonly ruins: RouteRuinAndRecreate<Solution>;
  private readonly moves: RouteMoves<Solution>;
  private temperature = 0;
  private lastProgress = 0;
  private turnShare = Infinity;
  /** The longest route of the best solution. Only a state that reaches it is worth an offer. */
  private upperBound = Infinity;

  constructor(
    private readonly network: Network,
    codec: Codec<Solution>,
    private readonly wholeSearch: Pick<Search<Solution>, "progress">,
  ) {
    this.ruins = new RouteRuinAndRecreate(network, codec);
    this.moves = new RouteMoves(network, codec);
  }

  async run(routes: Routes, search: Search<Solution>, settings: RunSettings): Promise<void> {
    const { network, ruins, moves } = this;
    const { lengthLimit = Infinity, smallSteps = false } = settings;
    const hasMoves = lengthLimit === Infinity;
    const ruinTurn: Turn = {
      iterations: RUIN_TURN,
      iterate: () => this.tryRuins(search, smallSteps),
      end: (isComplete) => {
        if (isComplete) this.timeTurn();
        if (hasMoves) moves.loadRoutes(ruins.routes());
      },
    };
    const moveTurn: Turn = {
      iterations: network.hasPairs ? PAIRED_MOVE_TURN : MOVE_TURN,
      iterate: () => this.tryMoves(search, smallSteps ? 1 : MOVE_TEMPERATURE),
      end: () => ruins.loadRoutes(moves.routes()),
    };
    const cooling = new GeometricCooling(settings.start, settings.end);
    ruins.evaluator.lengthLimit = lengthLimit;
    ruins.loadRoutes(routes);
    await annealInTurns(hasMoves ? [ruinTurn, moveTurn] : [ruinTurn], search, cooling, () => {
      if (settings.adoptsMigrants) this.adoptMigrant(search);
      this.setTemperature(temperatureUnit(network, ruins.routes()) * cooling.temperature);
      this.upperBound = search.best()?.objective[0] ?? Infinity;
    });
  }

  /** Where the last run ended. */
  routes(): Routes {
    return this.ruins.routes();
  }

  /** The share of the temperatures that is used: a search that has no time to rebuild a solution must stay near it. */
  temperatureScale(): number {
    const expectedIterations = RUIN_TURN / this.turnShare;
    return Math.min(1, expectedIterations / (AMPLE_ITERATIONS_PER_JOB * this.network.jobs.length));
  }

  private setTemperature(scheduled: number): void {
    const { network } = this;
    const scale = this.temperatureScale();
    this.temperature = scale * scheduled;
    // The shorter the time, the nearer the softness stays to a stop's length, which suits a plain descent.
    const fullSoftness = scheduled * (network.hasPairs ? PAIRED_SOFTNESS : SOFTNESS);
    const softness = geometricDecay(NeighbourLists.of(network).stopLength, fullSoftness, scale);
    this.ruins.evaluator.setSoftness(softness);
    this.moves.evaluator.setSoftness(softness);
  }

  /** The first turns run before the code is compiled, so it is the quickest turn that tells the pace. */
  private timeTurn(): void {
    const progress = this.wholeSearch.progress();
    this.turnShare = Math.min(this.turnShare, progress - this.lastProgress);
    this.lastProgress = progress;
  }

  private adoptMigrant(search: Search<Solution>): void {
    const { ruins } = this;
    const migrant = search.takeMigrant() && search.best();
    if (!migrant) return;
    if (ruins.evaluator.lengthLimit < Infinity) ruins.evaluator.lengthLimit = migrant.objective[0];
    ruins.load(migrant.solution);
  }

  private tryRuins(search: Search<Solution>, smallSteps: boolean): void {
    const { ruins } = this;
    const { random } = search;
    for (let step = 0; step < RUINS_PER_ITERATION; step++) {
      const limit = ruins.cost() + drawThreshold(this.temperature, random);
      if (smallSteps) ruins.ruinOneString(random);
      else ruins.ruin(random);
      ruins.recreate(random);
      if (ruins.cost() > limit) ruins.rollback();
      else {
        ruins.commit();
        this.offer(ruins, search);
      }
    }
  }

  private tryMoves(search: Search<Solution>, temperatureShare: number): void {
    const { moves } = this;
    const { random } = search;
    let threshold = 0;
    for (let step = 0; step < MOVES_PER_ITERATION; step++) {
      if (step % MOVES_PER_THRESHOLD === 0) threshold = drawThreshold(temperatureShare * this.temperature, random);
      if (moves.proposeWithin(threshold, random) < Infinity) moves.apply();
    }
    this.offer(moves, search);
  }

  private offer(state: RouteRuinAndRecreate<Solution> | RouteMoves<Solution>, search: Search<Solution>): void {
    const { longest } = state.evaluator;
    const mayBeBetter = this.network.secondCosts
      ? !exceeds(longest, this.upperBound)
      : exceeds(this.upperBound, longest);
    if (mayBeBetter && search.offer(state)) this.upperBound = longest;
  }
}
