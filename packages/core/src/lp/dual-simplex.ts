import { DUAL_TOLERANCE, LEAST_PIVOT, NONBASIC, type Tableau } from "./tableau.js";

/** How far a variable may pass its bound. */
const PRIMAL_TOLERANCE = 1e-7;
/** Past this relative difference between a pivot by its row and by its column, the inverse has drifted. */
const LARGEST_DRIFT = 1e-6;

/** Proof that the rows cannot hold: the duals may go on in the direction of the gathered row, and gain `slope` a unit. */
export interface DualRay {
  readonly sign: number;
  readonly firstStep: number;
  readonly slope: number;
}

/** One iteration of the dual simplex method (Lemke, 1954), for a tableau whose reduced costs have the right signs. */
export function dualSimplexStep(tableau: Tableau): "optimal" | "pivoted" | "drifted" | DualRay {
  const place = chooseLeaving(tableau);
  if (place === NONBASIC) return "optimal";
  const { values, lower, upper, pivotRow, pivotColumn, reducedCosts } = tableau;
  const leaving = tableau.basis[place];
  const sign = values[leaving] > upper[leaving] ? 1 : -1;
  const bound = sign > 0 ? upper[leaving] : lower[leaving];
  tableau.computePivotRow(place);
  const { entering, flipped, step, slope } = ratioTest(tableau, sign, Math.abs(values[leaving] - bound));
  if (entering === NONBASIC) return { sign, firstStep: step, slope };
  tableau.inverse.multiply(tableau.columnOf(entering), pivotColumn);
  if (Math.abs(pivotColumn[place] / pivotRow[entering] - 1) > LARGEST_DRIFT) return "drifted";

  // Within the tolerance a reduced cost may have the wrong sign, which would turn the step backwards.
  if (sign * pivotRow[entering] * reducedCosts[entering] < 0) tableau.shiftCost(entering);
  for (const variable of flipped)
    tableau.move(variable, sign * pivotRow[variable] > 0 ? upper[variable] : lower[variable]);
  if (flipped.length > 0) tableau.updateBasics();
  tableau.pivot(place, bound, entering);
  return "pivoted";
}

/** The place whose variable is farthest outside its bounds, by the steepest edge. */
function chooseLeaving({ basis, values, lower, upper, inverse: { weights } }: Tableau): number {
  let chosen = NONBASIC;
  let steepest = 0;
  for (let place = 0; place < basis.length; place++) {
    const variable = basis[place];
    const violation = Math.max(lower[variable] - values[variable], values[variable] - upper[variable]);
    if (violation > PRIMAL_TOLERANCE && violation * violation > steepest * weights[place]) {
      steepest = (violation * violation) / weights[place];
      chosen = place;
    }
  }
  return chosen;
}

/**
 * The bound-flipping ratio test (Maros, 2003): the duals move on past each variable that can go to its other bound
 * instead, while the objective still gains. Of the variables that tie, the largest pivot enters (Harris, 1973).
 */
function ratioTest(
  tableau: Tableau,
  sign: number,
  violation: number,
): { entering: number; flipped: number[]; step: number; slope: number } {
  const { pivotRow, reducedCosts, lower, upper } = tableau;
  const flipped: number[] = [];
  const candidates = blockingVariables(tableau, sign);
  let [slope, step] = [violation, 0];
  while (candidates.length > 0) {
    step = Infinity;
    for (const variable of candidates) {
      const pivot = sign * pivotRow[variable];
      step = Math.min(step, reducedCosts[variable] / pivot + DUAL_TOLERANCE / Math.abs(pivot));
    }
    const flippedBefore = flipped.length;
    let [entering, largest, kept] = [NONBASIC, 0, 0];
    for (const variable of candidates) {
      const size = Math.abs(pivotRow[variable]);
      if (reducedCosts[variable] / (sign * pivotRow[variable]) > step) {
        candidates[kept++] = variable;
        continue;
      }
      flipped.push(variable);
      slope -= size * (upper[variable] - lower[variable]);
      if (size > largest) [entering, largest] = [variable, size];
    }
    if (!(slope > PRIMAL_TOLERANCE)) return { entering, flipped: flipped.slice(0, flippedBefore), step, slope };
    candidates.length = kept;
  }
  return { entering: NONBASIC, flipped, step, slope };
}

/** The nonbasic variables whose reduced costs move towards the wrong sign. */
function blockingVariables({ places, pivotRow, values, lower, upper }: Tableau, sign: number): number[] {
  const blocking: number[] = [];
  for (let variable = 0; variable < places.length; variable++) {
    const pivot = sign * pivotRow[variable];
    if (Math.abs(pivot) < LEAST_PIVOT || places[variable] !== NONBASIC) continue;
    if (pivot > 0 ? values[variable] < upper[variable] : values[variable] > lower[variable]) blocking.push(variable);
  }
  return blocking;
}
