import { dot, type SparseVector } from "./sparse-matrix.js";

/** Smaller entries are what rounding left of a 0. */
const NEGLIGIBLE = 1e-11;
const LEAST_WEIGHT = 1e-6;

/**
 * The inverse of a simplex basis, as a dense table with a row for each place in the basis. A pivot skips its zeros, which
 * up to about a thousand rows is as quick as factors would be, and gives the steepest-edge weights exactly.
 */
export class BasisInverse {
  size = 0;
  readonly rows: Float64Array[] = [];
  /** Each row's squared length (Forrest and Goldfarb, 1992). */
  readonly weights: Float64Array;
  /** The entries that were changed so far: a measure of time that every machine agrees on. */
  work = 0;
  /** The row that `gather` last took, without its zeros. */
  readonly gathered: { count: number; readonly indices: Int32Array; readonly values: Float64Array };
  private readonly savedRows: Float64Array[] = [];
  private readonly savedWeights: Float64Array;
  /** While there is a checkpoint, the places whose rows have not changed since. */
  private readonly isUnsaved: Uint8Array;

  constructor(private readonly capacity: number) {
    this.weights = new Float64Array(capacity);
    this.savedWeights = new Float64Array(capacity);
    this.isUnsaved = new Uint8Array(capacity);
    this.gathered = { count: 0, indices: new Int32Array(capacity), values: new Float64Array(capacity) };
  }

  grow(): void {
    this.rows.push(new Float64Array(this.capacity));
    this.setToSlack(this.size, this.size++);
  }

  /** Gives the place the slack of a constraint that no basic column is in. */
  setToSlack(place: number, constraint: number): void {
    this.rows[place].fill(0)[constraint] = -1;
    this.weights[place] = 1;
  }

  /** Adds `factor` times the row of `source` to that of `place`. */
  addRow(place: number, factor: number, source: number): void {
    const [row, added] = [this.rows[place], this.rows[source]];
    let weight = 0;
    for (let index = 0; index < this.size; index++) {
      row[index] += factor * added[index];
      weight += row[index] * row[index];
    }
    this.weights[place] = weight;
    this.work += this.size;
  }

  /** Writes the inverse times `column` to `result`. */
  multiply(column: SparseVector, result: Float64Array): void {
    for (let place = 0; place < this.size; place++) result[place] = dot(column, this.rows[place]);
    this.work += 2 * this.size * column.indices.length;
  }

  gather(place: number): void {
    const { indices, values } = this.gathered;
    const row = this.rows[place];
    let count = 0;
    for (let index = 0; index < this.size; index++) {
      if (Math.abs(row[index]) < NEGLIGIBLE) continue;
      indices[count] = index;
      values[count++] = row[index];
    }
    this.gathered.count = count;
  }

  /** Brings a variable into the basis at the gathered `place`. `column` is the inverse times that variable's column. */
  pivot(place: number, column: Float64Array): void {
    const { count, indices, values } = this.gathered;
    const { rows, weights } = this;
    for (let other = 0; other < this.size; other++) {
      if (Math.abs(column[other]) < NEGLIGIBLE) continue;
      if (this.isUnsaved[other]) this.save(other);
      const row = rows[other];
      const factor = (column[other] - (other === place ? 1 : 0)) / column[place];
      let growth = 0;
      for (let entry = 0; entry < count; entry++) {
        const before = row[indices[entry]];
        const after = before - factor * values[entry];
        row[indices[entry]] = after;
        growth += after * after - before * before;
      }
      weights[other] = Math.max(LEAST_WEIGHT, weights[other] + growth);
      this.work += count;
    }
  }

  /** Until `rollback`, only `pivot` may change the inverse. */
  checkpoint(): void {
    this.isUnsaved.fill(1, 0, this.size);
    this.savedWeights.set(this.weights);
  }

  rollback(): void {
    const { rows, savedRows } = this;
    for (let place = 0; place < this.size; place++) {
      if (!this.isUnsaved[place]) [rows[place], savedRows[place]] = [savedRows[place], rows[place]];
    }
    this.isUnsaved.fill(0);
    this.weights.set(this.savedWeights);
  }

  private save(place: number): void {
    this.savedRows[place] ??= new Float64Array(this.capacity);
    this.savedRows[place].set(this.rows[place].subarray(0, this.size));
    this.isUnsaved[place] = 0;
    this.work += this.size / 4;
  }
}
