import { defineProblem } from "@opt/core";
import { expect, test } from "vitest";

/** Every solution is its own objective, of two criteria. */
function solveWith(run, more = {}) {
  const criteria = ["first", "second"].map((name) => ({ name, sense: "min" }));
  const problem = defineProblem({
    statement: { name: "pairs", criteria, rules: {} },
    checkInstance() {},
    checkSolution() {},
    prepare: () => undefined,
    bound: () => [1],
    validate: (_, objective) => ({ violations: [], objective }),
    parts: {},
    solvers: { auto: { summary: "", run: (_, search) => run(search) } },
    ...more,
  });
  return problem.solve({}, { iterations: 100, initial: [5, 7], threads: 2 });
}

test("the result names the argument of the tightest bound, whichever worker proved it", async () => {
  const result = await solveWith((search) => {
    search.proveBound([2 + search.worker], `argument ${search.worker}`);
    search.proveBound([2], "a weaker one");
  });
  expect(result).toMatchObject({ bound: 3, provedBy: "argument 1" });
});

test("an argument survives a migration", async () => {
  const result = await solveWith(async (search) => {
    if (search.worker === 1) search.proveBound([4], "counting");
    while (await search.next());
  });
  expect(result).toMatchObject({ bound: 4, provedBy: "counting" });
});

test("a later criterion's argument is named only for an optimum", async () => {
  const proving = (second) => (search) => {
    search.proveBound([5], "counting");
    search.proveBound([5, second], "enumeration");
  };
  expect(await solveWith(proving(6))).toMatchObject({ status: "feasible", provedBy: "counting" });
  expect(await solveWith(proving(7))).toMatchObject({ status: "optimal", provedBy: "counting, then enumeration" });
});

test("a bound without an argument is put down to its source", async () => {
  expect((await solveWith((search) => search.proveBound([2]))).provedBy).toBe("auto");
  expect((await solveWith(() => {})).provedBy).toBe("the problem's quick bound");
  expect((await solveWith(() => {}, { boundArgument: "parity" })).provedBy).toBe("parity");
});
