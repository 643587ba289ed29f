import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../errors.js";
import { mapAt, rolesOf, rowsAt } from "../numbers/measure.js";
import { isNearlyWhole } from "../numbers/rounding.js";
import type { Result } from "../problem/options.js";
import { Random } from "../random.js";
import { compareObjectives, type Objective } from "../solution/objective.js";
import { definitionOf } from "../solve/define-problem.js";
import type { Subject } from "./fixtures.js";
import { mapMeasured, VARIANTS, type Variant } from "./variants.js";

/** Instances of each variant, for the searches and for each back end. `OPT_TEST_LONG` is the switch for the long run. */
const [SEARCH_RUNS, EXACT_RUNS] = process.env.OPT_TEST_LONG ? [120, 6] : [4, 1];
const EXACT_ITERATIONS = 100_000;
/** A variant may break a limit of the input, and is then drawn again, up to this often. */
const DRAWS_PER_RUN = 50;
const LONG_RUN_MS = 3_600_000;

interface Case<Instance, Solution> {
  readonly instance: Instance;
  /** The same in whole numbers, on which the validator and the brute force are exact. */
  readonly whole: Instance;
  readonly optimum: Objective | undefined;
  /** False when the numbers as written are only near the whole ones' multiples. */
  readonly isExact: boolean;
  toWhole(objective: Objective): Objective;
  wholeSolution(solution: Solution): Solution;
}

/** Metamorphic laws: however the numbers are changed, no method contradicts the brute force. */
export function testNumbers<Instance, Solution>(subject: Subject<Instance, Solution>): void {
  const { problem } = subject;
  const measures = definitionOf(problem).measures;
  if (!measures) return void test.skip("the laws of numbers need the problem's measures");
  const seed = Number(process.env.OPT_TEST_SEED ?? 1);
  const compare = (first: Objective, second: Objective): number => compareObjectives(problem.criteria, first, second);
  const searches = problem.methods.filter(({ exact, name }) => !exact && name !== "auto").map(({ name }) => name);
  const timeout = process.env.OPT_TEST_LONG ? LONG_RUN_MS : undefined;

  test("each path of the measures leads to numbers", () => {
    const [instance] = subject.larger();
    const solution = problem.parseSolution(instance, problem.example.solution);
    for (const measure of Object.values(measures)) {
      for (const [path] of rolesOf(measure)) expect(rowsAt(instance, path)[0]?.[0], path).toBeTypeOf("number");
      for (const path of measure.solution ?? []) expect(rowsAt(solution, path)[0]?.[0], path).toBeTypeOf("number");
    }
  });

  /** Whatever a result claims is true. */
  function expectHonest(sample: Case<Instance, Solution>, result: Result<Solution>): void {
    const { optimum, toWhole } = sample;
    const { method, status, solution, bound, reason } = result;
    const objective = result.objective && toWhole(result.objective);
    if (solution) {
      const verdict = subject.judge(sample.whole, sample.wholeSolution(solution));
      expect(verdict, `${method}'s solution in whole numbers`).toMatchObject({ violations: [], objective });
    }
    if (!optimum) return void expect(solution, `${method}'s solution, which the brute force missed`).toBeUndefined();
    expect(status, `${method}: ${reason}`).not.toBe("infeasible");
    if (objective)
      expect(compare(objective, optimum), `${method}: ${objective} beats ${optimum}`).toBeGreaterThanOrEqual(0);
    if (status === "optimal") expect(objective, `${method}'s optimum`).toEqual(optimum);
    if (bound === undefined) return;
    expect(compare(toWhole([bound]), optimum), `${method}'s bound ${bound}, against ${optimum}`).toBeLessThanOrEqual(0);
  }

  async function forCases(
    name: string,
    runs: number,
    stream: number,
    check: (sample: Case<Instance, Solution>, run: number) => Promise<void>,
  ): Promise<void> {
    const random = new Random(seed, stream);
    const drawn = new Set<string>();
    for (let draw = 0; drawn.size < runs && draw < runs * DRAWS_PER_RUN; draw++) {
      const [tiny] = fc.sample(subject.tiny, { seed: random.below(2 ** 30), numRuns: 1, unbiased: true });
      const sample = caseOf(subject, tiny, VARIANTS[name], random);
      const text = JSON.stringify(sample?.instance);
      if (!sample || drawn.has(text)) continue;
      await check(sample, drawn.add(text).size).catch((error: Error) => {
        error.message += `\non ${text}`;
        throw error;
      });
    }
  }

  const variants = Object.keys(VARIANTS).map((name, index) => [name, index] as const);

  test.each(variants)("%s: no search contradicts the brute force, and auto finds as much", { timeout }, (name, index) =>
    forCases(name, SEARCH_RUNS, index, async (sample, run) => {
      const solveBy = async (method: string, iterations: number): Promise<Result<Solution>> => {
        const result = await problem.solve(sample.instance, { method, iterations, seed: run });
        expectHonest(sample, result);
        return result;
      };
      const { objective } = await solveBy("auto", 1000);
      expect(objective && sample.toWhole(objective), "auto's objective").toEqual(sample.optimum);
      await solveBy(searches[(index + run) % searches.length], 30);
      const iterations = 1 + (run % 3) ** 3;
      const [greedy, hurried] = [await solveBy("greedy", iterations), await solveBy("auto", iterations)];
      if (!greedy.objective) return;
      expect(hurried.objective, `auto at ${iterations} iterations, where greedy has a solution`).toBeDefined();
      expect(
        compare(sample.toWhole(hurried.objective ?? []), sample.toWhole(greedy.objective)),
        "auto against greedy",
      ).toBeLessThanOrEqual(0);
    }),
  );

  // A back end at a time, so that its process stays loaded.
  for (const method of ["ilp", "cp"]) {
    test.each(variants)(
      `%s: ${method} equals the brute force, or says why it has no proof`,
      { timeout },
      (name, index) =>
        forCases(name, EXACT_RUNS, variants.length + index, async (sample) => {
          const result = await problem.solve(sample.instance, { method, iterations: EXACT_ITERATIONS });
          expectHonest(sample, result);
          if (result.status === "optimal" || result.status === "infeasible") return;
          expect(result.reason, "why there is no proof").toMatch(/digits|too large|approximates/);
          if (!sample.isExact || /too large|approximates/.test(result.reason ?? "")) return;
          expect(result.objective && sample.toWhole(result.objective), result.reason).toEqual(sample.optimum);
        }),
    );
  }
}

