import { gcd, isNearlyWhole } from "../numbers/rounding.js";
import { wholeScale } from "../numbers/whole-scale.js";
import { sumOf } from "../structures/arrays.js";
import { Model, ModelRefused, mergeTerms, type Term, type Variable } from "./model.js";

/** A Boolean variable, or `not` of one. */
export type Literal = number;
/** Names an interval in its model. */
export type Interval = number;
/** An arc that is travelled when its literal holds. */
export type Arc = readonly [from: number, to: number, literal: Literal];

export function not(literal: Literal): Literal {
  return -literal - 1;
}

/** Stands for "no limit" in a domain. It is exact in a double, and leaves CP-SAT room to add to it. */
const UNLIMITED = 2 ** 61;

const expression = (variable: Variable, offset = 0): object => ({ vars: [variable], coeffs: [1], offset });

/** A constraint model: whole variables, linear constraints whose decimals it scales away, and global constraints. */
export class ConstraintModel extends Model {
  /** As CP-SAT's protocol buffer has them. */
  readonly constraints: object[] = [];

  /**
   * The power of ten that makes all `values` whole, for a quantity that a variable must hold. Round each product. If
   * there is no such power the model becomes approximate.
   */
  scaleFor(values: Iterable<number>): number {
    const { factor, exact } = wholeScale(values);
    this.approximate ||= !exact;
    return factor;
  }

  override between(min: number, terms: Iterable<Term>, max: number): void {
    this.onlyIf([], min, terms, max);
  }

  /** A linear constraint that holds when all `conditions` do. A limit may be infinite. */
  onlyIf(conditions: readonly Literal[], min: number, terms: Iterable<Term>, max: number): void {
    const merged = mergeTerms(terms);
    const { factor, exact } = wholeScale(merged.map(([coefficient]) => coefficient));
    this.approximate ||= !exact;
    const vars = merged.map(([, variable]) => variable);
    const scaled = merged.map(([coefficient]) => Math.round(coefficient * factor));
    const divisor = scaled.reduce(gcd, 0) || 1;
    const coeffs = scaled.map((coefficient) => coefficient / divisor);
    this.requireRoom(coeffs, vars);
    // Rounded coefficients must not cut off a solution that has no slack.
    const slack = exact
      ? 0
      : this.reachOf(
          merged.map(([weight], term) => weight * factor - scaled[term]),
          vars,
        );
    const whole = (limit: number, round: (value: number) => number): number =>
      Math.max(-UNLIMITED, Math.min(UNLIMITED, round((isNearlyWhole(limit) ? Math.round(limit) : limit) / divisor)));
    const domain = [whole(min * factor - slack, Math.ceil), whole(max * factor + slack, Math.floor)];
    const body = domain[0] <= domain[1] ? { linear: { vars, coeffs, domain } } : { boolOr: { literals: [] } };
    this.add({ enforcementLiteral: conditions, ...body }, merged.length + conditions.length);
  }

  /** Refuses a sum that CP-SAT would, since it could pass 64 bits. */
  requireRoom(coefficients: readonly number[], variables: readonly Variable[]): void {
    if (this.reachOf(coefficients, variables) < UNLIMITED) return;
    throw new ModelRefused("the numbers are too large for CP-SAT: a sum in the model could pass its 64 bits");
  }

  atMostOne(literals: readonly Literal[]): void {
    this.add({ atMostOne: { literals } }, literals.length);
  }

  allDifferent(variables: readonly Variable[]): void {
    this.add({ allDiff: { exprs: variables.map((variable) => expression(variable)) } }, variables.length);
  }

  /** `variable` takes one of `values`. */
  among(variable: Variable, values: readonly number[]): void {
    this.add({ table: { exprs: [expression(variable)], values } }, values.length);
  }

  maximum(target: Variable, variables: readonly Variable[]): void {
    const exprs = variables.map((variable) => expression(variable));
    this.add({ linMax: { target: expression(target), exprs } }, variables.length);
  }

  /** The travelled arcs form one circuit through every node that has an arc, except those whose arc to themselves holds. */
  circuit(arcs: readonly Arc[]): void {
    const circuit = {
      tails: arcs.map(([from]) => from),
      heads: arcs.map(([, to]) => to),
      literals: arcs.map(([, , literal]) => literal),
    };
    this.add({ circuit }, arcs.length);
  }

  /** The stretch of a whole `length` from `start`. With `presence`, it only counts when that holds. */
  interval(start: Variable, length: number, presence?: Literal): Interval {
    const interval = { start: expression(start), end: expression(start, length), size: { offset: length } };
    return this.add({ enforcementLiteral: presence === undefined ? [] : [presence], interval }, 3);
  }

  /** CP-SAT keeps even an interval of length 0 out of the inside of the others. */
  noOverlap(intervals: readonly Interval[]): void {
    this.add({ noOverlap: { intervals } }, intervals.length);
  }

  /** Rectangle i spans `xIntervals[i]` and `yIntervals[i]`. */
  noOverlap2d(xIntervals: readonly Interval[], yIntervals: readonly Interval[]): void {
    this.add({ noOverlap2d: { xIntervals, yIntervals } }, 2 * xIntervals.length);
  }

  /** At no time do the whole `demands` of the running intervals add up to more than `capacity`. */
  cumulative(intervals: readonly Interval[], demands: readonly number[], capacity: number): void {
    const cumulative = { intervals, demands: demands.map((offset) => ({ offset })), capacity: { offset: capacity } };
    this.add({ cumulative }, 2 * intervals.length);
  }

  private reachOf(coefficients: readonly number[], variables: readonly Variable[]): number {
    return sumOf(
      variables.map(
        (variable, term) => Math.abs(coefficients[term]) * Math.max(-this.lower[variable], this.upper[variable]),
      ),
    );
  }

  private add(constraint: object, terms: number): number {
    this.countTerms(terms);
    return this.constraints.push(constraint) - 1;
  }
}
