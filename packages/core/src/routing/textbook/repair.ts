import type { Random } from "../../random.js";
import type { Search } from "../../search/solver.js";
import { type Codec, type Network, travel } from "../network.js";
import { NeighbourLists } from "../state/neighbour-lists.js";
import { RouteMoves } from "./moves.js";

const MOVES_PER_ITERATION = 200;
/** After this many iterations without progress, lengths no longer count, and only closed arcs do. */
const DESCENT_ITERATIONS = 5;
/** How often a move may add a closed arc. More leaves a dead end sooner, and undoes more of the work. */
const NOISE_RATE = 0.01;
/** How often a move is at a closed arc. The others change the rest of the routes, which opens new ways. */
const FOCUS_RATE = 0.7;

/**
 * Takes routes off closed arcs by a focused random walk, as in min-conflicts: each move replaces one of them, most
 * often by another, until one is replaced by a road.
 */
export class RouteRepair<Solution> {
  private readonly moves: RouteMoves<Solution>;
  private fewest = Infinity;
  private stalled = 0;

  constructor(
    private readonly network: Network,
    codec: Codec<Solution>,
    start: Solution,
  ) {
    this.moves = new RouteMoves(network, codec);
    this.moves.load(start);
  }

  solution(): Solution {
    return this.moves.solution();
  }

  /** Says whether it found feasible routes, and offers them. A later call goes on from where this one ends. */
  async leaveMissingRoads(search: Search<Solution>): Promise<boolean> {
    const isDone = (): boolean => this.moves.objective() !== undefined;
    while (!isDone() && (await search.next())) {
      this.walk(isDone, search.random);
      const migrant = search.takeMigrant();
      if (migrant) this.moves.load(migrant);
    }
    search.offer(this.moves);
    return isDone();
  }

  /** Gives up after `patience` iterations without progress. */
  async leaveSentinels(search: Search<Solution>, patience: number): Promise<void> {
    const isDone = (): boolean => this.moves.arrays.closedArcs.size === 0;
    while (!isDone() && this.stalled < patience && (await search.next())) {
      this.walk(isDone, search.random);
      search.offer(this.moves);
    }
  }

  private walk(isDone: () => boolean, random: Random): void {
    const { moves, network } = this;
    const { arrays } = moves;
    const { closedArcs } = arrays;
    const { stopLength } = NeighbourLists.of(network);
    const isDescent = this.stalled++ < DESCENT_ITERATIONS;
    moves.evaluator.setSoftness(isDescent ? stopLength : 10 * moves.evaluator.longest);
    for (let step = 0; step < MOVES_PER_ITERATION && closedArcs.size > 0; step++) {
      const head = closedArcs.pick(random);
      const penalty = travel(network, arrays.before(head), head);
      const limit = isDescent ? stopLength : (random.chance(NOISE_RATE) ? 1.5 : 0.5) * penalty;
      const change =
        isDescent || random.chance(FOCUS_RATE)
          ? moves.proposeAt(head, limit, random)
          : moves.proposeWithin(0.5 * penalty, random);
      if (change === Infinity) continue;
      moves.apply();
      if (isDone()) return;
      if (closedArcs.size < this.fewest) [this.fewest, this.stalled] = [closedArcs.size, 0];
    }
  }
}
