import { geometricDecay, type Search, sumOf } from "@opt/core";
import { drawAllowance, MOVES_PER_ALLOWANCE, Vicinity } from "@opt/core/internal";
import { travel } from "@opt/core/routing";
import type { Solution } from "../types.js";
import { PickingMoves } from "./moves.js";
import { codec, DOOR, type Warehouse } from "./prepare.js";
import { Prices } from "./prices.js";
import { Reselection } from "./reselection.js";

const [RUINS_PER_ITERATION, MOVES_PER_ITERATION] = [3, 250];
/** The iterations of a turn. Longer turns spend less on handing the tour over, and mix less well. */
const [RUIN_TURN, MOVE_TURN] = [8, 40];
/** The share of the time for which a product may be short, at first and at last. */
const [FIRST_SHORT_SHARE, LAST_SHORT_SHARE] = [0.6, 0.1];

/** Temperatures are in mean arcs. The cooling ends after `iterations`, or with the budget if that is sooner. */
export interface Cooling {
  readonly start: number;
  readonly end: number;
  readonly iterations: number;
  /** Whether every step must gather the whole order. */
  readonly isStrict: boolean;
}

/**
 * Simulated annealing that takes turns between reselections and moves. With dozens of products nearly used up, hardly
 * an exchange keeps the order whole, so the search may run short, at prices that it learns as it goes.
 */
export class PickingAnnealing {
  private readonly prices: Prices;
  private readonly ruins: Reselection;
  private readonly moves: PickingMoves;
  private temperature = 0;
  private shortShare = 0;

  constructor(private readonly warehouse: Warehouse) {
    this.prices = new Prices(warehouse);
    this.ruins = new Reselection(warehouse, this.prices);
    this.moves = new PickingMoves(warehouse, this.prices);
  }

  /** Returns where it ended, with the order made whole. */
  async run(start: Solution, search: Search<Solution>, cooling: Cooling): Promise<Solution> {
    const { ruins, moves } = this;
    this.prices.isStrict = cooling.isStrict;
    ruins.load(start);
    for (let spent = 0; spent < cooling.iterations && (await search.next()); spent += RUIN_TURN + MOVE_TURN) {
      const progress = Math.max(spent / cooling.iterations, search.progress());
      this.temperature = this.meanArc(search) * geometricDecay(cooling.start, cooling.end, progress);
      this.shortShare = geometricDecay(FIRST_SHORT_SHARE, LAST_SHORT_SHARE, progress);
      for (let turn = 0; turn < RUIN_TURN && (await search.next()); turn++) this.tryRuins(search);
      moves.load(ruins.solution());
      for (let turn = 0; turn < MOVE_TURN && (await search.next()); turn++) this.tryMoves(search);
      ruins.load(moves.solution());
    }
    ruins.complete(search.random);
    ruins.bridgeClosedArcs(search.random);
    search.offer(ruins);
    return ruins.solution();
  }

  private tryRuins(search: Search<Solution>): void {
    const { ruins, prices } = this;
    const { random } = search;
    for (let step = 0; step < RUINS_PER_ITERATION; step++) {
      const limit = ruins.cost() + drawAllowance(this.temperature, random);
      ruins.ruin(random);
      ruins.recreate(random);
      if (ruins.cost() > limit) ruins.rollback();
      else {
        ruins.commit();
        search.offer(ruins);
      }
    }
    if (!prices.isStrict) prices.adjust(ruins.coverage, this.shortShare);
  }

  private tryMoves(search: Search<Solution>): void {
    const { moves, prices } = this;
    const { random } = search;
    let allowance = 0;
    for (let step = 0; step < MOVES_PER_ITERATION; step++) {
      if (step % MOVES_PER_ALLOWANCE === 0) allowance = drawAllowance(this.temperature, random);
      if (moves.proposeWithin(allowance, random) < Infinity) moves.apply();
    }
    search.offer(moves);
    if (!prices.isStrict) prices.adjust(moves.coverage, this.shortShare);
    moves.reprice();
  }

  /** Of the best tour, closed arcs aside. */
  private meanArc(search: Search<Solution>): number {
    const { warehouse } = this;
    const { closedAbove, stopLength } = Vicinity.of(warehouse);
    const [tour] = codec.toRoutes(search.best()?.solution ?? { shelves: [] });
    const arcs = [DOOR, ...tour]
      .map((point, place) => travel(warehouse, point, tour[place] ?? DOOR))
      .filter((length) => length <= closedAbove);
    return sumOf(arcs) / arcs.length || stopLength;
  }
}
