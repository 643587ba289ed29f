import { type Criterion, criteriaFor, toLines, type Verdict } from "@opt/core";
import { figure } from "@opt/pictures/internal/text";
import { loadProblem } from "../catalogue.js";
import { EXIT } from "../exit.js";
import { readPair } from "../files/input.js";
import type { Assignments } from "../flags.js";
import { describeObjective } from "../terminal/figures.js";
import { printRemark } from "../terminal/remark.js";

/** A screenful. `--json` has them all. */
const VIOLATIONS_SHOWN = 20;

export async function run(
  name: string,
  instancePath: string,
  solutionPath: string,
  flags: { rule?: Assignments; json?: boolean; strict?: boolean },
): Promise<number> {
  const problem = await loadProblem(name);
  const remarks: string[] = [];
  const reading = { strict: flags.strict, onRemark: (remark: string) => void remarks.push(remark) };
  const { instance, solution } = await readPair(problem, instancePath, solutionPath, flags.rule, reading);
  if (!flags.json) for (const remark of remarks) printRemark(remark);
  const verdict = problem.validate(instance, solution);
  process.stdout.write(
    toLines(
      flags.json
        ? [JSON.stringify({ ...verdict, remarks })]
        : describeVerdict(criteriaFor(problem.criteria, instance), verdict),
    ),
  );
  return verdict.feasible ? EXIT.done : EXIT.answerIsNo;
}

function describeVerdict(
  criteria: readonly Criterion[],
  { feasible, objective, violations, details = {} }: Verdict,
): string[] {
  if (feasible) {
    const further = Object.entries(details).map(([name, value]) => `, ${name} ${figure(value)}`);
    return [`feasible: ${describeObjective(criteria, objective)}${further.join("")}`];
  }
  const hidden = violations.length - VIOLATIONS_SHOWN;
  return [
    `not feasible: ${violations.length === 1 ? "1 violation" : `${violations.length} violations`}`,
    ...violations.slice(0, VIOLATIONS_SHOWN).map((violation) => `  ${violation}`),
    ...(hidden > 0 ? [`  and ${hidden} more, which --json lists`] : []),
  ];
}
