import { emptyVector, type WorkMeter } from "@opt/core/internal";
import { type Column, HalpernIteration, type Row } from "./halpern.js";
import type { LpSolver } from "./program.js";

/** A row whose dual is 0 and that holds by more than this does not bind. */
const LEAST_SLACK = 0.02;
/** A restart takes about as long as so many steps. */
const SETUP_STEPS = 10;

/**
 * The primal-dual hybrid gradient method (Chambolle and Pock, 2011) for a linear program whose rows are equations or have
 * a lower side alone. A step only multiplies by the matrix, so it comes within a percent of the optimum on thousands of
 * rows long before a simplex method does.
 */
export class PrimalDual implements LpSolver {
  readonly room = Infinity;
  private readonly rows: (Row | undefined)[] = [];
  private readonly freeRows: number[] = [];
  private readonly columns: Column[] = [];

  constructor(private readonly typicalCost: number) {}

  addColumn(cost: number, lower: number, upper: number, { indices, values } = emptyVector()): number {
    const column = this.columns.push({ cost: cost / this.typicalCost, lower, upper, value: lower }) - 1;
    for (const [entry, row] of indices.entries()) {
      this.rows[row]?.entries.indices.push(column);
      this.rows[row]?.entries.values.push(values[entry]);
    }
    return column;
  }

  addRow(lower: number, upper: number, entries = emptyVector()): number {
    const row = this.freeRows.pop() ?? this.rows.length;
    this.rows[row] = { entries, lower, isEquation: upper === lower, dual: 0, slack: 0 };
    return row;
  }

  removeRows(rows: readonly number[]): void {
    for (const row of rows) this.rows[row] = undefined;
    for (const row of rows) this.freeRows.push(row);
  }

  isRemovable(row: number): boolean {
    return this.rows[row]?.dual === 0 && this.rows[row].slack > LEAST_SLACK;
  }

  valueOf(column: number): number {
    return this.columns[column].value;
  }

  duals(): Float64Array {
    return Float64Array.from(this.rows, (row) => (row?.dual ?? 0) * this.typicalCost);
  }

  /** Restarts from the last solution. False if the budget ends. */
  async improve(steps: number, meter: WorkMeter): Promise<boolean> {
    const iteration = new HalpernIteration(
      this.rows.filter((row) => row !== undefined),
      this.columns,
    );
    meter.add(SETUP_STEPS * iteration.workPerStep);
    for (let step = 0; step < steps; step++) {
      iteration.step();
      meter.add(iteration.workPerStep);
      if (meter.isDue() && !(await meter.pay())) return false;
    }
    iteration.store();
    return true;
  }
}
