import { wholeBetween } from "../input/domain.js";
import { Field } from "../input/field.js";
import { toLpText } from "../model/lp-text.js";
import { withPlainRows } from "../numbers/flat-table.js";
import { type Definition, SIZES } from "../problem/definition.js";
import type { Problem } from "../problem/problem.js";
import { Random } from "../random.js";
import { now } from "../search/clock.js";
import { criteriaFor } from "../solution/objective.js";
import { CheckedInstance } from "./checked.js";
import { checkMethod, methodsOf } from "./methods.js";
import { readInstance } from "./read-instance.js";
import { SolutionReader } from "./read-solution.js";
import { solve } from "./solve.js";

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
  const { statement } = definition;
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
      const instance = readInstance(definition, source, options);
      const plainInstance = definition.flatTables ? withPlainRows(instance, options.readOnly === true) : instance;
      if (options.readOnly) CheckedInstance.trust(definition, instance, plainInstance);
      return plainInstance;
    },
    parseSolution(instance, source, options = {}) {
      checkOptionNames(options, ["name", "strict", "onRemark"]);
      return new SolutionReader(definition, check(instance), options.name ?? "solution").read(source, options);
    },
    format(instance, solution) {
      const checked = check(instance);
      return definition.formatSolution(checked.instance, checked.checkSolution(solution));
    },
    formatInstance: (instance) => definition.formatInstance(check(instance).plainInstance),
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
      return definition.picture(checked.plainInstance, solution);
    },
    exportModel(instance, { onRemark } = {}) {
      const checked = check(instance);
      const { data, units, infeasible } = checked.prepare();
      if (infeasible !== undefined) onRemark?.(`the instance is infeasible, and so is its model: ${infeasible}`);
      // The file is read by people too, so it keeps their units.
      return toLpText(
        { name: statement.name, criteria: criteriaFor(statement.criteria, instance) },
        definition.linearModel,
        units.describe() === "" ? data : definition.prepare(checked.instance),
        infeasible,
      );
    },
  };
  return Object.defineProperty(problem, DEFINITION, { value: definition });
}
