import { BasisInverse } from "./basis-inverse.js";
import { addMultiple, dot, emptyVector, SparseMatrix, type SparseVector } from "./sparse-matrix.js";

export const NONBASIC = -1;
/** In costs of about 1: how far a reduced cost may be on the wrong side of 0. */
export const DUAL_TOLERANCE = 1e-9;
/** No smaller entry is a pivot. */
export const LEAST_PIVOT = 1e-7;

const PER_VARIABLE = ["costs", "lower", "upper", "values", "reducedCosts", "pivotRow"] as const;

/**
 * The state of the revised simplex method on `A x - s = 0`, with bounds on the columns `x` and the slacks `s`. Row `i`
 * has the variable `i` as its slack, and column `j` is the variable `firstColumn + j`.
 */
export class Tableau {
  readonly matrix = new SparseMatrix();
  readonly inverse: BasisInverse;
  costs = new Float64Array(0);
  lower = new Float64Array(0);
  upper = new Float64Array(0);
  values = new Float64Array(0);
  /** A slack's is the dual of its row. */
  reducedCosts = new Float64Array(0);
  /** The inverse's gathered row, times each variable's column. */
  pivotRow = new Float64Array(0);
  /** Each variable's place in the basis, or `NONBASIC`. */
  readonly places: number[];
  /** The variable at each place. */
  readonly basis: number[] = [];
  objective = 0;
  /** The inverse times the column of the entering variable. */
  readonly pivotColumn: Float64Array;
  /** What the nonbasic variables' changes have added to each row since the basic ones last followed. */
  private readonly shifts: Float64Array;

  constructor(readonly firstColumn: number) {
    this.inverse = new BasisInverse(firstColumn);
    this.places = Array(firstColumn).fill(NONBASIC);
    this.pivotColumn = new Float64Array(firstColumn);
    this.shifts = new Float64Array(firstColumn);
    this.reserve();
  }

  /** An empty row, whose slack is basic. */
  addSlack(): number {
    const row = this.matrix.rows.push(emptyVector()) - 1;
    this.places[row] = this.basis.push(row) - 1;
    this.inverse.grow();
    return row;
  }

  /** An empty column at 0. Returns its variable. */
  addVariable(): number {
    this.matrix.columns.push(emptyVector());
    this.places.push(NONBASIC);
    if (this.places.length > this.costs.length) this.reserve();
    return this.places.length - 1;
  }

  columnOf(variable: number): SparseVector {
    if (variable < this.firstColumn) return { indices: [variable], values: [-1] };
    return this.matrix.columns[variable - this.firstColumn];
  }

  /** Puts a nonbasic variable at the bound that its reduced cost asks for. `updateBasics` must follow. */
  moveToBound(variable: number): void {
    const [lower, upper, reducedCost] = [this.lower[variable], this.upper[variable], this.reducedCosts[variable]];
    if (this.places[variable] !== NONBASIC) return;
    const isUp = Math.abs(reducedCost) <= DUAL_TOLERANCE ? this.values[variable] >= upper : reducedCost < 0;
    if ((isUp ? upper : -lower) < Infinity) this.move(variable, isUp ? upper : lower);
    // A row with one side has the wrong sign by rounding alone. A shift of its cost makes up for that.
    else this.shiftCost(variable);
  }

  move(variable: number, value: number): void {
    const change = value - this.values[variable];
    if (change === 0) return;
    addMultiple(this.columnOf(variable), change, this.shifts);
    this.objective += change * this.reducedCosts[variable];
    this.values[variable] = value;
  }

  /** Makes the variable's reduced cost 0. */
  shiftCost(variable: number): void {
    this.costs[variable] -= this.reducedCosts[variable];
    this.objective -= this.reducedCosts[variable] * this.values[variable];
    this.reducedCosts[variable] = 0;
  }

  /** Lets the basic variables follow the nonbasic ones, so that all rows hold again. */
  updateBasics(): void {
    const { shifts, basis, values, inverse } = this;
    const shifted = emptyVector();
    for (let row = 0; row < basis.length; row++) {
      if (shifts[row] === 0) continue;
      shifted.indices.push(row);
      shifted.values.push(shifts[row]);
      shifts[row] = 0;
    }
    if (shifted.indices.length === 0) return;
    for (let place = 0; place < basis.length; place++) values[basis[place]] -= dot(shifted, inverse.rows[place]);
    inverse.work += basis.length * shifted.indices.length;
  }

