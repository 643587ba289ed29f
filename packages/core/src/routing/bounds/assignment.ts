import type { Search } from "../../search/solver.js";
import type { ArcCost } from "../matrix.js";

const NONE = -1;

/**
 * The cheapest way to give each node a successor of its own, which no tour beats. It is the stronger bound on an
 * asymmetric matrix. `cost` must be infinite from a node to itself, unless a node may be left out at that cost.
 *
 * It spends an iteration on each node. When the budget ends first, the bound is weaker, and still holds.
 */
export async function assignmentBound(
  nodeCount: number,
  cost: ArcCost,
  search: Pick<Search<unknown>, "next">,
): Promise<number> {
  const assignment = new Assignment(nodeCount, cost);
  for (let node = 0; node < nodeCount; node++) {
    if (!(await search.next())) return assignment.bound;
    assignment.reduceColumn(node);
  }
  for (let node = 0; node < nodeCount && assignment.bound < Infinity && (await search.next()); node++) {
    assignment.assignRow(node);
  }
  return assignment.bound;
}

/** Shortest augmenting paths (Jonker and Volgenant, 1987). The duals stay feasible, so their sum is always a bound. */
class Assignment {
  bound = 0;
  private readonly rowDuals: Float64Array;
  private readonly columnDuals: Float64Array;
  private readonly rowOf: Int32Array;
  private readonly distances: Float64Array;
  private readonly cameFrom: Int32Array;
  private readonly isSettled: Uint8Array;

  constructor(
    private readonly size: number,
    private readonly cost: ArcCost,
  ) {
    this.rowDuals = new Float64Array(size);
    this.columnDuals = new Float64Array(size);
    this.rowOf = new Int32Array(size).fill(NONE);
    this.distances = new Float64Array(size);
    this.cameFrom = new Int32Array(size);
    this.isSettled = new Uint8Array(size);
  }

  reduceColumn(column: number): void {
    let cheapest = Infinity;
    for (let row = 0; row < this.size; row++) cheapest = Math.min(cheapest, this.cost(row, column));
    this.columnDuals[column] = cheapest;
    this.bound += cheapest;
  }

  assignRow(newRow: number): void {
    const { rowDuals, columnDuals, rowOf, distances, cameFrom, isSettled } = this;
    distances.fill(Infinity);
    isSettled.fill(0);
    let end = this.relax(newRow, NONE, 0);
    while (end !== NONE && rowOf[end] !== NONE) {
      isSettled[end] = 1;
      end = this.relax(rowOf[end], end, distances[end]);
    }
    this.bound += end === NONE ? Infinity : distances[end];
    if (end === NONE) return;
    rowDuals[newRow] += distances[end];
    for (let column = 0; column < this.size; column++) {
      if (!isSettled[column]) continue;
      rowDuals[rowOf[column]] += distances[end] - distances[column];
      columnDuals[column] -= distances[end] - distances[column];
    }
    for (let column = end; column !== NONE; column = cameFrom[column]) {
      rowOf[column] = cameFrom[column] === NONE ? newRow : rowOf[cameFrom[column]];
    }
  }

  /** Extends the paths through `row`, and returns the nearest open column: on a tie a free one, which ends the path. */
  private relax(row: number, via: number, distanceSoFar: number): number {
    const { columnDuals, rowOf, distances, cameFrom, isSettled } = this;
    const base = distanceSoFar - this.rowDuals[row];
    let nearest = NONE;
    let shortest = Infinity;
    for (let column = 0; column < this.size; column++) {
      if (isSettled[column]) continue;
      const distance = base + this.cost(row, column) - columnDuals[column];
      if (distance < distances[column]) {
        distances[column] = distance;
        cameFrom[column] = via;
      }
      if (distances[column] < shortest || (distances[column] === shortest && rowOf[column] === NONE)) {
        shortest = distances[column];
        nearest = column;
      }
    }
    return shortest < Infinity ? nearest : NONE;
  }
}
