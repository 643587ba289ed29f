import { toLpText } from "../ilp/lp-text.js";
import { wholeBetween } from "../input/domain.js";
import { Field } from "../input/field.js";
import { Reader, type Source } from "../input/reader.js";
import { type NumberSetting, readSettings, type SettingValues } from "../input/settings.js";
import { now } from "../search/clock.js";
import { Random } from "../search/random.js";
import { checkMethod, methodsOf } from "../solve/methods.js";
import type { Result, SolveOptions } from "../solve/options.js";
import { solve } from "../solve/solve.js";
import { CheckedInstance } from "./checked.js";
import { type Definition, SIZES, type Size, type Statement } from "./definition.js";
import type { Picture } from "./picture.js";
import type { Verdict } from "./verdict.js";

export interface ParseOptions {
  /** What errors call the text, such as its file name. */
  readonly name?: string;
  readonly rules?: SettingValues;
  /** A promise never to change the instance. It was checked as it was read, so no later call checks it again. */
  readonly readOnly?: boolean;
  /** Hears of what was not taken as it is written, such as a huge entry that is read as a missing road. */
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
  parseSolution(instance: Instance, source: Source, options?: Pick<ParseOptions, "name">): Solution;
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

/** Registered, so that it is the same key in every copy of this package. */
const DEFINITION = Symbol.for("@opt/core definition");

/** For threads, experiments and the conformance kit. */
export function definitionOf<Instance, Solution>(
  problem: Problem<Instance, Solution>,
): Definition<Instance, Solution, unknown> {
  return Reflect.get(problem, DEFINITION);
}

/** A misspelt option would be left at its default in silence, and so would a rule that is given as an option. */
function checkOptionNames(options: object, names: readonly string[], rules: object = {}): void {
  Field.checkKeys(options, "options", (field) => {
    for (const name of names) field.get(name);
    const rule = Object.keys(rules).find((name) => !names.includes(name) && name in options);
    if (rule) field.get(rule).fail(`a rule goes into options.rules, as in { rules: { ${rule}: … } }`);
  });
}

/** Assembles a package's public surface from its parts. */
export function defineProblem<Instance extends object, Solution, Data>(
  definition: Definition<Instance, Solution, Data>,
): Problem<Instance, Solution> {
  const { statement, openingKeywords } = definition;
  const check = (instance: Instance): CheckedInstance<Instance, Solution, Data> =>
    CheckedInstance.of(definition, instance);

  const problem: Problem<Instance, Solution> = {
    ...statement,
    methods: Object.entries(methodsOf(definition)).map(([name, { summary, parameters = {}, exact = false }]) => ({
      name,
      summary,
      parameters,
      exact,
    })),
    parse(source, options = {}) {
      checkOptionNames(options, ["name", "rules", "readOnly", "onRemark"], statement.rules);
      const { name = "instance", rules, readOnly, onRemark } = options;
      const chosenRules = readSettings("rule", statement.name, statement.rules, rules);
      const read = Reader.read(source, name, definition.readInstance, openingKeywords?.instance, onRemark);
      const instance = { ...read, ...chosenRules };
      if (readOnly) CheckedInstance.trust(definition, instance);
      return instance;
    },
    parseSolution(instance, source, { name = "solution" } = {}) {
      const checked = check(instance);
      return Reader.read(
        source,
        name,
        (reader) => definition.readSolution(reader, checked.instance),
        openingKeywords?.solution,
      );
    },
    format(instance, solution) {
      const checked = check(instance);
      return definition.formatSolution(checked.instance, checked.checkSolution(solution));
    },
    formatInstance: (instance) => definition.formatInstance(check(instance).instance),
    validate: (instance, solution) => check(instance).judge(solution),
    generate(options = {}) {
      checkOptionNames(options, ["size", "seed"]);
      const { size = "small", seed = 1 } = options;
      new Field(seed, "seed").number(wholeBetween(0, Number.MAX_SAFE_INTEGER));
      return definition.generate(new Field(size, "size").oneOf(SIZES), new Random(seed));
    },
    async solve(instance, options = {}) {
      const startedAt = now();
      if (typeof options?.method === "string") checkMethod(problem, options.method);
      return solve(definition, check(instance), options, startedAt);
    },
    picture(instance, solution) {
      const checked = check(instance);
      const [violation] = checked.judge(solution).violations;
      if (violation) new Field(solution, "solution").fail(`only a feasible one can be drawn, and ${violation}`);
      return definition.picture(checked.instance, solution);
    },
    exportModel(instance, { onRemark } = {}) {
      const checked = check(instance);
      const { data, units, infeasible } = checked.prepare();
      if (infeasible !== undefined) onRemark?.(`the instance is infeasible, and so is its model: ${infeasible}`);
      // The file is read by people too, so it keeps their units.
      return toLpText(definition, units.describe() === "" ? data : definition.prepare(checked.instance), infeasible);
    },
  };
  return Object.defineProperty(problem, DEFINITION, { value: definition });
}
