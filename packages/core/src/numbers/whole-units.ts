import { flatTableOf, rowViews, scaledTable } from "./flat-table.js";
import { type Measure, type Measures, mapAt, rowsAt } from "./measure.js";
import { gcd, isNearlyWhole, toleranceAt } from "./rounding.js";
import type { Surveys } from "./survey.js";

/** One of a measure's whole units is `divisor / factor` of the user's. */
interface Unit<Instance> {
  readonly name: string;
  readonly measure: Measure<Instance>;
  readonly factor: number;
  readonly divisor: number;
}

/**
 * Converts between the user's numbers and those that solvers see, which are whole and have no common factor. A measure
 * with too many digits for that stays as it is.
 */
export class WholeUnits<Instance> {
  private readonly units: Unit<Instance>[];

  constructor(measures: Measures<Instance>, surveys: Surveys, instance: Instance) {
    this.units = Object.entries(measures).flatMap(([name, measure]) => {
      const { factor } = surveys[name];
      const divisor = factor === undefined ? 1 : commonDivisor(measure, instance, factor);
      return factor === undefined || factor * divisor === 1 ? [] : [{ name, measure, factor, divisor }];
    });
  }

  /** Such as "time in units of 0.01". Empty when nothing is converted. */
  describe(): string {
    return this.units.map(({ name, factor, divisor }) => `${name} in units of ${divisor / factor}`).join(", ");
  }

  instanceIn(instance: Instance): Instance {
    let copy = instance;
    for (const { measure, factor, divisor } of this.units) {
      const toWhole = (value: number): number => Math.round(value * factor) / divisor;
      for (const path of Object.keys(measure.fields)) {
        const table = flatTableOf(Reflect.get(copy as object, path));
        copy = table
          ? { ...copy, [path]: rowViews(scaledTable(table, factor, divisor)) }
          : mapAt(copy, path, toWhole, (row) => wholeRow(row, factor, divisor));
      }
    }
    return copy;
  }

  solutionIn<Solution>(solution: Solution): Solution {
    return this.convert(solution, inUnits);
  }

  solutionOut<Solution>(solution: Solution): Solution {
    return this.convert(solution, outOfUnits);
  }

  objectiveIn(objective: readonly number[]): number[] {
    return this.convertCriteria(objective, inUnits);
  }

  objectiveOut(objective: readonly number[]): number[] {
    return this.convertCriteria(objective, outOfUnits);
  }

  private convert<Root>(root: Root, change: (unit: Unit<Instance>, value: number) => number): Root {
    let copy = root;
    for (const unit of this.units) {
      for (const path of unit.measure.solution ?? []) copy = mapAt(copy, path, (value) => change(unit, value));
    }
    return copy;
  }

  private convertCriteria(
    objective: readonly number[],
    change: (unit: Unit<Instance>, value: number) => number,
  ): number[] {
    return objective.map((value, criterion) => {
      const unit = this.units.find(({ measure }) => measure.criteria?.includes(criterion));
      return unit ? change(unit, value) : value;
    });
  }
}

/** It runs over whole matrices. A callback would box each double. */
function wholeRow(row: readonly number[], factor: number, divisor: number): number[] {
  const whole = row.slice();
  for (let index = 0; index < whole.length; index++) whole[index] = Math.round(whole[index] * factor) / divisor;
  return whole;
}

/** A user's solution may lie between two units, and is only rounded where the validator would not see it. */
function inUnits({ factor, divisor }: Pick<Unit<unknown>, "factor" | "divisor">, value: number): number {
  const [scaled, nearest] = [value * factor, Math.round(value * factor)];
  const isWhole = isNearlyWhole(scaled) || Math.abs(value - nearest / factor) <= toleranceAt(value, 1 / factor);
  return (isWhole ? nearest : scaled) / divisor;
}

function outOfUnits({ factor, divisor }: Pick<Unit<unknown>, "factor" | "divisor">, value: number): number {
  return (value * divisor) / factor;
}

function commonDivisor<Instance>({ fields }: Measure<Instance>, instance: Instance, factor: number): number {
  let divisor = 0;
  for (const path of Object.keys(fields)) {
    for (const row of rowsAt(instance, path)) {
      divisor = rowDivisor(row, factor, divisor);
      if (divisor === 1) return 1;
    }
  }
  return divisor || 1;
}

function rowDivisor(row: readonly number[], factor: number, known: number): number {
  let divisor = known;
  for (let index = 0; index < row.length; index++) {
    const whole = factor === 1 ? row[index] : Math.round(row[index] * factor);
    if (whole < Infinity && whole % divisor !== 0) divisor = gcd(Math.round(whole), divisor);
  }
  return divisor;
}
