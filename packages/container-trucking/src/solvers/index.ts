import type { Solving } from "@opt/core";
import { solvingByRoutes } from "@opt/core/routing";
import type { Instance, Solution } from "../types.js";
import { type ProblemData, prepare } from "./prepare.js";
import { truckSteps } from "./steps.js";

const { parts, auto, ...models } = solvingByRoutes(prepare, truckSteps);

export const solving: Solving<Instance, Solution, ProblemData> = { ...models, parts, solvers: { auto } };
