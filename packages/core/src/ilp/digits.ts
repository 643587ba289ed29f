import { programmeOf, type Translation } from "../exact/stage.js";
import { LinearModel, type Term, type Variable } from "../model/model.js";
import { toleranceAt } from "../numbers/rounding.js";
import { sumOf } from "../structures/arrays.js";
import { rescaledObjective } from "./scaling.js";
import { gridsOf, isWholeSum, type WholeRow, wholeRow } from "./whole-rows.js";

/**
 * A larger base needs fewer digits, but HiGHS then cuts off more solutions. On rows with no slack it loses about one in
 * 200 in base 4,096, and one in 2,500 in these two. So a refutation must hold in both, whose models share no carry.
 */
export const BASES = [256, 100];
/** A unit is still far above this. With less, the rounding in the cuts of HiGHS passes for a violation. */
const DIGIT_TOLERANCE = 1e-5;
/** About four times the largest model that is built, as most numbers need few digits. */
const LIMITS = { variables: 1_000_000, terms: 6_000_000, secondsLeft: () => Infinity };

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

function bigGcd(first: bigint, second: bigint): bigint {
  return second === 0n ? magnitude(first) : bigGcd(second, first % second);
}

/**
 * The solutions of a model whose objective is below `toBeat`, as a model of small whole numbers alone. Each variable is
 * written in digits, and each row becomes a row for each digit, with a whole carry to the next, as in long addition.
 * No row can then be kept or broken by a tolerance.
 */
export function inDigits(model: LinearModel, objective: readonly Term[], toBeat: number, base: number): Translation {
  const grids = gridsOf(model);
  const digital = new DigitModel(
    grids.map(({ steps }) => steps),
    base,
  );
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
  const isWhole = isWholeSum(objective, grids);
  atMost(objective, isWhole ? Math.ceil(toBeat - toleranceAt(toBeat)) - 1 : toBeat - toleranceAt(toBeat));

  const guide = objective.flatMap(([weight, variable]) =>
    digital.digits[variable].map((digit, place): Term => [weight * grids[variable].step * base ** place, digit]),
  );
  return {
    programme: { ...programmeOf(digital.model, rescaledObjective(guide)), tolerance: DIGIT_TOLERANCE },
    valuesOf: (sent) =>
      grids.map(({ origin, step }, variable) => {
        return (
          origin + step * sumOf(digital.digits[variable].map((digit, place) => Math.round(sent[digit]) * base ** place))
        );
      }),
  };
}

class DigitModel {
  readonly model = new LinearModel(LIMITS);
  /** For each variable, its digits from the lowest. */
  readonly digits: Variable[][];

  /** Each variable runs from 0 to its maximum. */
  constructor(
    private readonly maxima: readonly bigint[],
    private readonly base: number,
  ) {
    const bigBase = BigInt(base);
    this.digits = maxima.map((max) => {
      const digits: Variable[] = [];
      let rest = max < 0n ? 0n : max;
      for (; rest >= bigBase; rest /= bigBase) digits.push(this.model.integer("", 0, base - 1));
      return [...digits, this.model.integer("", 0, Number(rest))];
    });
    for (const [variable, max] of maxima.entries()) {
      if (max < 0n) this.model.atMost([], -1);
      else if (max >= bigBase) this.addWithCarries([[1n, variable]], max);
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
    const { model, base } = this;
    const bigBase = BigInt(base);
    const rows: Term[][] = [[]];
    for (const [weight, variable] of terms) {
      for (const [first, digit] of this.digits[variable].entries()) {
        for (let place = first, rest = magnitude(weight); rest > 0n; place++, rest /= bigBase) {
          while (rows.length <= place) rows.push([]);
          rows[place].push([Number(rest % bigBase) * (weight < 0n ? -1 : 1), digit]);
        }
      }
    }
    let limit = max;
    for (let place = 0; place < rows.length - 1; place++) {
      const row = rows[place];
      const digit = (Number(limit % bigBase) + base) % base;
      limit = (limit - BigInt(digit)) / bigBase;
      const carryAt = (extreme: (first: number, second: number) => number): number => {
        const sum = sumOf(
          row.map(([weight, variable]) => extreme(weight * model.lower[variable], weight * model.upper[variable])),
        );
        return Math.ceil((sum - digit) / base) + 0;
      };
      const carry = model.integer("", carryAt(Math.min), carryAt(Math.max));
      model.atMost([...row, [-base, carry]], digit);
      rows[place + 1].push([1, carry]);
    }
    model.atMost(rows[rows.length - 1], Number(limit));
  }
}
