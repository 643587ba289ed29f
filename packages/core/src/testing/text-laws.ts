import { expect, test } from "vitest";
import { InputError, ParseError } from "../errors.js";
import type { SettingValues } from "../input/settings.js";
import { Random } from "../random.js";
import { CheckedInstance } from "../solve/checked.js";
import { definitionOf } from "../solve/define-problem.js";
import type { Subject } from "./fixtures.js";
import { damage, SAVED_FORMS } from "./saved-forms.js";

const DAMAGED_TEXTS = 400;
/** Solving takes longer than reading, so only so many of the damaged texts that still read are solved. */
const SOLVED_TEXTS = 40;

function unlessParseError<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

export function testTexts<Instance, Solution>(subject: Subject<Instance, Solution>): void {
  const { problem } = subject;
  const texts = problem.example;
  const example = problem.parse(texts.instance);
  const rulesOf = (instance: Instance): SettingValues =>
    Object.fromEntries(Object.keys(problem.rules).map((name) => [name, Reflect.get(Object(instance), name)]));

  test("an instance and its solution survive their text, and JSON", () =>
    subject.forAll([...subject.awkward, ...subject.larger()], 30, async (instance) => {
      expect(problem.parse(problem.formatInstance(instance), { rules: rulesOf(instance) })).toEqual(instance);
      // JSON writes null for a road that does not exist.
      const json = JSON.stringify(instance);
      expect(JSON.parse(json, (_, value) => value ?? Infinity)).toEqual(instance);
      expect(problem.formatInstance(JSON.parse(json))).toBe(problem.formatInstance(instance));
      const { solution } = await problem.solve(instance, { method: "greedy", iterations: 50 });
      if (!solution) return;
      expect(problem.parseSolution(instance, problem.format(instance, solution))).toEqual(solution);
      expect(JSON.parse(JSON.stringify(solution))).toEqual(solution);
    }));

  test("a read-only instance is the same to its user, the solvers and the validator", () =>
    subject.forAll([...subject.awkward, ...subject.larger()], 30, async (instance) => {
      const readOnly = problem.parse(problem.formatInstance(instance), { rules: rulesOf(instance), readOnly: true });
      const dataOf = (given: Instance): unknown => CheckedInstance.of(definitionOf(problem), given).prepare().data;
      expect(dataOf(readOnly)).toEqual(dataOf(instance));
      const { solution } = await problem.solve(readOnly, { method: "greedy", iterations: 50 });
      if (solution) {
        expect(problem.validate(readOnly, solution)).toEqual(problem.validate(instance, solution));
        expect(problem.format(readOnly, solution)).toBe(problem.format(instance, solution));
      }
      expect(readOnly).toEqual(instance);
    }));

  test.each(Object.entries(SAVED_FORMS))("a file with %s reads as the clean one", (_, save) => {
    expect(problem.parse(save(texts.instance))).toEqual(example);
    expect(problem.parseSolution(example, save(texts.solution))).toEqual(
      problem.parseSolution(example, texts.solution),
    );
  });

  test("data left over, a cut file and an empty one are refused with their line", () => {
    const lines = texts.instance.trimEnd().split("\n");
    for (const text of [`${texts.instance}\n${lines.at(-1)}\n`, lines.slice(0, -1).join("\n"), ""]) {
      expect(() => problem.parse(text, { name: "in.txt" })).toThrow(/^in\.txt:\d+: /);
    }
  });

  test("a damaged instance gives a parse error, or can be solved", async () => {
    const random = new Random(1);
    const readable = Array.from({ length: DAMAGED_TEXTS }, () => damage(texts.instance, random)).filter((text) =>
      unlessParseError(() => problem.formatInstance(problem.parse(text))),
    );
    const searches = problem.methods.filter(({ exact }) => !exact);
    for (const [index, text] of readable.slice(0, SOLVED_TEXTS).entries()) {
      for (const method of ["auto", searches[index % searches.length].name]) {
        const solving = problem.solve(problem.parse(text), { method, iterations: 20 });
        await expect(solving, `${method} on\n${text}`).resolves.toHaveProperty("status");
      }
    }
  });

  test("a damaged solution gives a parse error, or a verdict", () => {
    const random = new Random(2);
    for (let trial = 0; trial < DAMAGED_TEXTS; trial++) {
      const text = damage(texts.solution, random);
      const verdict = unlessParseError(() => problem.validate(example, problem.parseSolution(example, text)));
      if (verdict?.feasible)
        expect(verdict.objective.filter(Number.isFinite), text).toHaveLength(problem.criteria.length);
      else if (verdict) expect(verdict.violations.join(), text).not.toMatch(/undefined|NaN/);
    }
  });

  test("a plain object with a wrong field is refused by that field's name", () => {
    for (const key of [...Object.keys(Object(example)), ...Object.keys(problem.rules)]) {
      const format = (): string => problem.formatInstance({ ...example, [key]: "wrong" });
      expect(format).toThrow(InputError);
      expect(format).toThrow(`instance.${key}`);
    }
    expect(() => problem.validate(example, null as Solution)).toThrow(InputError);
  });

  test("a key that is a near miss of a field or a rule is refused, and any other is left alone", () => {
    const keys = [...Object.keys(Object(example)), ...Object.keys(problem.rules)];
    for (const key of keys.filter((name) => !keys.includes(name.toUpperCase()))) {
      expect(() => problem.formatInstance({ ...example, [key.toUpperCase()]: 1 })).toThrow("did you mean");
    }
    expect(problem.formatInstance({ ...example, remarkOfMine: 1 })).toBe(problem.formatInstance(example));
  });

  test("an instance that is changed after it was parsed is checked again", () => {
    const instance = problem.parse(texts.instance);
    const solution = problem.parseSolution(instance, texts.solution);
    const [key] = Object.keys(Object(instance));
    Reflect.set(Object(instance), key, "wrong");
    expect(() => problem.format(instance, solution)).toThrow(`instance.${key}`);
  });

  test("a generated instance depends on its seed alone, and is feasible", async () => {
    for (const size of ["tiny", "small", "medium"] as const) {
      const instance = problem.generate({ size, seed: 7 });
      expect(problem.generate({ size, seed: 7 })).toEqual(instance);
      expect(problem.generate({ size, seed: 8 })).not.toEqual(instance);
      expect((await problem.solve(instance, { iterations: 300 })).solution, size).toBeDefined();
    }
  });
}