  computePivotRow(place: number): void {
    const { inverse, pivotRow, firstColumn } = this;
    inverse.gather(place);
    pivotRow.fill(0, 0, this.places.length);
    const ofColumns = pivotRow.subarray(firstColumn);
    const { count, indices, values } = inverse.gathered;
    for (let entry = 0; entry < count; entry++) {
      const row = this.matrix.rows[indices[entry]];
      pivotRow[indices[entry]] = -values[entry];
      addMultiple(row, values[entry], ofColumns);
      inverse.work += row.indices.length;
    }
    inverse.work += 3 * this.places.length;
  }

  /** Exchanges the variable at `place`, which leaves at `value`, for `entering`. The pivot row and column are computed. */
  pivot(place: number, value: number, entering: number): void {
    const { basis, values, reducedCosts, pivotRow, pivotColumn, places } = this;
    const leaving = basis[place];
    const primalStep = (values[leaving] - value) / pivotColumn[place];
    const dualStep = reducedCosts[entering] / pivotRow[entering];
    for (let other = 0; other < basis.length; other++) values[basis[other]] -= primalStep * pivotColumn[other];
    values[entering] += primalStep;
    values[leaving] = value;
    this.objective += primalStep * reducedCosts[entering];
    for (let variable = 0; variable < places.length; variable++) {
      if (places[variable] === NONBASIC) reducedCosts[variable] -= dualStep * pivotRow[variable];
    }
    reducedCosts[entering] = 0;
    reducedCosts[leaving] = -dualStep;
    this.exchange(place, entering);
  }

  /** Computes everything afresh from the basis, which sheds the errors of rounding. A dependent column leaves it. */
  refactor(): void {
    const { basis, places, inverse, pivotColumn, firstColumn } = this;
    const columns = basis.filter((variable) => variable >= firstColumn);
    const mustStay = basis.map((_, row) => places[row] !== NONBASIC);
    for (const variable of columns) places[variable] = NONBASIC;
    for (let row = 0; row < basis.length; row++) {
      basis[row] = places[row] = row;
      inverse.setToSlack(row, row);
    }
    for (const variable of columns) {
      inverse.multiply(this.columnOf(variable), pivotColumn);
      let [place, largest] = [NONBASIC, LEAST_PIVOT];
      for (let row = 0; row < basis.length; row++) {
        if (basis[row] === row && !mustStay[row] && Math.abs(pivotColumn[row]) > largest)
          [place, largest] = [row, Math.abs(pivotColumn[row])];
      }
      if (place === NONBASIC) continue;
      inverse.gather(place);
      this.exchange(place, variable);
    }
    this.computeReducedCosts();
    this.computeValues();
  }

  /** Returns the function that undoes all pivots and changes of bounds from now on. */
  checkpoint(): () => void {
    const { basis, places, objective } = this;
    const arrays = [this.costs, this.lower, this.upper, this.values, this.reducedCosts];
    const [copies, savedBasis] = [arrays.map((array) => array.slice(0, places.length)), basis.slice()];
    this.inverse.checkpoint();
    return () => {
      for (const [index, array] of arrays.entries()) array.set(copies[index]);
      for (const variable of basis) places[variable] = NONBASIC;
      for (const [place, variable] of savedBasis.entries()) [basis[place], places[variable]] = [variable, place];
      this.objective = objective;
      this.inverse.rollback();
    };
  }

  private exchange(place: number, entering: number): void {
    this.inverse.pivot(place, this.pivotColumn);
    this.places[this.basis[place]] = NONBASIC;
    this.places[entering] = place;
    this.basis[place] = entering;
  }

  private computeReducedCosts(): void {
    const { basis, costs, places, reducedCosts } = this;
    const duals = new Float64Array(basis.length);
    for (const [place, variable] of basis.entries()) {
      const row = this.inverse.rows[place];
      for (let index = 0; index < duals.length; index++) duals[index] += costs[variable] * row[index];
    }
    for (let variable = 0; variable < places.length; variable++) {
      const isPriced = places[variable] === NONBASIC && (variable < basis.length || variable >= this.firstColumn);
      reducedCosts[variable] = isPriced ? costs[variable] - dot(this.columnOf(variable), duals) : 0;
    }
  }

  private computeValues(): void {
    const { values, places } = this;
    const before = values.slice();
    values.fill(0);
    this.shifts.fill(0);
    this.objective = 0;
    for (let variable = 0; variable < places.length; variable++) {
      if (places[variable] !== NONBASIC) continue;
      this.move(variable, before[variable]);
      this.moveToBound(variable);
    }
    this.updateBasics();
  }

  private reserve(): void {
    for (const name of PER_VARIABLE) {
      const grown = new Float64Array(2 * this.places.length + 1);
      grown.set(this[name]);
      this[name] = grown;
    }
  }
}
