import type { Search } from "../search/solver.js";
import { WORK_PER_ITERATION } from "../search/work-meter.js";
import { type DualRay, dualSimplexStep } from "./dual-simplex.js";
import { dot, emptyVector, type SparseVector } from "./sparse-matrix.js";
import { NONBASIC, Tableau } from "./tableau.js";

/** In typical costs, the most that a cost is raised by. Ties among the costs would stall the pivots. */
const PERTURBATION = 2e-7;
const GOLDEN_RATIO = 0.6180339887;
/** The inverse is computed afresh after so many pivots for each row. That costs about a pivot a row. */
const PIVOTS_PER_REFACTORING = 20;
/** A row whose slack is further than this from its bounds does not bind. */
const LEAST_SLACK = 1e-6;

/** `"cutoff"` stands for infeasible too. Only `safeBound` is a proof. */
export type LpStatus = "optimal" | "cutoff" | "unfinished";

/** What the duals prove, with the rounding errors taken off. */
export interface SafeBound {
  /** No point within the columns' bounds that keeps the rows costs less. */
  readonly bound: number;
  /** For each row. A new column lowers the bound only if its cost is below its entries times these. */
  readonly duals: Float64Array;
  /** For each column: at least this times its distance from its cheaper bound is added to the bound. */
  readonly reducedCosts: Float64Array;
}

/**
 * A linear program to minimise, for cutting planes and column generation: it may change between solves, and each solve
 * goes on from the last basis. HiGHS cannot serve here, since a browser must fetch it and a solve blocks the thread.
 * Columns have finite bounds. Entries should be of about 1, and the rows at most a few thousand.
 */
export class LinearProgram {
  private readonly tableau: Tableau;
  private readonly costs: number[] = [];
  private readonly freeRows: number[] = [];
  private pivots = 0;
  private paidWork = 0;
  private ray: (DualRay & { readonly cutoff: number }) | undefined;

  /** It takes 8 bytes times `mostRows` for each row. `typicalCost` scales the tolerances, and is above 0. */
  constructor(
    readonly mostRows: number,
    private readonly typicalCost: number,
  ) {
    this.tableau = new Tableau(mostRows);
  }

  get columnCount(): number {
    return this.costs.length;
  }

  /** How many more rows it can take. */
  get room(): number {
    return this.mostRows - this.tableau.basis.length + this.freeRows.length;
  }

  /** It rises as a solve goes on. */
  get objective(): number {
    return this.ray
      ? Math.max(this.ray.cutoff, this.tableau.objective * this.typicalCost)
      : this.tableau.objective * this.typicalCost;
  }

  valueOf(column: number): number {
    return this.tableau.values[this.mostRows + column];
  }

  lowerOf(column: number): number {
    return this.tableau.lower[this.mostRows + column];
  }

  upperOf(column: number): number {
    return this.tableau.upper[this.mostRows + column];
  }

  /** `entries` are by row. Returns the column's number, from 0. */
  addColumn(cost: number, lower: number, upper: number, entries: SparseVector = emptyVector()): number {
    const { tableau } = this;
    const [variable, column] = [tableau.addVariable(), this.costs.push(cost) - 1];
    for (const [entry, row] of entries.indices.entries()) tableau.matrix.add(row, column, entries.values[entry]);
    tableau.costs[variable] = cost / this.typicalCost + (PERTURBATION * (1 + ((column * GOLDEN_RATIO) % 1))) / 2;
    tableau.reducedCosts[variable] = tableau.costs[variable] - dot(tableau.columnOf(variable), tableau.reducedCosts);
    this.setBounds(column, lower, upper);
    return column;
  }

  /** `entries` are by column, and one side may be infinite. Returns the row's number, which may be a removed row's. */
  addRow(lower: number, upper: number, entries: SparseVector = emptyVector()): number {
    const { tableau } = this;
    if (this.room === 0) throw new RangeError(`the linear program is full at ${this.mostRows} rows`);
    tableau.updateBasics();
    const row = this.freeRows.pop() ?? tableau.addSlack();
    [tableau.lower[row], tableau.upper[row], tableau.values[row]] = [lower, upper, 0];
    for (const [entry, column] of entries.indices.entries()) {
      const [value, place] = [entries.values[entry], tableau.places[this.mostRows + column]];
      tableau.matrix.add(row, column, value);
      tableau.values[row] += value * this.valueOf(column);
      if (place !== NONBASIC) tableau.inverse.addRow(tableau.places[row], value, place);
    }
    return row;
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.setVariableBounds(this.mostRows + column, lower, upper);
  }

  /** Both sides are finite. */
  setRowBounds(row: number, lower: number, upper: number): void {
    this.setVariableBounds(row, lower, upper);
  }

  /** Whether the row does not bind, so that it may be removed. */
  isSlack(row: number): boolean {
    const { places, values, lower, upper } = this.tableau;
    return places[row] !== NONBASIC && Math.min(values[row] - lower[row], upper[row] - values[row]) > LEAST_SLACK;
  }

  /** Whether the row's dual is 0 by the basis. It may be removed then, though it may hold with equality. */
  isRemovable(row: number): boolean {
    return this.tableau.places[row] !== NONBASIC;
  }

