import type { Source } from "../input/reader.js";
import type { NumberSetting, SettingValues } from "../input/settings.js";
import type { Picture } from "../solution/picture.js";
import type { Verdict } from "../solution/verdict.js";
import type { Size, Statement } from "./definition.js";
import type { Result, SolveOptions } from "./options.js";

export interface ParseOptions {
  /** What errors call the text, such as its file name. */
  readonly name?: string;
  readonly rules?: SettingValues;
  /** A promise never to change the instance. It was checked as it was read, so no later call checks it again. */
  readonly readOnly?: boolean;
  /** Hears of what was not taken as it is written, such as a huge entry that is read as a missing road. */
  readonly onRemark?: (remark: string) => void;
}

export interface SolutionOptions extends Pick<ParseOptions, "name"> {
  /** Reads the judge's format and nothing else. */
  readonly strict?: boolean;
  /** Hears how the text differs from the judge's format, and of a total in it that is not the objective. */
  readonly onRemark?: (remark: string) => void;
}

export interface GenerateOptions {
  /** Default `small`. */
  readonly size?: Size;
  /** Default 1. */
  readonly seed?: number;
}

export interface Method {
  readonly name: string;
  readonly summary: string;
  readonly parameters: Readonly<Record<string, NumberSetting>>;
  /** True for a method that solves a model, so that its answer owes nothing to luck. */
  readonly exact: boolean;
}

/** A problem as its users see it. Every function checks its arguments, and may be called without the object. */
export interface Problem<Instance = unknown, Solution = unknown> extends Statement {
  readonly methods: readonly Method[];
  parse(source: Source, options?: ParseOptions): Instance;
  parseSolution(instance: Instance, source: Source, options?: SolutionOptions): Solution;
  format(instance: Instance, solution: Solution): string;
  /** The course's format has no place for rules, so they are left out. */
  formatInstance(instance: Instance): string;
  validate(instance: Instance, solution: Solution): Verdict;
  generate(options?: GenerateOptions): Instance;
  solve<Name extends string = string>(
    instance: Instance,
    options?: SolveOptions<Instance, Solution, Name>,
  ): Promise<Result<Solution>>;
  /** What to draw for a feasible solution. */
  picture(instance: Instance, solution: Solution): Picture;
  /** The linear model of the first criterion, in the LP file format. `onRemark` hears why it is infeasible, if that is known. */
  exportModel(instance: Instance, options?: Pick<ParseOptions, "onRemark">): string;
}
