import { loadProblem } from "../catalogue.js";
import { EXIT } from "../exit.js";
import { drawSolution } from "../files/drawing.js";
import { nameOf, readPair } from "../files/input.js";
import { checkWritable, writeOutput } from "../files/output.js";
import type { Assignments } from "../flags.js";
import { warn } from "../terminal/status-line.js";

export async function run(
  name: string,
  instancePath: string,
  solutionPath: string,
  flags: { rule?: Assignments; output?: string },
): Promise<number> {
  const problem = await loadProblem(name);
  checkWritable(flags.output, [instancePath, solutionPath]);
  const { instance, solution } = await readPair(problem, instancePath, solutionPath, flags.rule);
  const [violation] = problem.validate(instance, solution).violations;
  if (violation) {
    warn(`the solution in ${nameOf(solutionPath)} is not feasible, so it is not drawn: ${violation}`);
    return EXIT.answerIsNo;
  }
  writeOutput(flags.output, drawSolution(problem, instance, solution));
  return EXIT.done;
}
