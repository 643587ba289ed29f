import { InputError, type Problem } from "@opt/core";
import { loadProblem } from "../catalogue.js";
import { convertText } from "../convert/converter.js";
import { dimacs } from "../convert/dimacs.js";
import { pdtsp } from "../convert/pdtsp.js";
import { tsplib } from "../convert/tsplib.js";
import { tsptw } from "../convert/tsptw.js";
import { EXIT } from "../exit.js";
import { nameOf, readInput, readInstance } from "../files/input.js";
import { checkWritable, writeOutput } from "../files/output.js";
import type { Assignments } from "../flags.js";
import { printRemark } from "../terminal/remark.js";

const CONVERTERS = { tsplib, tsptw, pdtsp, dimacs };

interface Flags {
  readonly from?: keyof typeof CONVERTERS;
  readonly to?: "course" | "json";
  readonly param?: Assignments;
  readonly rule?: Assignments;
  readonly output?: string;
}

export async function run(name: string, path: string, { from, to, param = {}, rule, output }: Flags): Promise<number> {
  const problem = await loadProblem(name);
  if (!from && !to)
    throw new InputError("convert needs --from for a file of the literature, or --to course or --to json");
  const { problems = [problem.name], parameters = [] } = from ? CONVERTERS[from] : {};
  if (!problems.includes(problem.name)) {
    throw new InputError(`a ${from} file becomes ${problems.join(" or ")}, not ${problem.name}`);
  }
  const unknown = Object.keys(param).find((key) => !parameters.includes(key));
  if (unknown)
    throw new InputError(
      `${from ?? "convert"} has no parameter "${unknown}"; it has ${parameters.join(", ") || "none"}`,
    );
  checkWritable(output, [path]);
  const text =
    from && convertText(CONVERTERS[from], await readInput(path), nameOf(path), problem.name, param, printRemark);
  // Whatever is written must be an instance that the problem accepts.
  const instance = text
    ? problem.parse(text, { name: `${nameOf(path)}, converted`, rules: rule, readOnly: true })
    : await readInstance(problem, path, rule);
  if (to === "json") writeOutput(output, `${JSON.stringify(instance)}\n`);
  else {
    if (!from) remarkOnRules(problem, instance);
    writeOutput(output, text || problem.formatInstance(instance));
  }
  return EXIT.done;
}

function remarkOnRules({ rules }: Problem, instance: unknown): void {
  const chosen = Object.keys(rules).filter((name) => Reflect.get(Object(instance), name) !== undefined);
  const flags = chosen.map((name) => `--rule ${name}=${Reflect.get(Object(instance), name)}`).join(" ");
  if (flags) printRemark(`the course's format has no place for rules; use the file with ${flags}`);
}
