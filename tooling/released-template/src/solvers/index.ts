import type { Solving } from "@opt/core";
import type { Instance, Solution } from "../types.js";
import { auto } from "./auto.js";
import { constraintModel } from "./cp.js";
import { linearModel } from "./ilp.js";
import { parts } from "./parts.js";
import { type Knapsack, prepare } from "./prepare.js";

export const solving: Solving<Instance, Solution, Knapsack> = {
  prepare,
  parts,
  linearModel,
  constraintModel,
  solvers: { auto },
};
