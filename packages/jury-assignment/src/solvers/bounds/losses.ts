import { sumOf } from "@opt/core";
import { FORBIDDEN, type ProblemData, type Role } from "../prepare.js";
import { mixedPairsOf, type Shape, thesisPairsOf } from "./shapes.js";

/** A loss is a byte, so that the table stays in the cache. This one marks a pair that may not share a jury. */
export const NO_PAIR = 255;

/**
 * By how much each pair falls short of the best pair of its kind, in whole units, rounded down. The multipliers of a
 * jury's people are spread over its pairs, so with multipliers the table holds for one shape only.
 */
export class Losses {
  readonly unit: number;
  readonly largest: number;
  private readonly shares: Float64Array;
  private readonly bestThesisPair: number;
  private readonly bestMixedPair: number;
  private sharedTable: Uint8Array | undefined;

  constructor(
    readonly data: ProblemData,
    private readonly shape: Shape,
    private readonly multipliers?: Float64Array,
  ) {
    const { personCount, theses, teachers } = data;
    const shares = new Float64Array(personCount).map((_, person) => {
      const pairs = person < teachers.first ? shape.theses - 1 + shape.teachers : shape.theses;
      return multipliers && pairs > 0 ? multipliers[person] / pairs : 0;
    });
    const [amongTheses, withTeachers] = [extremes(data, shares, theses), extremes(data, shares, teachers)];
    [this.bestThesisPair, this.bestMixedPair] = [amongTheses.most, withTeachers.most];
    const spread = Math.max(amongTheses.most - amongTheses.least, withTeachers.most - withTeachers.least);
    this.unit = spread === 0 || (!multipliers && data.isWhole && spread < NO_PAIR) ? 1 : spread / (NO_PAIR - 1);
    this.largest = Math.min(NO_PAIR - 1, Math.ceil(spread / this.unit));
    this.shares = shares;
  }

  /** Row by row. One that holds for one shape is not kept, as there may be hundreds. */
  table(): Uint8Array {
    if (this.sharedTable) return this.sharedTable;
    const table = new Uint8Array(this.data.personCount ** 2);
    for (let person = 0; person < this.data.personCount; person++) this.fillRow(table, person);
    if (!this.multipliers) this.sharedTable = table;
    return table;
  }

  /** The most that a jury with this loss is worth, less its people's multipliers. */
  valueAt(loss: number, shape: Shape = this.shape): number {
    const [thesisPairs, mixedPairs] = [thesisPairsOf(shape), mixedPairsOf(shape)];
    if (thesisPairs + mixedPairs === 0) return -this.leastMultipliers(shape);
    return thesisPairs * this.bestThesisPair + mixedPairs * this.bestMixedPair - loss * this.unit;
  }

  private leastMultipliers(shape: Shape): number {
    const least = ({ first, count }: Role, size: number): number =>
      sumOf(
        this.multipliers
          ?.slice(first, first + count)
          .sort()
          .subarray(0, size) ?? [],
      );
    return least(this.data.theses, shape.theses) + least(this.data.teachers, shape.teachers);
  }

  private fillRow(table: Uint8Array, person: number): void {
    const { shares, unit, bestThesisPair, bestMixedPair } = this;
    const { gains, personCount, teachers } = this.data;
    const isThesis = person < teachers.first;
    const row = person * personCount;
    for (let other = 0, end = isThesis ? personCount : teachers.first; other < end; other++) {
      const best = isThesis && other < teachers.first ? bestThesisPair : bestMixedPair;
      const loss = (best - (gains[row + other] - (shares[person] + shares[other]))) / unit;
      table[row + other] = gains[row + other] === FORBIDDEN ? NO_PAIR : Math.floor(loss);
    }
    table[row + person] = NO_PAIR;
  }
}

/** Of the allowed pairs of a thesis and one of the role, less their shares of the multipliers. */
function extremes(data: ProblemData, shares: Float64Array, { first, count }: Role): { least: number; most: number } {
  const { gains, personCount, theses } = data;
  let [least, most] = [Infinity, -Infinity];
  for (let thesis = 0; thesis < theses.count; thesis++) {
    for (let other = Math.max(first, thesis + 1); other < first + count; other++) {
      const gain = gains[thesis * personCount + other];
      if (gain === FORBIDDEN) continue;
      const value = gain - (shares[thesis] + shares[other]);
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  return least <= most ? { least, most } : { least: 0, most: 0 };
}
