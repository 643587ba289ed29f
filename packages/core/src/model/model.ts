import type { Objective } from "../solution/objective.js";

/** A variable's index in its model. */
export type Variable = number;
/** A coefficient and its variable. */
export type Term = readonly [coefficient: number, variable: Variable];

/** The terms that add up `variables`. */
export function sum(variables: Iterable<Variable>): Term[] {
  return Array.from(variables, (variable) => [1, variable]);
}

/** Building the model was given up. The message says why. */
export class ModelRefused extends Error {}

export interface ModelLimits {
  readonly variables: number;
  /** Coefficients and literals in all constraints together. */
  readonly terms: number;
  secondsLeft(): number;
}

/** Terms between two looks at the clock. */
const TERMS_PER_CHECK = 4096;

const grouped = (count: number): string => Math.round(count).toLocaleString("en-US");

/** Variables and linear constraints, kept row by row as the back ends take them. */
export class Model {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly isInteger: boolean[] = [];
  readonly names: string[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly rowStarts: number[] = [0];
  readonly rowVariables: Variable[] = [];
  readonly rowCoefficients: number[] = [];
  /** Set when the model, or its back end, only approximates the instance. Its solutions are still checked, but it proves nothing. */
  approximate = false;
  private termCount = 0;
  private nextClockCheck = TERMS_PER_CHECK;

  /**
   * @param incumbent The objective of a known solution. The model may leave out every solution that is worse on the first
   * criterion, and so take its ranges and big-Ms from that value.
   */
  constructor(
    private readonly limits: ModelLimits,
    readonly incumbent?: Objective,
  ) {}

  /** Call it first, with an estimate: a model that would be too large is refused before any of it is built. */
  reserve(variables: number, terms: number): void {
    const { limits } = this;
    if (variables <= limits.variables && terms <= limits.terms) return;
    throw new ModelRefused(
      `the model is too large: it needs about ${grouped(variables)} variables and ${grouped(terms)} coefficients, ` +
        `and the limits are ${grouped(limits.variables)} and ${grouped(limits.terms)}`,
    );
  }

  /** `name` stands in the exported file: letters, digits and underscores, counting as the user's file does. */
  boolean(name: string): Variable {
    return this.addVariable(name, 0, 1, true);
  }

  integer(name: string, min: number, max: number): Variable {
    return this.addVariable(name, min, max, true);
  }

  atMost(terms: Iterable<Term>, max: number): void {
    this.between(-Infinity, terms, max);
  }

  atLeast(terms: Iterable<Term>, min: number): void {
    this.between(min, terms, Infinity);
  }

  equal(terms: Iterable<Term>, value: number): void {
    this.between(value, terms, value);
  }

  between(min: number, terms: Iterable<Term>, max: number): void {
    const merged = mergeTerms(terms);
    for (const [coefficient, variable] of merged) {
      this.rowCoefficients.push(coefficient);
      this.rowVariables.push(variable);
    }
    this.rowStarts.push(this.rowVariables.length);
    this.rowLower.push(min);
    this.rowUpper.push(max);
    this.countTerms(merged.length);
  }

  termsOfRow(row: number): Term[] {
    const start = this.rowStarts[row];
    return this.rowVariables
      .slice(start, this.rowStarts[row + 1])
      .map((variable, index) => [this.rowCoefficients[start + index], variable]);
  }

  protected addVariable(name: string, min: number, max: number, isInteger: boolean): Variable {
    this.lower.push(min);
    this.upper.push(max);
    this.isInteger.push(isInteger);
    this.reserve(this.names.push(name), this.termCount);
    return this.names.length - 1;
  }

  protected countTerms(count: number): void {
    this.termCount += count;
    this.reserve(this.names.length, this.termCount);
    if (this.termCount < this.nextClockCheck) return;
    this.nextClockCheck = this.termCount + TERMS_PER_CHECK;
    if (this.limits.secondsLeft() <= 0) throw new ModelRefused("time ran out while the model was being built");
  }
}

/** A mixed-integer linear programme. */
export class LinearModel extends Model {
  readonly impliedIntegers = new Set<Variable>();

  /**
   * A continuous variable that is whole in some optimal solution whenever its rows hold only whole numbers, such as a
   * load or a start time. The back end does not branch on it, and an exact proof needs no fractions of it.
   */
  impliedInteger(name: string, min: number, max: number): Variable {
    const variable = this.real(name, min, max);
    this.impliedIntegers.add(variable);
    return variable;
  }

  real(name: string, min: number, max: number): Variable {
    return this.addVariable(name, min, max, false);
  }
}

/** One term for each variable, and none of them zero: HiGHS refuses a row that names a variable twice. */
export function mergeTerms(terms: Iterable<Term>): Term[] {
  const coefficients = new Map<Variable, number>();
  for (const [coefficient, variable] of terms)
    coefficients.set(variable, (coefficients.get(variable) ?? 0) + coefficient);
  const merged: Term[] = [];
  for (const [variable, coefficient] of coefficients) if (coefficient !== 0) merged.push([coefficient, variable]);
  return merged;
}
