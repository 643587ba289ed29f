import type { Solving } from "@opt/core";
import { timetableSolving } from "@opt/core/timetabling";
import type { Instance, Solution } from "../types.js";
import { codec } from "./codec.js";
import { type ProblemData, prepare } from "./prepare.js";

const { parts, linearModel, constraintModel, auto } = timetableSolving(codec);

export const solving: Solving<Instance, Solution, ProblemData> = {
  prepare,
  parts,
  linearModel,
  constraintModel,
  solvers: { auto },
};
