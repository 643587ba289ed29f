import { entry, type Float, type Floats, floats, type Int, type Ints, ints, type Table, tableLike } from "./target.js";

export const NONE: Int = -1;
/** The side of the squares in which a table is transposed, so that their rows stay in the cache. */
const BLOCK: Int = 32;

/** The kernel's copy of a `Network`, whose members it names alike. */
export class ProblemData {
  readonly vehicleCount: Int;
  readonly nodeCount: Int;
  readonly costs: Table;
  /** The table transposed, so that the costs into a node are a row. */
  readonly inbound: Table;
  secondCosts: Table;
  readonly rows: Ints;
  readonly columns: Ints;
  readonly inboundRows: Ints;
  readonly inboundColumns: Ints;
  readonly services: Floats;
  readonly partners: Ints;
  readonly isDelivery: Ints;
  readonly loadChanges: Floats;
  /** A depot's is its vehicle's capacity. */
  readonly loadLimits: Floats;
  hasPairs: boolean = false;
  /** False when no load can reach a limit. */
  limitsLoads: boolean = false;
  /** Whether loads are limited, and by some stop more than by the largest vehicle. */
  stopsLimitLoads: boolean = false;
  /** Whether every arc costs the same both ways. */
  isSymmetric: boolean;
  /** An arc that costs more is a missing road or a sentinel. */
  closedAbove: Float = Infinity;
  private readonly rowCount: Int;
  private readonly columnCount: Int;

  constructor(costs: Table, rowCount: Int, columnCount: Int, vehicleCount: Int, nodeCount: Int) {
    this.vehicleCount = vehicleCount;
    this.nodeCount = nodeCount;
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.costs = costs;
    this.secondCosts = costs;
    const symmetric = rowCount === columnCount && isSymmetric(costs, rowCount);
    this.isSymmetric = symmetric;
    this.inbound = symmetric ? costs : transpose(costs, rowCount, columnCount);
    this.rows = ints(nodeCount);
    this.columns = ints(nodeCount);
    this.inboundRows = ints(nodeCount);
    this.inboundColumns = ints(nodeCount);
    this.services = floats(nodeCount);
    this.partners = ints(nodeCount);
    this.isDelivery = ints(nodeCount);
    this.loadChanges = floats(nodeCount);
    this.loadLimits = floats(nodeCount);
  }

  setPlace(node: Int, row: Int, column: Int, service: Float): void {
    this.rows[node] = row * this.columnCount;
    this.columns[node] = column;
    this.inboundRows[node] = column * this.rowCount;
    this.inboundColumns[node] = row;
    this.services[node] = service;
    if (row !== column) this.isSymmetric = false;
  }

  /** Whether a tour is as good backwards. */
  isUndirected(): boolean {
    return this.isSymmetric && !this.hasPairs;
  }

  cost(from: Int, to: Int): Float {
    return entry(this.costs, this.rows[from] + this.columns[to]);
  }

  /** The same cost. Reading it here is faster when `to` stays and `from` varies. */
  inboundCost(from: Int, to: Int): Float {
    return entry(this.inbound, this.inboundRows[to] + this.inboundColumns[from]);
  }

  secondCost(from: Int, to: Int): Float {
    return entry(this.secondCosts, this.rows[from] + this.columns[to]);
  }

  /** False when the order of a pair or the loads forbid going from the one stop straight to the other. */
  mayFollow(from: Int, to: Int): boolean {
    if (this.partners[from] === to) return this.isDelivery[to] === 1;
    if (!this.limitsLoads) return true;
    const leastLoad = Math.max(0, this.loadChanges[from]) + Math.max(0, -this.loadChanges[to]);
    return leastLoad <= this.loadLimits[from] && leastLoad + this.loadChanges[to] <= this.loadLimits[to];
  }
}

function isSymmetric(table: Table, size: Int): boolean {
  for (let left = 0; left < size; left += BLOCK) if (!isBandSymmetric(table, size, left)) return false;
  return true;
}

function isBandSymmetric(table: Table, size: Int, left: Int): boolean {
  for (let row = left; row < size; row++) {
    const right = left + BLOCK < row ? left + BLOCK : row;
    for (let column = left; column < right; column++) {
      if (table[row * size + column] !== table[column * size + row]) return false;
    }
  }
  return true;
}

function transpose(table: Table, rowCount: Int, columnCount: Int): Table {
  const copy = tableLike(table);
  for (let top = 0; top < rowCount; top += BLOCK) transposeBand(table, copy, rowCount, columnCount, top);
  return copy;
}

function transposeBand(table: Table, copy: Table, rowCount: Int, columnCount: Int, top: Int): void {
  const bottom = top + BLOCK < rowCount ? top + BLOCK : rowCount;
  for (let column = 0; column < columnCount; column++) {
    for (let row = top; row < bottom; row++) copy[column * rowCount + row] = table[row * columnCount + column];
  }
}
