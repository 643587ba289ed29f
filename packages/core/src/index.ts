// Whatever stands here is public, and kept for good: see "Core's entries" in docs/architecture.md.

export { InputError, ParseError, SolverError } from "./errors.js";
export { descend } from "./frameworks/descent.js";
export { loadStart } from "./frameworks/greedy.js";
export { Options } from "./frameworks/options.js";
export type { Construction, Crossover, Moves, RuinAndRecreate, SearchParts, State } from "./frameworks/parts.js";
export { followLeader } from "./frameworks/rival.js";
export { anneal } from "./frameworks/simulated-annealing.js";
export { cooled, metropolis, Thermostat } from "./frameworks/thermostat.js";
export { AMOUNT, ANY_ID, type Domain, idAmong, WHOLE, wholeBetween } from "./input/domain.js";
export type { Field } from "./input/field.js";
export { toLines } from "./input/lines.js";
export { LARGEST_INPUT_BYTES, Reader, type Source } from "./input/reader.js";
export type { Arithmetic, Arithmetics } from "./numbers/arithmetic.js";
export { grainOf, roundLimit } from "./numbers/grain.js";
export type { Measures } from "./numbers/measure.js";
export { exceeds, gcd, roundBound, toleranceAt } from "./numbers/rounding.js";
export { SIZES, type Size, type Solving, type Statement } from "./problem/definition.js";
export { type Criterion, compareObjectives, type Objective } from "./problem/objective.js";
export type { Picture } from "./problem/picture.js";
export {
  defineProblem,
  type GenerateOptions,
  type Method,
  type ParseOptions,
  type Problem,
} from "./problem/problem.js";
export { type Findings, missingIds, repeatedIds, unknownIds, type Verdict } from "./problem/verdict.js";
export { maxOf, minOf, range, sharedFloat64, sharedInt32, sharedTable, sumOf } from "./search/arrays.js";
export { countBelow } from "./search/count-below.js";
export { Heap } from "./search/heap.js";
export { IndexSet } from "./search/index-set.js";
export { withoutOutliers } from "./search/outliers.js";
export { Random } from "./search/random.js";
export type { Candidate, Search, Solver } from "./search/solver.js";
export { checkMethod } from "./solve/methods.js";
export type { CustomSolver, Progress, Result, SolveOptions, Status } from "./solve/options.js";