/** Undefined when the variant is no valid input. */
function caseOf<Instance, Solution>(
  subject: Subject<Instance, Solution>,
  tiny: Instance,
  { change, ratio: [times, over] = [1, 1] }: Variant,
  random: Random,
): Case<Instance, Solution> | undefined {
  const { problem } = subject;
  const measures = definitionOf(problem).measures ?? {};
  const all = Object.values(measures);
  const written = (whole: Instance): Instance => mapMeasured(measures, whole, (value) => (value * times) / over);
  const unwritten = (value: number): number => {
    const scaled = (value * over) / times;
    // A sum of sevenths is only near its whole number, and a bound may lie between two.
    return isNearlyWhole(scaled) || Math.abs(scaled - Math.round(scaled)) < 1e-6 ? Math.round(scaled) + 0 : scaled;
  };
  const isValid = (instance: Instance): boolean => {
    try {
      problem.formatInstance(instance);
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const plant = (instance: Instance): ((other: Instance) => boolean) | undefined => {
    const planted = isValid(instance) ? subject.bruteForce(instance)?.solution : undefined;
    return planted && ((other) => isValid(other) && problem.validate(other, planted).feasible);
  };

  const hasDecimals = (measure: (typeof all)[number]): boolean =>
    rolesOf(measure).some(([path]) =>
      rowsAt(tiny, path).some((row) => row.some((value) => Math.floor(value) !== value)),
    );
  const decimal = all.filter(hasDecimals);
  const start = mapMeasured(measures, tiny, (value, _, measure) =>
    Math.round(decimal.includes(measure) ? 10 * value : value),
  );
  const whole = change?.(start, { measures, random, plant }) ?? start;
  const instance = written(whole);
  // The brute force may use numbers past the input's limit, such as Unix times in thousandths.
  if (!isValid(instance)) return undefined;
  return {
    instance,
    whole,
    optimum: subject.bruteForce(whole)?.objective,
    isExact: 1e6 % over === 0,
    toWhole: (objective) =>
      objective.map((value, criterion) =>
        all.some(({ criteria }) => criteria?.includes(criterion)) ? unwritten(value) : value,
      ),
    wholeSolution: (solution) =>
      all.flatMap((measure) => measure.solution ?? []).reduce((copy, path) => mapAt(copy, path, unwritten), solution),
  };
}
