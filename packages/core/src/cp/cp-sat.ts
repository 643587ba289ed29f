import { type BackEnd, BackEndMissing, LONGEST_RUN_MS, type Reply, type Request } from "../exact/protocol.js";
import { wholeScale } from "../numbers/whole-scale.js";
import { now } from "../search/clock.js";
import { sumOf } from "../structures/arrays.js";

/** The WebAssembly build has a fixed pool of four threads. */
const MOST_WORKERS = 4;
/** CP-SAT hands in its solution only when it ends, so it is told to end a little early. */
const WIND_DOWN_MS = 100;
/** CP-SAT counts its work in "deterministic seconds". This many make an iteration, and the least that it is given. */
const WORK_PER_ITERATION = 1e-4;
const LEAST_WORK = 1;
/** Probing and symmetry detection take seconds in WebAssembly, before any solution is sought. */
const LIGHT_PRESOLVE = { cpModelProbingLevel: 0, symmetryLevel: 0, maxPresolveIterations: 1 };
const LARGE_MODEL_VARIABLES = 500;
/**
 * One rule of the presolve adds a constraint's coefficients in 32 bits. When that wraps, it cuts solutions off and proves
 * a wrong optimum (github.com/google/or-tools/issues/5293). This setting leaves the rule out.
 */
const NO_INCLUSION_PRESOLVE = { presolveInclusionWorkLimit: 0 };
/** Half of what wraps, since the presolve may shift a constraint before it comes to that rule. */
const LARGEST_SAFE_SUM = 2 ** 30;

const ENDS: Readonly<Record<string, Reply["end"]>> = { OPTIMAL: "optimal", INFEASIBLE: "infeasible" };

async function load(): Promise<typeof import("or-tools-wasm/cp-sat").CpSat> {
  try {
    return (await import("or-tools-wasm/cp-sat")).CpSat;
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new BackEndMissing("it is not installed; run `npm install or-tools-wasm` (318 MB), or choose another method");
  }
}

/** The presolve may turn any variable into Booleans, so a term counts with its largest value. */
function hasLargeSums({ constraints, lower, upper }: Request): boolean {
  return constraints.some(({ linear }: { linear?: { vars: number[]; coeffs: number[] } }) => {
    if (!linear) return false;
    const reaches = linear.vars.map((variable, index) => {
      return Math.abs(linear.coeffs[index]) * Math.max(-lower[variable], upper[variable]);
    });
    return sumOf(reaches) > LARGEST_SAFE_SUM;
  });
}

export const solveOnCpSat: BackEnd = async (request, reply, isStopped) => {
  const cpSat = await load();
  const { factor } = wholeScale(request.objective.map(([weight]) => weight));
  const model = await cpSat.createModel({
    variables: request.lower.map((min, variable) => ({ domain: [min, request.upper[variable]] })),
    constraints: [...request.constraints],
    objective: {
      vars: request.objective.map(([, variable]) => variable),
      coeffs: request.objective.map(([weight]) => Math.round(weight * factor)),
    },
    solutionHint: { vars: [...request.hint.keys()], values: [...request.hint.values()] },
  });
  const isRepeatable = request.iterations < Infinity;
  const parameters = {
    randomSeed: request.seed,
    numWorkers: isRepeatable ? 1 : Math.min(request.threads, MOST_WORKERS),
    catchSigintSignal: false,
    ...(request.lower.length > LARGE_MODEL_VARIABLES && LIGHT_PRESOLVE),
    ...(hasLargeSums(request) && NO_INCLUSION_PRESOLVE),
    ...(isRepeatable && { maxDeterministicTime: Math.max(LEAST_WORK, request.iterations * WORK_PER_ITERATION) }),
    // Always finite, since a stop is a leap of the clock past this limit (platform/back-end-clock.ts).
    maxTimeInSeconds: Math.min(Math.max(1, request.deadline - WIND_DOWN_MS - now()), LONGEST_RUN_MS) / 1000,
  };
  if (isStopped()) return reply({ end: "stopped" });
  reply({ withholds: true });
  const { response } = await cpSat.solve(model, parameters);
  const status = String(response?.status);
  if (!response || status === "MODEL_INVALID") throw new Error(`it refused the model: ${response?.solutionInfo}`);
  const hasSolution = status === "OPTIMAL" || status === "FEASIBLE";
  // A solver that was stopped before it had any bound leaves the field at zero.
  const hasBound = hasSolution || (status === "UNKNOWN" && response.bestObjectiveBound !== 0);
  reply({
    end: ENDS[status] ?? "stopped",
    values: hasSolution ? response.solution?.map(Number) : undefined,
    bound: hasBound ? Number(response.bestObjectiveBound) / factor : undefined,
  });
};
