import type { Solving } from "@opt/core";
import type { Instance, Solution } from "../types.js";
import { auto } from "./auto/index.js";
import { constraintModel } from "./models/cp.js";
import { linearModel } from "./models/ilp.js";
import { type ProblemData, prepare } from "./prepare.js";
import { parts } from "./textbook/parts.js";

export const solving: Solving<Instance, Solution, ProblemData> = {
  prepare,
  parts,
  linearModel,
  constraintModel,
  solvers: { auto },
};
