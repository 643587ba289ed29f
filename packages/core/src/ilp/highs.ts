import type { BackEnd, Reply } from "../exact/protocol.js";
import { now } from "../search/clock.js";

/** How far a row or a whole number may be missed. HiGHS solves its relaxations to this, and errs more when asked for less. */
export const FEASIBILITY_TOLERANCE = 1e-7;
const INTEGER = 1;
const FEASIBLE_SOLUTION = 2;
const MOST_NODES = 2 ** 31 - 1;

type HighsModule = typeof import("highs");
type Highs = Awaited<ReturnType<HighsModule["default"]>>;

/** HiGHS, loaded on first use from wherever the platform has it. */
export function highsBackEnd(importModule: () => Promise<HighsModule>): BackEnd {
  let highs: Highs | undefined;
  return async (...call) => {
    highs ??= await (await importModule()).default();
    solveOnHighs(highs, ...call);
  };
}

/** Replies with each better solution and bound as it is found. */
function solveOnHighs(highs: Highs, ...[request, reply, isStopped]: Parameters<BackEnd>): void {
  const { callbackType, modelStatus } = highs.constants;
  const [numCols, numRows] = [request.lower.length, request.rowLower.length];
  const colCost = new Float64Array(numCols);
  for (const [weight, variable] of request.objective) colCost[variable] = weight;
  const model = highs.createModel({
    numCols,
    numRows,
    colCost,
    colLower: request.lower,
    colUpper: request.upper,
    rowLower: request.rowLower,
    rowUpper: request.rowUpper,
    integrality: Int32Array.from(request.isInteger, (isInteger) => (isInteger ? INTEGER : 0)),
    matrix: {
      format: "csr",
      numCols,
      numRows,
      starts: request.rowStarts,
      indices: request.rowVariables,
      values: request.rowCoefficients,
    },
  });
  try {
    // By default HiGHS calls a solution within 0.01% optimal, which is no proof.
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 1e-9, random_seed: request.seed });
    model.options.set({
      mip_feasibility_tolerance: request.tolerance ?? FEASIBILITY_TOLERANCE,
      mip_max_nodes: Math.min(request.iterations, MOST_NODES),
    });
    if (request.deadline < Infinity) model.options.set("time_limit", Math.max(0.001, request.deadline - now()) / 1000);
    if (request.hint.size > 0)
      model.setSolution({ indices: [...request.hint.keys()], values: [...request.hint.values()] });

    // HiGHS completes a partial warm start by solving a smaller model, whose bounds do not hold for the whole.
    const trustsEarlyBounds = request.hint.size === 0;
    let lastBound = -Infinity;
    model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void reply({ values: data.mip_solution }),
      [callbackType.mipInterrupt](event) {
        const bound = event.data.mip_dual_bound ?? -Infinity;
        if (trustsEarlyBounds && bound > lastBound) reply({ bound });
        lastBound = Math.max(lastBound, bound);
        if (isStopped()) event.interrupt();
        return undefined;
      },
    });

    const status = model.getModelStatus();
    // No objective of ours is unbounded.
    const isInfeasible = status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible;
    const end: Reply["end"] = status === modelStatus.optimal ? "optimal" : isInfeasible ? "infeasible" : "stopped";
    const hasSolution = Number(model.info.get("primal_solution_status")) === FEASIBLE_SOLUTION;
    // After numerical trouble, or without an integer variable, the field holds no bound.
    const limits: number[] = [modelStatus.timeLimit, modelStatus.solutionLimit, modelStatus.interrupted];
    const hasBound = limits.includes(status) && request.isInteger.includes(true);
    const bound = hasBound ? Number(model.info.get("mip_dual_bound")) : undefined;
    reply({ end, bound, values: hasSolution ? model.getSolution().colValue : undefined });
  } finally {
    model.dispose();
  }
}
