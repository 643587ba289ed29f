import { expect, test } from "vitest";
import { InputError } from "../errors.js";
import { Random } from "../random.js";
import { definitionOf } from "../solve/define-problem.js";
import { attempt } from "../solve/read-solution.js";
import { damageLists, inJudgeFormat, listsOf, STYLES } from "./answer-styles.js";
import type { Subject } from "./fixtures.js";

const [SEEDS, DAMAGES] = process.env.OPT_TEST_LONG ? [30, 300] : [3, 25];

/** An answer reads the same however a program prints it, and no way of printing mends a damaged one. */
export function testAnswers<Instance, Solution>(subject: Subject<Instance, Solution>): void {
  const { problem } = subject;
  const { answerLayout } = definitionOf(problem);
  const example = problem.parse(problem.example.instance);
  const exampleSolution = problem.parseSolution(example, problem.example.solution);

  test("an instance and a solution are read as JSON", () => {
    expect(problem.parse(JSON.stringify(example))).toEqual(example);
    for (const json of [exampleSolution, { problem: problem.name, status: "feasible", solution: exampleSolution }])
      expect(problem.parseSolution(example, JSON.stringify(json))).toEqual(exampleSolution);
  });

  test.each([`Output\n${problem.example.solution}`, "Optimum: 12"])("an instance may be followed by %j", (tail) => {
    const remarks: string[] = [];
    const onRemark = (remark: string): void => void remarks.push(remark);
    expect(problem.parse(`${problem.example.instance}\n${tail}`, { onRemark })).toEqual(example);
    expect(remarks).toEqual([expect.stringMatching(/^instance:\d+: .* follows the instance/)]);
  });

  if (!answerLayout) return;
  let solved: Promise<{ instance: Instance; solution: Solution }[]> | undefined;
  async function solveSome(): NonNullable<typeof solved> {
    const pairs = [{ instance: example, solution: exampleSolution }];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const instance = problem.generate({
        size: seed % 3 === 0 ? "tiny" : "small",
        seed: seed + Number(process.env.OPT_TEST_SEED ?? 0),
      });
      const { solution } = await problem.solve(instance, { iterations: 300 });
      if (solution) pairs.push({ instance, solution });
    }
    return pairs;
  }
  const exampleLayout = answerLayout(example);
  const styles = Object.entries(STYLES).filter(([, print]) =>
    print(listsOf(problem.format(example, exampleSolution), exampleLayout), exampleLayout),
  );

  test.each(styles)("an answer with %s reads the same, with a remark", async (name, print) => {
    solved ??= solveSome();
    let readCount = 0;
    for (const { instance, solution } of await solved) {
      const layout = answerLayout(instance);
      const judged = problem.format(instance, solution);
      const text = `${(print(listsOf(judged, layout), layout) as string[]).join("\n")}\n`;
      const remarks: string[] = [];
      const read = attempt(() => problem.parseSolution(instance, text, { onRemark: (remark) => remarks.push(remark) }));
      const isSame = !(read instanceof InputError) && problem.format(instance, read) === judged;
      // Where the style leaves the reading open, the reader says so, or takes what the judge would.
      const strictly = attempt(() => problem.parseSolution(instance, text, { strict: true }));
      const isOpen =
        read instanceof InputError
          ? /two readings/.test(read.message)
          : JSON.stringify(read) === JSON.stringify(strictly);
      if (!isSame && isOpen && (name === "no counts" || name === "ids from 0")) continue;
      expect(isSame, `${read instanceof InputError ? read.message : "another solution"} in\n${text}`).toBe(true);
      if (text !== judged) expect(remarks.length, `the remarks on\n${text}`).toBeGreaterThan(0);
      readCount++;
    }
    expect(readCount).toBeGreaterThan(0);
  });

  test.each(styles)("a damaged answer with %s never turns valid", async (name, print) => {
    solved ??= solveSome();
    const random = new Random(Number(process.env.OPT_TEST_SEED ?? 1));
    let invalidCount = 0;
    for (const { instance, solution } of await solved) {
      const layout = answerLayout(instance);
      const isValid = (text: string, strict: boolean): boolean => {
        const read = attempt(() => problem.parseSolution(instance, text, { strict }));
        return !(read instanceof InputError) && problem.validate(instance, read).feasible;
      };
      for (let trial = 0; trial < DAMAGES; trial++) {
        const lists = damageLists(listsOf(problem.format(instance, solution), layout), layout, random);
        if (isValid(inJudgeFormat(lists, layout), true)) continue;
        const text = (print(lists, layout) as string[]).join("\n");
        invalidCount++;
        // Shifted ids may happen to be another answer, which the judge accepts too.
        expect(isValid(text, false) && !isValid(text, true), `${name} mends\n${text}`).toBe(false);
      }
    }
    expect(invalidCount).toBeGreaterThan(0);
  });
}
