import { LinearModel, type Term, type Variable } from "../exact/model.js";
import { programmeOf, type Translation } from "../exact/stage.js";
import { toleranceAt } from "../numbers/rounding.js";
import { sumOf } from "../search/arrays.js";
import { rescaledObjective } from "./scaling.js";
import { gridsOf, type WholeRow, wholeRow } from "./whole-rows.js";

/** A larger base needs fewer digits, and leaves less room between a unit and the tolerances of HiGHS. */
const BASE_BITS = 12n;
const BASE = Number(1n << BASE_BITS);
const LOWEST_DIGIT = (1n << BASE_BITS) - 1n;
/** About four times the largest model that is built, as each number has up to four digits. */
const LIMITS = { variables: 1_000_000, terms: 6_000_000, secondsLeft: () => Infinity };

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

function bigGcd(first: bigint, second: bigint): bigint {
  return second === 0n ? magnitude(first) : bigGcd(second, first % second);
}

/**
 * The solutions of a model whose objective is below `toBeat`, as a model of small whole numbers alone. Each variable is
 * written in digits, and each row becomes a row for each digit, with a whole carry to the next, as in long addition.
 * No row can then be kept by a tolerance, so that "infeasible" is a proof.
 */
export function inDigits(model: LinearModel, objective: readonly Term[], toBeat: number): Translation {
  const grids = gridsOf(model);
  const digital = new DigitModel(grids.map(({ steps }) => steps));
  const atMost = (terms: readonly Term[], max: number): void => {
    if (max === -Infinity) digital.atMost({ terms: [], max: -1n });
    else if (max < Infinity) digital.atMost(wholeRow(terms, max, grids));
  };
  for (const [row, min] of model.rowLower.entries()) {
    const terms = model.termsOfRow(row);
    atMost(terms, model.rowUpper[row]);
    atMost(
      terms.map(([weight, variable]) => [-weight, variable]),
      -min,
    );
  }
  const isWhole = objective.every(
    ([weight, variable]) =>
      Number.isInteger(weight) && grids[variable].isExact && Number.isInteger(grids[variable].origin),
  );
  atMost(objective, isWhole ? Math.ceil(toBeat - toleranceAt(toBeat)) - 1 : toBeat - toleranceAt(toBeat));

  const guide = objective.flatMap(([weight, variable]) =>
    digital.digits[variable].map((digit, place): Term => [weight * grids[variable].step * BASE ** place, digit]),
  );
  return {
    programme: programmeOf(digital.model, rescaledObjective(guide)),
    valuesOf: (sent) =>
      grids.map(({ origin, step }, variable) => {
        return (
          origin + step * sumOf(digital.digits[variable].map((digit, place) => Math.round(sent[digit]) * BASE ** place))
        );
      }),
  };
}

class DigitModel {
  readonly model = new LinearModel(LIMITS);
  /** For each variable, its digits from the lowest. */
  readonly digits: Variable[][];

  /** Each variable runs from 0 to its maximum. */
  constructor(private readonly maxima: readonly bigint[]) {
    this.digits = maxima.map((max) => {
      const digits: Variable[] = [];
      let rest = max < 0n ? 0n : max;
      for (; rest > LOWEST_DIGIT; rest >>= BASE_BITS) digits.push(this.model.integer("", 0, BASE - 1));
      return [...digits, this.model.integer("", 0, Number(rest))];
    });
    for (const [variable, max] of maxima.entries()) {
      if (max < 0n) this.model.atMost([], -1);
      else if (max > LOWEST_DIGIT) this.addWithCarries([[1n, variable]], max);
    }
  }

  atMost({ terms, max }: WholeRow): void {
    let [least, most, divisor] = [0n, 0n, 0n];
    for (const [weight, variable] of terms) {
      if (weight > 0n) most += weight * this.maxima[variable];
      else least += weight * this.maxima[variable];
      divisor = bigGcd(divisor, weight);
    }
    if (most <= max) return;
    if (least > max) {
      this.model.atMost([], -1);
      return;
    }
    const limit = (max - least) / divisor + least / divisor;
    this.addWithCarries(
      terms.map(([weight, variable]) => [weight / divisor, variable]),
      limit,
    );
  }

  private addWithCarries(terms: WholeRow["terms"], max: bigint): void {
    const { model } = this;
    const rows: Term[][] = [[]];
    for (const [weight, variable] of terms) {
      for (const [first, digit] of this.digits[variable].entries()) {
        for (let place = first, rest = magnitude(weight); rest > 0n; place++, rest >>= BASE_BITS) {
          while (rows.length <= place) rows.push([]);
          rows[place].push([Number(rest & LOWEST_DIGIT) * (weight < 0n ? -1 : 1), digit]);
        }
      }
    }
    let limit = max;
    for (let place = 0; place < rows.length - 1; place++, limit >>= BASE_BITS) {
      const row = rows[place];
      const digit = Number(limit & LOWEST_DIGIT);
      const carryAt = (extreme: (first: number, second: number) => number): number => {
        const sum = sumOf(
          row.map(([weight, variable]) => extreme(weight * model.lower[variable], weight * model.upper[variable])),
        );
        return Math.ceil((sum - digit) / BASE) + 0;
      };
      const carry = model.integer("", carryAt(Math.min), carryAt(Math.max));
      model.atMost([...row, [-BASE, carry]], digit);
      rows[place + 1].push([1, carry]);
    }
    model.atMost(rows[rows.length - 1], Number(limit));
  }
}
