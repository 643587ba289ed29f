import { expect, test } from "vitest";
import type { Result } from "../problem/options.js";
import { compareObjectives, type Objective } from "../solution/objective.js";
import { definitionOf } from "../solve/define-problem.js";
import type { Subject } from "./fixtures.js";

/** Enough for the back ends to finish a tiny model. */
const EXACT_ITERATIONS = 100_000;

export function testMethods<Instance, Solution>(subject: Subject<Instance, Solution>): void {
  const { problem, fixtures } = subject;
  const definition = definitionOf(problem);
  const compare = (first: Objective, second: Objective): number => compareObjectives(problem.criteria, first, second);
  const searches = problem.methods.filter(({ exact }) => !exact).map(({ name }) => name);
  const example = problem.parse(problem.example.instance);

  /** Whatever a result claims is true. `optimum` is undefined for an infeasible instance. */
  function expectHonest(instance: Instance, result: Result<Solution>, optimum: Objective | undefined): void {
    const { method, status, solution, objective = [], bound } = result;
    if (solution) expect(problem.validate(instance, solution)).toMatchObject({ feasible: true, objective });
    else expect(result.reason, method).toMatch(/\w/);
    if (!optimum) return void expect(solution, `${method}'s solution, which the brute force missed`).toBeUndefined();
    expect(status, `${method}: ${result.reason}`).not.toBe("infeasible");
    if (solution)
      expect(compare(objective, optimum), `${method}: ${objective} beats ${optimum}`).toBeGreaterThanOrEqual(0);
    if (status === "optimal") expect(compare(objective, optimum), `${method}: ${objective} is not ${optimum}`).toBe(0);
    if (bound !== undefined) expect(compare([bound], optimum), `${method}'s bound ${bound}`).toBeLessThanOrEqual(0);
  }

  test("the quick bound and the quick proof of infeasibility never pass the brute force", () =>
    subject.forAll(subject.awkward, 150, (instance) => {
      const optimum = subject.bruteForce(instance);
      if (!optimum) return;
      const data = definition.prepare(instance);
      expect(definition.whyInfeasible?.(data)).toBeUndefined();
      const bound = definition.bound(data);
      expect(compare(bound, optimum.objective), `${bound} against ${optimum.objective}`).toBeLessThanOrEqual(0);
    }));

  test("no search claims more than the brute force finds, and auto finds as much", () =>
    subject.forAll(subject.awkward, 40, async (instance) => {
      const optimum = subject.bruteForce(instance)?.objective;
      for (const method of searches) {
        const result = await problem.solve(instance, { method, iterations: method === "auto" ? 1000 : 30 });
        expectHonest(instance, result, optimum);
        if (method === "auto" && optimum)
          expect(compare(result.objective ?? [], optimum), `${result.objective}`).toBe(0);
      }
    }));

  test.each(["ilp", "cp"])("%s equals the brute force, with and without a warm start", (method) =>
    subject.forAll(subject.awkward, 12, async (instance) => {
      const optimum = subject.bruteForce(instance)?.objective;
      const { solution: initial } = await problem.solve(instance, { method: "greedy", iterations: 20 });
      for (const start of initial ? [{}, { initial }] : [{}]) {
        const result = await problem.solve(instance, { method, iterations: EXACT_ITERATIONS, ...start });
        expect(result.status, result.reason).toBe(optimum ? "optimal" : "infeasible");
        expectHonest(instance, result, optimum);
      }
    }),
  );

  test.each(["ilp", "cp"])("%s proves the example optimal", async (method) => {
    const result = await problem.solve(example, { method, iterations: EXACT_ITERATIONS });
    expect(result).toMatchObject({ status: "optimal", objective: fixtures.exampleObjective });
  });

  test("the exported model names each variable once, as the LP format allows", () => {
    const bounds = problem.exportModel(example).split(/^(?:Bounds|Generals|End)$/m)[1];
    const names = bounds
      .trim()
      .split("\n")
      .map((line) => line.split(" <= ")[1]);
    expect(names.filter((name) => !/^[a-z]\w*$/i.test(name))).toEqual([]);
    expect(new Set(names).size).toBe(names.length);
  });

  test.each(searches)("%s answers, and the same seed gives the same answer", async (method) => {
    for (const [index, instance] of subject.larger().entries()) {
      const options = { method, iterations: 200, seed: 5, threads: 1 + (index % 2) };
      const [first, second] = [await problem.solve(instance, options), await problem.solve(instance, options)];
      if (first.status === "infeasible") continue;
      expect(first.solution, first.reason).toBeDefined();
      expect(second.solution).toEqual(first.solution);
      expect(problem.validate(instance, first.solution as Solution).objective).toEqual(first.objective);
    }
  });

  test.each(searches)("%s takes a warm start, and never ends worse", async (method) => {
    const initial = problem.parseSolution(example, problem.example.solution);
    const { objective } = await problem.solve(example, { method, iterations: 20, initial });
    expect(objective).toEqual(fixtures.exampleObjective);
  });
}
