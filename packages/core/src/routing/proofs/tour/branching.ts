import { range } from "../../../structures/arrays.js";
import type { Separation } from "./cuts/separation.js";
import type { EdgeProgram } from "./edge-program.js";

/** The edges and the sets that are tried at a node, and the pivots that each side gets. */
const PROBED_EDGES = 6;
const PROBED_SETS = 6;
const PROBE_PIVOTS = 30;
/** A set is tried if its border is crossed within this of three times. */
const SET_WINDOW = 0.7;
/** In the score of a branching, the weight of its weaker side beside that of its stronger. */
const WEAKER_WEIGHT = 10;
/** An edge that has not been tried is expected to score this many times its cost. */
const UNTRIED_SCORE = 2;

/** One side of a branching. */
export interface Branching {
  apply(): void;
  undo(): void;
}

/** Strong branching (Applegate, Bixby, Chvátal and Cook, 1995): an edge is used or not, or a set is entered once or more often. */
export class StrongBranching {
  /** By column: what branching on the edge scored when it was last tried. */
  private readonly scores = new Map<number, number>();

  constructor(
    private readonly program: EdgeProgram,
    private readonly separation: Separation,
  ) {}

  /** The two sides, that with the lower bound first. There are none if every edge is fixed. */
  choose(cutoff: number): Branching[] {
    const { lp } = this.program;
    const before = lp.objective;
    const [edges, sets] = [this.candidateEdges(), this.candidateSets()];
    this.separation.removeSlackCuts();
    const candidates = [
      ...edges.map((column) => this.onEdge(column)),
      ...sets.slice(0, lp.room).map((set) => this.onSet(set)),
    ];
    let [best, highest]: [Branching[], number] = [candidates[0] ?? [], -Infinity];
    for (const [index, sides] of candidates.entries()) {
      const [first, second] = sides.map(({ apply }) => lp.probe(apply, cutoff, PROBE_PIVOTS) - before);
      sides[0].undo();
      const score = WEAKER_WEIGHT * Math.min(first, second) + Math.max(first, second);
      if (index < edges.length) this.scores.set(edges[index], score);
      if (score > highest) [best, highest] = [first <= second ? sides : sides.toReversed(), score];
    }
    return best;
  }

  /** The fractional edges that promise most. A tour that rounding has left open has one of its own edges instead. */
  private candidateEdges(): number[] {
    const { lp, graph, ends } = this.program;
    const isFree = (column: number): boolean => lp.lowerOf(column) < lp.upperOf(column);
    const fractional = this.program.fractionalEdges().filter(isFree);
    if (fractional.length === 0) {
      const free = range(lp.columnCount).filter(isFree);
      return free.sort((one, other) => lp.valueOf(other) - lp.valueOf(one)).slice(0, 1);
    }
    const promise = (column: number): number =>
      Math.min(lp.valueOf(column), 1 - lp.valueOf(column)) *
      (this.scores.get(column) ?? UNTRIED_SCORE * graph.cost(...ends[column]));
    return fractional.sort((one, other) => promise(other) - promise(one)).slice(0, PROBED_EDGES);
  }

  /** The handles and teeth of the program's combs. */
  private candidateSets(): (readonly number[])[] {
    return [...this.program.cuts.values()]
      .flatMap(({ sets }) => (sets.length > 1 ? sets.filter((set) => set.length > 2) : []))
      .map((set) => ({ set, distance: Math.abs(this.program.valueOf([set]) - 3) }))
      .filter(({ distance }) => distance < SET_WINDOW)
      .sort((one, other) => one.distance - other.distance)
      .slice(0, PROBED_SETS)
      .map(({ set }) => set);
  }

  private onEdge(column: number): Branching[] {
    const { lp } = this.program;
    return [1, 0].map((value) => ({
      apply: () => lp.setBounds(column, value, value),
      undo: () => lp.setBounds(column, 0, 1),
    }));
  }

  /** A tour crosses a border an even number of times, and at most twice for each node inside. */
  private onSet(set: readonly number[]): Branching[] {
    const { lp } = this.program;
    const { keptRows } = this.separation;
    const row = this.program.addCut({ sets: [set], least: 2 });
    const side = (least: number, most: number): Branching => ({
      apply() {
        keptRows.add(row);
        lp.setRowBounds(row, least, most);
      },
      undo() {
        keptRows.delete(row);
        lp.setRowBounds(row, 2, 2 * set.length);
      },
    });
    return [side(2, 2), side(4, 2 * set.length)];
  }
}
