import type { SparseVector } from "@opt/core/internal";

/** The ratio of the duals' steps to the columns', at costs of about 1. */
const PRIMAL_WEIGHT = 3;

export interface Column {
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
  value: number;
}

export interface Row {
  readonly entries: SparseVector;
  readonly lower: number;
  readonly isEquation: boolean;
  dual: number;
  slack: number;
}

/** A vector of the iteration: where it started, where it is, and its last projection, which keeps its bounds. */
class Iterate {
  readonly current: Float64Array;
  readonly projected: Float64Array;

  constructor(readonly first: Float64Array) {
    this.current = first.slice();
    this.projected = first.slice();
  }
}

/** The primal-dual steps between two restarts. Each is reflected, and drawn back towards the start (Lu and Yang, 2024). */
export class HalpernIteration {
  readonly workPerStep: number;
  private steps = 0;
  private readonly primal: Iterate;
  private readonly dual: Iterate;
  /** The matrix by rows. A row's entries run from its start up to the next row's. */
  private readonly starts: Int32Array;
  private readonly indices: Int32Array;
  private readonly entries: Float64Array;
  private readonly costs: Float64Array;
  private readonly reducedCosts: Float64Array;
  private readonly reflected: Float64Array;
  private readonly slacks: Float64Array;
  private readonly columnSums: Float64Array;
  private readonly rowSteps: Float64Array;

  constructor(
    private readonly rows: readonly Row[],
    private readonly columns: readonly Column[],
  ) {
    const entryCount = rows.reduce((count, { entries }) => count + entries.indices.length, 0);
    this.workPerStep = 3 * entryCount + 10 * (rows.length + columns.length);
    this.primal = new Iterate(new Float64Array(columns.map(({ value }) => value)));
    this.dual = new Iterate(new Float64Array(rows.map(({ dual }) => dual)));
    this.starts = new Int32Array(rows.length + 1);
    this.indices = new Int32Array(entryCount);
    this.entries = new Float64Array(entryCount);
    this.costs = new Float64Array(columns.map(({ cost }) => cost));
    this.reducedCosts = this.costs.slice();
    this.reflected = new Float64Array(columns.length);
    this.slacks = new Float64Array(rows.length);
    this.columnSums = new Float64Array(columns.length);
    this.rowSteps = new Float64Array(rows.length);
    for (let row = 0; row < rows.length; row++) this.load(row);
  }

  step(): void {
    const pull = 1 / (++this.steps + 1);
    this.stepColumns(pull);
    this.stepRows(pull);
  }

  /** Writes the solution back to the rows and the columns. */
  store(): void {
    const { rows, columns } = this;
    for (let column = 0; column < columns.length; column++) columns[column].value = this.primal.projected[column];
    for (let row = 0; row < rows.length; row++) {
      rows[row].dual = this.dual.projected[row];
      rows[row].slack = this.slacks[row];
    }
  }

  /** Steps are diagonally preconditioned (Pock and Chambolle, 2011). A long row is scaled down, lest it slow its columns. */
  private load(row: number): void {
    const { indices, values } = this.rows[row].entries;
    const start = this.starts[row];
    this.starts[row + 1] = start + indices.length;
    let [sum, largest] = [0, 0];
    for (let entry = 0; entry < values.length; entry++) {
      sum += Math.abs(values[entry]);
      largest = Math.max(largest, Math.abs(values[entry]));
    }
    const scale = 1 / Math.sqrt(sum * largest);
    this.rowSteps[row] = sum > 0 ? (PRIMAL_WEIGHT * scale) / sum : PRIMAL_WEIGHT;
    for (let entry = 0; entry < values.length; entry++) {
      this.indices[start + entry] = indices[entry];
      this.entries[start + entry] = values[entry];
      this.columnSums[indices[entry]] += PRIMAL_WEIGHT * scale * Math.abs(values[entry]);
      this.reducedCosts[indices[entry]] -= this.dual.first[row] * values[entry];
    }
  }

  private stepColumns(pull: number): void {
    const { columns, reflected, reducedCosts, columnSums } = this;
    const { first, current, projected } = this.primal;
    for (let column = 0; column < current.length; column++) {
      const { lower, upper } = columns[column];
      const moved = current[column] - reducedCosts[column] / columnSums[column];
      projected[column] = Math.max(lower, Math.min(upper, moved));
      reflected[column] = 2 * projected[column] - current[column];
      current[column] = (1 - pull) * reflected[column] + pull * first[column];
    }
  }

  private stepRows(pull: number): void {
    const { rows, starts, indices, entries, reflected, reducedCosts, slacks, rowSteps } = this;
    const { first, current, projected } = this.dual;
    reducedCosts.set(this.costs);
    for (let row = 0; row < current.length; row++) {
      const end = starts[row + 1];
      let slack = -rows[row].lower;
      for (let entry = starts[row]; entry < end; entry++) slack += entries[entry] * reflected[indices[entry]];
      slacks[row] = slack;
      const moved = current[row] - rowSteps[row] * slack;
      projected[row] = moved > 0 || rows[row].isEquation ? moved : 0;
      const dual = (1 - pull) * (2 * projected[row] - current[row]) + pull * first[row];
      current[row] = dual;
      if (dual === 0) continue;
      for (let entry = starts[row]; entry < end; entry++) reducedCosts[indices[entry]] -= dual * entries[entry];
    }
  }
}
