import { defineProblem, type Problem } from "@opt/core";
import { bound, whyInfeasible } from "./bound.js";
import { formatInstanceText, formatSolutionText } from "./format.js";
import { generateInstance } from "./generate.js";
import { measures } from "./measures.js";
import { answerLayout, checkInstance, checkSolution, readInstance, readSolution } from "./parse.js";
import { picture } from "./picture.js";
import { solving } from "./solvers/index.js";
import { statement } from "./statement.js";
import type { Instance, Solution } from "./types.js";
import { findViolations } from "./validate.js";

export type { Instance, Solution };

export const problem: Problem<Instance, Solution> = defineProblem({
  moduleUrl: import.meta.url,
  statement,
  measures,
  flatTables: true,
  readInstance,
  readSolution,
  answerLayout,
  checkInstance,
  checkSolution,
  formatInstance: formatInstanceText,
  formatSolution: formatSolutionText,
  validate: findViolations,
  generate: generateInstance,
  picture,
  bound,
  boundArgument: "the shortest round trip",
  whyInfeasible,
  ...solving,
});

export const { parse, parseSolution, format, formatInstance, validate, generate, solve } = problem;
