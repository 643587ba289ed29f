import fc from "fast-check";
import type { Problem } from "../problem/problem.js";
import type { Scored } from "../search/solver.js";
import { compareObjectives } from "../solution/objective.js";
import type { Verdict } from "../solution/verdict.js";
import { CheckedInstance } from "../solve/checked.js";
import { definitionOf } from "../solve/define-problem.js";
import { everyChoice } from "./enumeration.js";

/** What the conformance kit needs to know of a problem. */
export interface Fixtures<Instance, Solution> {
  /** The example's optimum. */
  readonly exampleObjective: readonly number[];
  /** Instances small enough for `everySolution`, feasible or not. The kit sets the rules. */
  readonly tiny: fc.Arbitrary<Instance>;
  /** Tiny instances that must not be left to chance: one item, idle vehicles, zeros, decimals, no feasible answer. */
  readonly awkward: Readonly<Record<string, Instance>>;
  /** Candidates that include an optimal solution if there is one. The validator weeds out the rest. */
  everySolution(instance: Instance): Iterable<Solution>;
  /**
   * Each way to break a rule. `change` is given a copy of a feasible solution, and returns nothing when it cannot
   * break this one. Some violation must then match `message`.
   */
  readonly breakages: Readonly<
    Record<string, { readonly message: RegExp; change(instance: Instance, solution: Solution): Solution | undefined }>
  >;
}

/** Every combination of a problem's rules. A numeric rule takes its default and one other value. */
function readingsOf(problem: Pick<Problem, "rules">): Record<string, string | number>[] {
  const choices = Object.entries(problem.rules).map(([name, rule]) => {
    const values = "choices" in rule ? rule.choices : [rule.default, rule.default + 3];
    return values.map((value): [string, string | number] => [name, value]);
  });
  return Array.from(everyChoice(choices), (entries) => Object.fromEntries(entries));
}

/** A problem, its fixtures, and the instances that the kit derives from them. */
export class Subject<Instance, Solution> {
  readonly readings: Record<string, string | number>[];
  /** Tiny instances under any rules. */
  readonly tiny: fc.Arbitrary<Instance>;
  /** The awkward instances under all rules. */
  readonly awkward: Instance[];
  private readonly optima = new Map<string, Scored<Solution> | undefined>();

  constructor(
    readonly problem: Problem<Instance, Solution>,
    readonly fixtures: Fixtures<Instance, Solution>,
  ) {
    this.readings = readingsOf(problem);
    const withRules = fc.tuple(fixtures.tiny, fc.constantFrom(...this.readings));
    // The clone has plain prototypes, which fast-check's records lack.
    this.tiny = withRules.map(([instance, rules]) => structuredClone({ ...instance, ...rules }));
    this.awkward = Object.values(fixtures.awkward).flatMap((instance) => this.underAllRules(instance));
  }

  underAllRules(instance: Instance): Instance[] {
    return this.readings.map((rules) => ({ ...instance, ...rules }));
  }

  /** The example and a generated instance, which are too large for a brute force, under all rules. */
  larger(): Instance[] {
    const { problem } = this;
    return [problem.parse(problem.example.instance), problem.generate({ size: "small" })].flatMap((instance) =>
      this.underAllRules(instance),
    );
  }

  /** Checks a property on `given` instances and on `runs` tiny ones. A failure prints the instance. */
  async forAll(given: Instance[], runs: number, check: (instance: Instance) => Promise<void> | void): Promise<void> {
    const examples = given.map((instance): [Instance] => [instance]);
    const property = fc.asyncProperty(this.tiny, async (instance) => check(instance));
    const seed = Number(process.env.OPT_TEST_SEED ?? 1);
    await fc.assert(property, { seed, examples, numRuns: runs + examples.length, endOnFailure: true });
  }

  /** Several laws meet the same instances, so each is searched once. */
  bruteForce(instance: Instance): Scored<Solution> | undefined {
    const key = JSON.stringify(instance);
    if (!this.optima.has(key)) this.optima.set(key, this.tryEverySolution(instance));
    return this.optima.get(key);
  }

  /** The validator alone. It takes numbers past the input's limit, such as Unix times in thousandths. */
  judge(instance: Instance, solution: Solution): Verdict {
    return CheckedInstance.unchecked(definitionOf(this.problem), instance).verdictOn(solution);
  }

  private tryEverySolution(instance: Instance): Scored<Solution> | undefined {
    let best: Scored<Solution> | undefined;
    const validator = CheckedInstance.unchecked(definitionOf(this.problem), instance);
    for (const solution of this.fixtures.everySolution(instance)) {
      const { feasible, objective } = validator.verdictOn(solution);
      if (feasible && (!best || compareObjectives(this.problem.criteria, objective, best.objective) < 0)) {
        best = { objective, solution: structuredClone(solution) };
      }
    }
    return best;
  }
}
