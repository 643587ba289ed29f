import { toLpText } from "../ilp/lp-text.js";
import { wholeBetween } from "../input/domain.js";
import { Field } from "../input/field.js";
import { Reader, type Source } from "../input/reader.js";
import { checkSetting, type NumberSetting, readSettings, type SettingValues } from "../input/settings.js";
import { now } from "../search/clock.js";
import { Random } from "../search/random.js";
import { checkMethod, methodsOf } from "../solve/methods.js";
import type { Result, SolveOptions } from "../solve/options.js";
import { solve } from "../solve/solve.js";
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
  solve(instance: Instance, options?: SolveOptions<Instance, Solution>): Promise<Result<Solution>>;
  /** What to draw for a feasible solution. */
  picture(instance: Instance, solution: Solution): Picture;
  /** The linear model of the first criterion, in the LP file format. */
  exportModel(instance: Instance): string;
}

/** Registered, so that it is the same key in every copy of this package. */
const DEFINITION = Symbol.for("@opt/core definition");

/** For threads, experiments and the conformance kit. */
export function definitionOf<Instance, Solution>(
  problem: Problem<Instance, Solution>,
): Definition<Instance, Solution, unknown> {
  return Reflect.get(problem, DEFINITION);
}

/** The instances that were parsed with `readOnly`, and what they are instances of. */
const readOnlyInstances = new WeakMap<object, object>();

export function checkInstance<Instance, Solution, Data>(
  definition: Definition<Instance, Solution, Data>,
  instance: Instance,
): Instance {
  if (readOnlyInstances.get(instance as object) === definition) return instance;
  const field = new Field(instance, "instance");
  definition.checkInstance(field);
  for (const [name, rule] of Object.entries(definition.statement.rules)) {
    if (field.get(name).isPresent()) checkSetting(rule, field.get(name));
  }
  return instance;
}

/** Assembles a package's public surface from its parts. */
export function defineProblem<Instance extends object, Solution, Data>(
  definition: Definition<Instance, Solution, Data>,
): Problem<Instance, Solution> {
  const { statement, openingKeywords } = definition;
  const checked = (instance: Instance): Instance => checkInstance(definition, instance);

  function checkedSolution(instance: Instance, solution: Solution): Solution {
    definition.checkSolution(new Field(solution, "solution"), instance);
    return solution;
  }

  function judge(instance: Instance, solution: Solution): Verdict {
    const { objective, violations, details } = definition.validate(instance, checkedSolution(instance, solution));
    return { feasible: violations.length === 0, objective, violations, ...(details && { details }) };
  }

  const problem: Problem<Instance, Solution> = {
    ...statement,
    methods: Object.entries(methodsOf(definition)).map(([name, { summary, parameters = {}, exact = false }]) => ({
      name,
      summary,
      parameters,
      exact,
    })),
    parse(source, { name = "instance", rules, readOnly, onRemark } = {}) {
      const chosenRules = readSettings("rule", statement.name, statement.rules, rules);
      const read = Reader.read(source, name, definition.readInstance, openingKeywords?.instance, onRemark);
      const instance = { ...read, ...chosenRules };
      if (readOnly) readOnlyInstances.set(instance, definition);
      return instance;
    },
    parseSolution(instance, source, { name = "solution" } = {}) {
      checked(instance);
      return Reader.read(
        source,
        name,
        (reader) => definition.readSolution(reader, instance),
        openingKeywords?.solution,
      );
    },
    format: (instance, solution) => definition.formatSolution(checked(instance), checkedSolution(instance, solution)),
    formatInstance: (instance) => definition.formatInstance(checked(instance)),
    validate: (instance, solution) => judge(checked(instance), solution),
    generate({ size = "small", seed = 1 } = {}) {
      new Field(seed, "seed").number(wholeBetween(0, Number.MAX_SAFE_INTEGER));
      return definition.generate(new Field(size, "size").oneOf(SIZES), new Random(seed));
    },
    async solve(instance, options = {}) {
      const startedAt = now();
      if (typeof options?.method === "string") checkMethod(problem, options.method);
      return solve(definition, checked(instance), (solution) => judge(instance, solution), options, startedAt);
    },
    picture(instance, solution) {
      const [violation] = judge(checked(instance), solution).violations;
      if (violation) new Field(solution, "solution").fail(`only a feasible one can be drawn, and ${violation}`);
      return definition.picture(instance, solution);
    },
    exportModel: (instance) => toLpText(definition, definition.prepare(checked(instance))),
  };
  return Object.defineProperty(problem, DEFINITION, { value: definition });
}
