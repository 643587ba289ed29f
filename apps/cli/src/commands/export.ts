import { loadProblem } from "../catalogue.js";
import { EXIT } from "../exit.js";
import { readInstance } from "../files/input.js";
import { checkWritable, writeOutput } from "../files/output.js";
import type { Assignments } from "../flags.js";
import { printRemark } from "../terminal/remark.js";

export async function run(name: string, path: string, flags: { rule?: Assignments; output?: string }): Promise<number> {
  const problem = await loadProblem(name);
  checkWritable(flags.output, [path]);
  const instance = await readInstance(problem, path, flags.rule);
  writeOutput(flags.output, problem.exportModel(instance, { onRemark: printRemark }));
  return EXIT.done;
}
