import type { AnswerLayout } from "../input/answers/layout.js";
import type { Field } from "../input/field.js";
import type { Reader } from "../input/reader.js";
import type { Setting, SettingValues } from "../input/settings.js";
import type { ConstraintModel } from "../model/constraint-model.js";
import type { Formulate } from "../model/formulation.js";
import type { LinearModel } from "../model/model.js";
import type { Arithmetics } from "../numbers/arithmetic.js";
import type { Measures } from "../numbers/measure.js";
import type { Random } from "../random.js";
import type { SearchParts } from "../search/parts.js";
import type { Solver } from "../search/solver.js";
import type { Criterion, Objective } from "../solution/objective.js";
import type { Picture } from "../solution/picture.js";
import type { Findings } from "../solution/verdict.js";

export const SIZES = ["tiny", "small", "medium", "large", "max"] as const;
/** `tiny` can be solved by brute force; `max` is the largest that the statement allows. */
export type Size = (typeof SIZES)[number];

/** A problem in words. */
export interface Statement {
  readonly name: string;
  /** Its number in the course, if it has one. */
  readonly number?: number;
  /** One line, for `opt list`. */
  readonly summary: string;
  readonly description: string;
  readonly inputFormat: string;
  readonly outputFormat: string;
  /** The texts of the files in `examples/`. */
  readonly example: { readonly instance: string; readonly solution: string };
  readonly criteria: readonly Criterion[];
  /** Other readings of the statement. Each is an optional field of the instance, under the same name. */
  readonly rules: Readonly<Record<string, Setting>>;
}

/** How a problem is solved. All of it works on `Data`, never on the instance, so the validator shares nothing with it. */
export interface Solving<Instance, Solution, Data> {
  /**
   * The instance as flat arrays, in about the time of one pass over it. The result is cloned for each thread: it holds
   * no class or function, and its large arrays come from `sharedFloat64` or `sharedInt32`, which are not copied.
   * With `measures`, the instance comes in whole units, unless it has too many digits or is to be exported.
   */
  prepare(instance: Instance): Data;
  /** What the search frameworks need. They give `greedy`, `hill-climbing`, `sa`, `tabu`, `ga`, `aco` and `lns`. */
  readonly parts: SearchParts<Data, Solution>;
  /** Gives `ilp` and `opt export`. */
  readonly linearModel: Formulate<Data, Solution, LinearModel>;
  /** Gives `cp`. */
  readonly constraintModel: Formulate<Data, Solution, ConstraintModel>;
  /** `auto`, and any other solver of the problem's own, by name. */
  readonly solvers: { readonly auto: Solver<Data, Solution> } & Readonly<Record<string, Solver<Data, Solution>>>;
}

/** All that a package tells core about its problem. */
export interface Definition<Instance, Solution, Data> extends Solving<Instance, Solution, Data> {
  readonly statement: Statement;
  /** `import.meta.url` of the module that exports `problem`. Threads load the solvers from there. */
  readonly moduleUrl: string;
  /** The words, in capitals, that open the two texts, in a format that has them. Any other opening text is a title. */
  readonly openingKeywords?: { readonly instance: string; readonly solution: string };

  /** Which numbers have one unit. With them, decimals are exact, and sums that would not be are refused. */
  readonly measures?: Measures<Instance>;

  /**
   * Has the tables that are fields of the instance read in one pass into shared memory. Their rows may then be typed
   * arrays, which `readInstance`, `prepare`, `validate` and the functions on solutions must only index.
   */
  readonly flatTables?: boolean;

  /** `rules` are those that the user chose. Core sets their fields. */
  readInstance(reader: Reader, rules?: SettingValues): Instance;
  /** Reads whatever has the format's shape, and leaves the rules to the validator. */
  readSolution(reader: Reader, instance: Instance): Solution;
  /** With it, an answer is also read as programs print it: with labels, without counts, numbered from 0. */
  answerLayout?(instance: Instance): AnswerLayout;
  /** Accepts exactly the plain objects that `readInstance` can return. Core checks the rules' fields. */
  checkInstance(instance: Field): void;
  /** Accepts exactly the plain objects that `readSolution` can return. */
  checkSolution(solution: Field, instance: Instance): void;
  formatInstance(instance: Instance): string;
  formatSolution(instance: Instance, solution: Solution): string;

  /** `arithmetics` has the sums and comparisons of each of the `measures`. */
  validate(instance: Instance, solution: Solution, arithmetics: Arithmetics): Findings;
  /** A feasible instance. */
  generate(size: Size, random: Random): Instance;
  picture(instance: Instance, solution: Solution): Picture;

  /**
   * An objective that no solution beats; it may leave the later criteria out. It runs before every method, so it takes
   * a few passes over the data at most. A costlier bound belongs in `auto`, through `search.proveBound`.
   */
  bound(data: Data): Objective;
  /** The argument behind `bound`. It completes "proved by …" in the result. */
  readonly boundArgument?: string;
  /** Why the instance has no solution, when a quick argument proves it. */
  whyInfeasible?(data: Data): string | undefined;
}