  removeRows(rows: readonly number[]): void {
    const { tableau } = this;
    tableau.updateBasics();
    tableau.matrix.clearRows(rows);
    for (const row of rows) {
      if (!this.isRemovable(row)) throw new RangeError(`row ${row} binds, and cannot be removed`);
      tableau.inverse.setToSlack(tableau.places[row], row);
      [tableau.lower[row], tableau.upper[row], tableau.values[row]] = [-Infinity, Infinity, 0];
      this.freeRows.push(row);
    }
  }

  /** Fixes the columns at 0 for good, and spares the pivots their entries. */
  removeColumns(columns: readonly number[]): void {
    const { tableau } = this;
    for (const column of columns) this.setBounds(column, 0, 0);
    tableau.matrix.clearColumns(columns.filter((column) => tableau.places[this.mostRows + column] === NONBASIC));
  }

  /** Pivots until the optimum, until the objective reaches the finite `cutoff`, or for about an iteration's work. */
  advance(cutoff: number): LpStatus {
    const { tableau } = this;
    tableau.updateBasics();
    this.ray = undefined;
    for (const end = tableau.inverse.work + WORK_PER_ITERATION; tableau.inverse.work < end; ) {
      if (this.objective >= cutoff) return "cutoff";
      const outcome = dualSimplexStep(tableau);
      if (outcome === "optimal") return outcome;
      if (typeof outcome === "object") {
        this.ray = { ...outcome, cutoff };
        return "cutoff";
      }
      if (outcome === "drifted" || ++this.pivots > PIVOTS_PER_REFACTORING * tableau.basis.length) {
        tableau.refactor();
        this.pivots = 0;
      }
    }
    return "unfinished";
  }

  /** Advances until it is done or the budget is spent. It also pays for the work of `probe` and `addRow`. */
  async solve(cutoff: number, search: Pick<Search<unknown>, "next">): Promise<LpStatus> {
    for (;;) {
      for (; this.paidWork <= this.tableau.inverse.work; this.paidWork += WORK_PER_ITERATION) {
        if (!(await search.next())) return "unfinished";
      }
      const status = this.advance(cutoff);
      if (status !== "unfinished") return status;
    }
  }

  /** Strong branching: the objective, up to `cutoff`, some pivots after `change` has set bounds. All is undone. */
  probe(change: () => void, cutoff: number, mostPivots: number): number {
    const { tableau } = this;
    tableau.updateBasics();
    const rollback = tableau.checkpoint();
    change();
    tableau.updateBasics();
    let outcome: ReturnType<typeof dualSimplexStep> = "pivoted";
    const objective = (): number => tableau.objective * this.typicalCost;
    for (let pivots = 0; pivots < mostPivots && outcome === "pivoted" && objective() < cutoff; pivots++)
      outcome = dualSimplexStep(tableau);
    const reached = typeof outcome === "object" ? cutoff : Math.min(cutoff, objective());
    rollback();
    return reached;
  }

  /**
   * The bound of the present duals, recomputed from the program's own numbers (Neumaier and Shcherbina, 2004). It holds
   * whatever the pivots' errors, and for an unfinished solve too.
   */
  safeBound(): SafeBound {
    const { matrix, lower, upper } = this.tableau;
    const duals = this.duals();
    const reducedCosts = new Float64Array(this.columnCount);
    let [bound, magnitude] = [0, 0];
    for (const [row, dual] of duals.entries()) {
      const term = dual === 0 ? 0 : dual * (dual > 0 ? lower[row] : upper[row]);
      bound += term;
      magnitude += Math.abs(term);
    }
    for (let column = 0; column < reducedCosts.length; column++) {
      const { indices, values } = matrix.columns[column];
      let reducedCost = this.costs[column];
      let size = Math.abs(reducedCost);
      for (let entry = 0; entry < indices.length; entry++) {
        reducedCost -= values[entry] * duals[indices[entry]];
        size += Math.abs(values[entry] * duals[indices[entry]]);
      }
      const error = (indices.length + 2) * Number.EPSILON * size;
      const [least, most] = [this.lowerOf(column), this.upperOf(column)];
      const term = Math.min(reducedCost * least - error * Math.abs(least), reducedCost * most - error * Math.abs(most));
      bound += term;
      magnitude += Math.abs(term);
      reducedCosts[column] = Math.sign(reducedCost) * Math.max(0, Math.abs(reducedCost) - 2 * error);
    }
    bound -= (duals.length + reducedCosts.length) * Number.EPSILON * magnitude;
    return { bound: Number.isNaN(bound) ? -Infinity : bound, duals, reducedCosts };
  }

  /** If the rows cannot hold, they are far enough along the ray to pass the cutoff. */
  private duals(): Float64Array {
    const { basis, reducedCosts, lower, upper, inverse, objective } = this.tableau;
    const duals = reducedCosts.slice(0, basis.length);
    if (this.ray) {
      const { sign, firstStep, slope, cutoff } = this.ray;
      const step = firstStep + (2 * (cutoff / this.typicalCost - objective) + 1) / slope;
      const { count, indices, values } = inverse.gathered;
      for (let entry = 0; entry < count; entry++) duals[indices[entry]] += sign * step * values[entry];
    }
    return duals.map((dual, row) =>
      Number.isFinite(dual > 0 ? lower[row] : upper[row]) ? dual * this.typicalCost : 0,
    );
  }

  private setVariableBounds(variable: number, lower: number, upper: number): void {
    const { tableau } = this;
    [tableau.lower[variable], tableau.upper[variable]] = [lower, upper];
    tableau.moveToBound(variable);
  }
}
