/** The entries of a row or a column that are not 0. */
export interface SparseVector {
  readonly indices: number[];
  readonly values: number[];
}

export const emptyVector = (): SparseVector => ({ indices: [], values: [] });

/** A matrix that is kept both by rows and by columns. */
export class SparseMatrix {
  readonly rows: SparseVector[] = [];
  readonly columns: SparseVector[] = [];

  add(row: number, column: number, value: number): void {
    if (value === 0) return;
    this.rows[row].indices.push(column);
    this.rows[row].values.push(value);
    this.columns[column].indices.push(row);
    this.columns[column].values.push(value);
  }

  clearRows(rows: readonly number[]): void {
    clear(this.rows, this.columns, rows);
  }

  clearColumns(columns: readonly number[]): void {
    clear(this.columns, this.rows, columns);
  }
}

function clear(lines: SparseVector[], crossLines: SparseVector[], cleared: readonly number[]): void {
  if (cleared.length === 0) return;
  const isCleared = new Uint8Array(lines.length);
  for (const line of cleared) {
    isCleared[line] = 1;
    lines[line] = emptyVector();
  }
  for (const { indices, values } of crossLines) {
    let kept = 0;
    for (let entry = 0; entry < indices.length; entry++) {
      if (isCleared[indices[entry]]) continue;
      indices[kept] = indices[entry];
      values[kept++] = values[entry];
    }
    if (kept < indices.length) indices.length = values.length = kept;
  }
}

export function dot({ indices, values }: SparseVector, dense: Float64Array): number {
  let sum = 0;
  for (let entry = 0; entry < indices.length; entry++) sum += values[entry] * dense[indices[entry]];
  return sum;
}

/** Adds `factor` times the vector to `dense`. */
export function addMultiple({ indices, values }: SparseVector, factor: number, dense: Float64Array): void {
  for (let entry = 0; entry < indices.length; entry++) dense[indices[entry]] += factor * values[entry];
}
