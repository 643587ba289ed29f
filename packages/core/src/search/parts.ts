import type { Random } from "../random.js";
import type { CandidateList } from "./candidate-list.js";
import type { ReleasedConstruction, ReleasedMoves } from "./released-names.js";
import type { Candidate, Search } from "./solver.js";

// A member is optional here only because it may be given under its released name. The frameworks need them all.

/** Builds a solution one decision at a time. */
export type Construction<Solution> = ReleasedConstruction<Solution> & {
  /** The components are numbered below this. */
  readonly componentCount?: number;
  /** Starts again from nothing. */
  restart(random: Random): void;
  /** Adds the candidates of the next step. With none, the solution is complete. */
  listOptions(candidates: CandidateList): void;
  take(choice: number): void;
  /** It may break a rule that the state's cost penalises. */
  solution(): Solution;
  /**
   * The solution components (Hoos and Stützle, 2004) of `solution`, such as its arcs. Ants mark them, and `ga` compares
   * solutions by them, so two solutions that differ in what matters must differ in these.
   */
  componentsOf?(solution: Solution): ArrayLike<number>;
};

/** A solution that changes in place. */
export interface State<Solution> extends Candidate<Solution> {
  /** What the search minimises, in constant time: the objective, plus any tie-breaks and penalties. Always finite. */
  cost(): number;
  /** Takes any feasible solution, and whatever the construction, the crossover or `solution()` gives. */
  load(solution: Solution): void;
}

export interface Moves<Solution> extends State<Solution>, ReleasedMoves {
  /** The number of things that can move, at least 1. Patience and tabu tenure grow with it. */
  readonly size: number;
  /**
   * Draws a move, and returns the change in cost that it would make: infinite if it is not allowed, or moves nothing.
   * The state stays as it is, and the same draws give the same move.
   */
  propose(random: Random): number;
  /** Makes the move that was proposed last. */
  apply(): void;
  /** Every thing that the last proposal moves, such as both ends of a swap, each from 0 to `size` - 1. */
  tabuAttributes?(): ArrayLike<number>;
}

export interface RuinAndRecreate<Solution> extends State<Solution> {
  ruin(random: Random): void;
  recreate(random: Random): void;
  commit(): void;
  /** Returns to the last `commit` or `load`. */
  rollback(): void;
}

/** A child of two parents, which it leaves unchanged. */
export type Crossover<Solution> = (firstParent: Solution, secondParent: Solution, random: Random) => Solution;

/** Defaults that suit a problem better than the framework's, by method and parameter. */
export type Tuning = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** How a problem describes itself to the search frameworks. */
export interface SearchParts<Data, Solution> {
  construction(data: Data): Construction<Solution>;
  moves(data: Data): Moves<Solution>;
  crossover(data: Data): Crossover<Solution>;
  readonly ruinAndRecreate?: (data: Data) => RuinAndRecreate<Solution>;
  /**
   * Where no construction can promise to keep the rules: makes a first solution feasible, as far as the budget goes.
   * `greedy` runs it too, so it searches on the violations alone, with no annealing.
   */
  repair?(data: Data, solution: Solution, search: Search<Solution>): Promise<Solution>;
  readonly tuning?: Tuning;
}
