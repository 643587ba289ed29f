import { drawThreshold, GeometricCooling, geometricDecay, type Search, sumOf } from "@opt/core";
import { annealInTurns, MOVES_PER_THRESHOLD, NeighbourLists, type Turn } from "@opt/core/internal";
import { travel } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { codec, DOOR, type ProblemData } from "../prepare.js";
import type { PenaltyWeights } from "../state/penalty-weights.js";
import { PickingMoves } from "../textbook/moves.js";
import { PickingRuinAndRecreate } from "../textbook/ruin-and-recreate.js";

const [RUINS_PER_ITERATION, MOVES_PER_ITERATION] = [3, 250];
/** The iterations of a turn. Longer turns spend less on handing the tour over, and mix less well. */
const [RUIN_TURN, MOVE_TURN] = [8, 40];
/** The share of the time for which a product may be short, at first and at last. */
const [FIRST_SHORT_SHARE, LAST_SHORT_SHARE] = [0.6, 0.1];

/** One annealing run, over the whole budget of its phase. Temperatures are in mean arcs. */
interface RunSettings {
  readonly start: number;
  readonly end: number;
  /** Whether every step must gather the whole order. */
  readonly isStrict: boolean;
}

/**
 * Simulated annealing that takes turns between ruins and moves. With dozens of products nearly used up, hardly an
 * exchange keeps the order whole, so the search may run short, at an adaptive penalty.
 */
export class PickingAnnealing {
  private readonly ruins: PickingRuinAndRecreate;
  private readonly moves: PickingMoves;
  private temperature = 0;
  private shortShare = 0;

  constructor(
    private readonly data: ProblemData,
    private readonly weights: PenaltyWeights,
  ) {
    this.ruins = new PickingRuinAndRecreate(data, this.weights);
    this.moves = new PickingMoves(data, this.weights);
  }

  /** Returns where it ended, with the order made whole. */
  async run(start: Solution, search: Search<Solution>, settings: RunSettings): Promise<Solution> {
    const { ruins, moves } = this;
    this.weights.isStrict = settings.isStrict;
    ruins.load(start);
    const turns: Turn[] = [
      { iterations: RUIN_TURN, iterate: () => this.tryRuins(search), end: () => moves.load(ruins.solution()) },
      { iterations: MOVE_TURN, iterate: () => this.tryMoves(search), end: () => ruins.load(moves.solution()) },
    ];
    const cooling = new GeometricCooling(settings.start, settings.end);
    await annealInTurns(turns, search, cooling, () => {
      this.temperature = this.meanArc(search) * cooling.temperature;
      this.shortShare = geometricDecay(FIRST_SHORT_SHARE, LAST_SHORT_SHARE, search.progress());
    });
    ruins.complete(search.random);
    ruins.bridgeClosedArcs(search.random);
    search.offer(ruins);
    return ruins.solution();
  }

  private tryRuins(search: Search<Solution>): void {
    const { ruins, weights } = this;
    const { random } = search;
    for (let step = 0; step < RUINS_PER_ITERATION; step++) {
      const limit = ruins.cost() + drawThreshold(this.temperature, random);
      ruins.ruin(random);
      ruins.recreate(random, limit);
      if (ruins.cost() > limit) ruins.rollback();
      else {
        ruins.commit();
        search.offer(ruins);
      }
    }
    if (!weights.isStrict) weights.adjust(ruins.coverage, this.shortShare);
  }

  private tryMoves(search: Search<Solution>): void {
    const { moves, weights } = this;
    const { random } = search;
    let threshold = 0;
    for (let step = 0; step < MOVES_PER_ITERATION; step++) {
      if (step % MOVES_PER_THRESHOLD === 0) threshold = drawThreshold(this.temperature, random);
      if (moves.proposeWithin(threshold, random) < Infinity) moves.apply();
    }
    search.offer(moves);
    if (!weights.isStrict) weights.adjust(moves.coverage, this.shortShare);
    moves.updatePenalty();
  }

  /** Of the best tour, closed arcs aside. */
  private meanArc(search: Search<Solution>): number {
    const { data } = this;
    const { closedAbove, stopLength } = NeighbourLists.of(data);
    const [tour] = codec.toRoutes(search.best()?.solution ?? { shelves: [] });
    const arcs = [DOOR, ...tour]
      .map((point, place) => travel(data, point, tour[place] ?? DOOR))
      .filter((length) => length <= closedAbove);
    return sumOf(arcs) / arcs.length || stopLength;
  }
}
