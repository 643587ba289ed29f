import { InputError } from "../errors.js";
import { Field } from "../input/field.js";
import { checkSetting } from "../input/settings.js";
import { type Arithmetics, arithmeticFor } from "../numbers/arithmetic.js";
import { LARGEST_SUM } from "../numbers/rounding.js";
import { type Surveys, surveyAll, withInfiniteRoads } from "../numbers/survey.js";
import { WholeUnits } from "../numbers/whole-units.js";
import type { Definition } from "../problem/definition.js";
import type { Verdict } from "../solution/verdict.js";

/** What the solvers are given, in whole units, and what is known of it at once. */
export interface Prepared<Instance, Data> {
  readonly data: Data;
  readonly units: WholeUnits<Instance>;
  /** Why there is no solution, in the user's numbers. */
  readonly infeasible: string | undefined;
}

/** The instances that were parsed with `readOnly`. */
const readOnlyInstances = new WeakMap<object, CheckedInstance<unknown, unknown, unknown>>();

/** An instance that has passed its checks, with its validator. */
export class CheckedInstance<Instance, Solution, Data> {
  private surveys: Surveys | undefined;
  private arithmetics: Arithmetics | undefined;

  private constructor(
    private readonly definition: Definition<Instance, Solution, Data>,
    /** The rows of its tables may be typed arrays, if the problem has `flatTables`. */
    readonly instance: Instance,
    /** The same instance, with plain arrays throughout. */
    readonly plainInstance: Instance = instance,
  ) {}

  static of<Instance, Solution, Data>(
    definition: Definition<Instance, Solution, Data>,
    instance: Instance,
  ): CheckedInstance<Instance, Solution, Data> {
    const known = readOnlyInstances.get(instance as object);
    if (known?.definition === definition) return known as CheckedInstance<Instance, Solution, Data>;
    Field.checkKeys(instance, "instance", (field) => {
      definition.checkInstance(field);
      for (const [name, rule] of Object.entries(definition.statement.rules)) {
        if (field.get(name).isPresent()) checkSetting(rule, field.get(name));
      }
    });
    return new CheckedInstance(definition, withInfiniteRoads(definition.measures ?? {}, instance));
  }

  /** For the conformance kit's own instances. */
  static unchecked<Instance, Solution, Data>(
    definition: Definition<Instance, Solution, Data>,
    instance: Instance,
  ): CheckedInstance<Instance, Solution, Data> {
    return new CheckedInstance(definition, instance);
  }

  /** Spares an instance that was just read, and will never change, all later checks. */
  static trust<Instance extends object, Solution, Data>(
    definition: Definition<Instance, Solution, Data>,
    instance: Instance,
    plainInstance: Instance,
  ): void {
    readOnlyInstances.set(
      plainInstance,
      new CheckedInstance(definition, instance, plainInstance) as CheckedInstance<unknown, unknown, unknown>,
    );
  }

  checkSolution(solution: Solution): Solution {
    this.definition.checkSolution(new Field(solution, "solution"), this.instance);
    return solution;
  }

  judge(solution: Solution): Verdict {
    return this.verdictOn(this.checkSolution(solution));
  }

  /** As `judge`, for a solution whose shape is known to be right. */
  verdictOn(solution: Solution): Verdict {
    this.arithmetics ??= Object.fromEntries(
      Object.entries(this.survey()).map(([name, { factor }]) => [name, arithmeticFor(factor)]),
    );
    const { objective, violations, details } = this.definition.validate(this.instance, solution, this.arithmetics);
    if (violations.length === 0 && objective.some((value) => Math.abs(value) >= LARGEST_SUM)) this.refuseOverflow();
    // A way along a road that does not exist has no length.
    const finite = violations.length === 0 || objective.every(Number.isFinite) ? objective : [];
    return { feasible: violations.length === 0, objective: finite, violations, ...(details && { details }) };
  }

  prepare(): Prepared<Instance, Data> {
    const { definition, instance } = this;
    this.refuseOverflow();
    const units = new WholeUnits(definition.measures ?? {}, this.survey(), instance);
    const data = definition.prepare(units.instanceIn(instance));
    const reason = definition.whyInfeasible?.(data);
    if (reason === undefined || units.describe() === "") return { data, units, infeasible: reason };
    // The proof is the one in whole numbers. The same argument on the user's numbers only words it.
    const infeasible = definition.whyInfeasible?.(definition.prepare(instance)) ?? `${reason} (${units.describe()})`;
    return { data, units, infeasible };
  }

  private survey(): Surveys {
    this.surveys ??= surveyAll(this.definition.measures ?? {}, this.instance);
    return this.surveys;
  }

  private refuseOverflow(): void {
    for (const { overflow } of Object.values(this.survey())) if (overflow) throw new InputError(overflow);
  }
}
