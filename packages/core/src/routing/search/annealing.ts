import { geometricDecay } from "../../components/cooling.js";
import { exceeds } from "../../numbers/rounding.js";
import type { Search } from "../../search/solver.js";
import type { Codec, Network, Routes } from "../network.js";
import { drawAllowance, MOVES_PER_ALLOWANCE } from "./allowance.js";
import { RouteMoves } from "./moves.js";
import { StringRemoval } from "./string-removal.js";
import { unitOf } from "./terrain.js";
import { Vicinity } from "./vicinity.js";

const RUINS_PER_ITERATION = 4;
const MOVES_PER_ITERATION = 200;
/** The iterations of one turn of ruins. Longer turns spend less on handing the routes over, and mix less well. */
const RUIN_TURN = 24;
/** The iterations of one turn of moves, without pairs and with them: pairs forbid most moves. */
const [MOVE_TURN, PAIRED_MOVE_TURN] = [12, 6];
/** The moves' share of the temperature. A ruin mends much of what it breaks; moves as hot would melt the routes. */
const MOVE_TEMPERATURE = 0.4;
/** The softness of the maximum, in temperatures. Less presses harder on the longest route, and stiffens the search. */
const [SOFTNESS, PAIRED_SOFTNESS] = [4, 10];
/** With fewer iterations of ruins than this for each job in the whole budget, the search is cooler in proportion. */
const AMPLE_ITERATIONS_PER_JOB = 2;

/** Temperatures are in arcs (see `unitOf`). The cooling ends after `iterations`, or with the budget if that is sooner. */
export interface Cooling {
  readonly start: number;
  readonly end: number;
  readonly iterations: number;
  /** Set to start over from another worker's solution whenever that is the best. */
  readonly adoptsMigrants?: boolean;
  /** Set for small ruins and hotter moves. Where near stops share no neighbours, a large ruin is hardly ever mended. */
  readonly smallSteps?: boolean;
  /** With one, the second criterion is lowered instead, and every route stays within this length. */
  readonly ceiling?: number;
}

/**
 * Simulated annealing that takes turns between two kinds of step. String removals regroup the stops of an area; moves
 * of whole stretches change how long routes are laid out, which removing a few stops cannot.
 */
export class RouteAnnealing<Solution> {
  private readonly ruins: StringRemoval<Solution>;
  private readonly moves: RouteMoves<Solution>;
  private temperature = 0;
  private lastProgress = 0;
  private turnShare = Infinity;
  /** The longest route of the best solution. Only a state that reaches it is worth an offer. */
  private record = Infinity;

  constructor(
    private readonly network: Network,
    codec: Codec<Solution>,
    private readonly wholeSearch: Pick<Search<Solution>, "progress">,
  ) {
    this.ruins = new StringRemoval(network, codec);
    this.moves = new RouteMoves(network, codec);
  }

  async run(start: Routes, search: Search<Solution>, cooling: Cooling): Promise<void> {
    const { ceiling = Infinity, smallSteps = false } = cooling;
    const { ruins, moves } = this;
    const moveTurn = ceiling < Infinity ? 0 : this.network.hasPairs ? PAIRED_MOVE_TURN : MOVE_TURN;
    const { stopLength } = Vicinity.of(this.network);
    ruins.balance.ceiling = ceiling;
    ruins.loadRoutes(start);
    for (let spent = 0; spent < cooling.iterations; spent += RUIN_TURN + moveTurn) {
      if (cooling.adoptsMigrants) this.adoptMigrant(search);
      const progress = Math.max(spent / cooling.iterations, search.progress());
      const scheduled = unitOf(this.network, ruins.routes()) * geometricDecay(cooling.start, cooling.end, progress);
      const heat = this.affordableHeat();
      this.temperature = heat * scheduled;
      // The shorter the time, the nearer the softness stays to a stop's length, which suits a plain descent.
      const softness = geometricDecay(
        stopLength,
        scheduled * (this.network.hasPairs ? PAIRED_SOFTNESS : SOFTNESS),
        heat,
      );
      this.record = search.best()?.objective[0] ?? Infinity;
      ruins.balance.soften(softness);
      for (let iteration = 0; iteration < RUIN_TURN; iteration++) {
        if (!(await search.next())) return;
        this.tryRuins(search, smallSteps);
      }
      this.timeTurn();
      if (moveTurn === 0) continue;
      moves.loadRoutes(ruins.routes());
      moves.balance.soften(softness);
      for (let iteration = 0; iteration < moveTurn; iteration++) {
        if (!(await search.next())) return;
        this.tryMoves(search, smallSteps ? 1 : MOVE_TEMPERATURE);
      }
      ruins.loadRoutes(moves.routes());
    }
  }

  /** Where the last run ended. */
  routes(): Routes {
    return this.ruins.routes();
  }

  /** The share of the temperatures that is used: a search that has no time to rebuild a solution must not melt it. */
  affordableHeat(): number {
    const expectedIterations = RUIN_TURN / this.turnShare;
    return Math.min(1, expectedIterations / (AMPLE_ITERATIONS_PER_JOB * this.network.jobs.length));
  }

  /** The first turns run before the code is compiled, so it is the quickest turn that tells the pace. */
  private timeTurn(): void {
    const progress = this.wholeSearch.progress();
    this.turnShare = Math.min(this.turnShare, progress - this.lastProgress);
    this.lastProgress = progress;
  }

  private adoptMigrant(search: Search<Solution>): void {
    const { ruins } = this;
    const rival = search.takeMigrant() && search.best();
    if (!rival) return;
    if (ruins.balance.ceiling < Infinity) ruins.balance.ceiling = rival.objective[0];
    ruins.load(rival.solution);
  }

  private tryRuins(search: Search<Solution>, smallSteps: boolean): void {
    const { ruins } = this;
    const { random } = search;
    for (let step = 0; step < RUINS_PER_ITERATION; step++) {
      const limit = ruins.cost() + drawAllowance(this.temperature, random);
      if (smallSteps) ruins.ruinLittle(random);
      else ruins.ruin(random);
      ruins.recreate(random);
      if (ruins.cost() > limit) ruins.rollback();
      else {
        ruins.commit();
        this.offer(ruins, search);
      }
    }
  }

  private tryMoves(search: Search<Solution>, heat: number): void {
    const { moves } = this;
    const { random } = search;
    let allowance = 0;
    for (let step = 0; step < MOVES_PER_ITERATION; step++) {
      if (step % MOVES_PER_ALLOWANCE === 0) allowance = drawAllowance(heat * this.temperature, random);
      if (moves.proposeWithin(allowance, random) < Infinity) moves.apply();
    }
    this.offer(moves, search);
  }

  private offer(state: StringRemoval<Solution> | RouteMoves<Solution>, search: Search<Solution>): void {
    const { longest } = state.balance;
    const mayBeBetter = this.network.secondCosts ? !exceeds(longest, this.record) : exceeds(this.record, longest);
    if (mayBeBetter && search.offer(state)) this.record = longest;
  }
}
