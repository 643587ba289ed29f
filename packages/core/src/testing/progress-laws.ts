import fc from "fast-check";
import { expect, test } from "vitest";
import type { Formulate } from "../model/formulation.js";
import type { Model, Variable } from "../model/model.js";
import type { Definition } from "../problem/definition.js";
import type { Problem } from "../problem/problem.js";
import type { State } from "../search/parts.js";
import type { Scored } from "../search/solver.js";
import { compareObjectives, type Objective } from "../solution/objective.js";
import { defineProblem, definitionOf } from "../solve/define-problem.js";
import type { Subject } from "./fixtures.js";

const FRAMEWORKS = ["hill-climbing", "sa", "tabu", "lns", "ga", "aco"];
/** The tiny instances that are drawn at most, to find so many on which a start leaves something to gain. */
const [DRAWS, WANTED] = [150, 6];
const [SEARCH_ITERATIONS, EXACT_ITERATIONS] = [300, 100_000];

type Pinning = "optimal" | "not optimal" | "nothing is set";

interface Trial<Instance, Solution> {
  readonly instance: Instance;
  readonly optimum: Scored<Solution>;
  readonly start: Scored<Solution>;
}

/** The laws that a method fails if it does nothing: each must make use of its start, and get further. */
export function testProgress<Instance, Solution>(subject: Subject<Instance, Solution>): void {
  const { problem, fixtures } = subject;
  const definition = definitionOf(problem);
  const compare = (first: Objective, second: Objective): number => compareObjectives(problem.criteria, first, second);
  const searches = problem.methods.filter(({ exact, name }) => !exact && name !== "greedy").map(({ name }) => name);

  /** The problem with a part replaced. It takes its numbers as they are, so that its parts see the user's solutions. */
  function variant(changes: Partial<Definition<Instance, Solution, unknown>>): Problem<Instance, Solution> {
    const measures = Object.keys(definition.measures ?? {}).map((name) => [name, { fields: {} }]);
    const changed = { ...definition, measures: Object.fromEntries(measures), ...changes };
    return defineProblem(changed as Definition<Instance & object, Solution, unknown>) as Problem<Instance, Solution>;
  }

  function worstOf(instance: Instance): Scored<Solution> | undefined {
    let worst: Scored<Solution> | undefined;
    for (const solution of fixtures.everySolution(instance)) {
      const { feasible, objective } = subject.judge(instance, solution);
      if (feasible && (!worst || compare(objective, worst.objective) > 0))
        worst = { objective, solution: structuredClone(solution) };
    }
    return worst;
  }

  async function greedyOf(instance: Instance): Promise<Scored<Solution> | undefined> {
    const { objective, solution } = await problem.solve(instance, { method: "greedy", iterations: 20 });
    return objective && solution && { objective, solution };
  }

  /** Tiny instances whose start is not optimal. */
  async function findTrials(
    startOf: (instance: Instance) => Promise<Scored<Solution> | undefined> | Scored<Solution> | undefined,
  ): Promise<Trial<Instance, Solution>[]> {
    const trials: Trial<Instance, Solution>[] = [];
    for (const instance of fc.sample(subject.tiny, { seed: Number(process.env.OPT_TEST_SEED ?? 1), numRuns: DRAWS })) {
      const optimum = subject.bruteForce(instance);
      const start = optimum && (await startOf(instance));
      if (optimum && start && compare(start.objective, optimum.objective) > 0)
        trials.push({ instance, optimum, start });
      if (trials.length === WANTED) break;
    }
    return trials;
  }

  let fromWorst: Promise<Trial<Instance, Solution>[]> | undefined;
  let fromGreedy: typeof fromWorst;
  const poorStarts = (): NonNullable<typeof fromWorst> => (fromWorst ??= findTrials(worstOf));

  test.each(searches)("%s improves on the greedy solution, and on a poor warm start", async (method) => {
    fromGreedy ??= findTrials(greedyOf);
    const kinds = [await fromGreedy, await poorStarts()];
    expect(kinds.flat().length, "tiny instances with more than one objective").toBeGreaterThan(0);
    for (const trials of kinds) {
      let improved = 0;
      for (const { instance, start } of trials) {
        const result = await problem.solve(instance, {
          method,
          iterations: SEARCH_ITERATIONS,
          initial: start.solution,
        });
        if (compare(result.objective ?? [], start.objective) < 0) improved++;
      }
      expect(improved, `improved, of ${trials.length}`).toBeGreaterThanOrEqual(Math.floor(trials.length / 2));
    }
  });

  test.each(searches.filter((name) => FRAMEWORKS.includes(name)))("%s begins at its warm start", async (method) => {
    const loaded: Solution[] = [];
    const watched = <Kind extends State<Solution>>(state: Kind): Kind => {
      const load = state.load.bind(state);
      state.load = (solution) => {
        loaded.push(solution);
        load(solution);
      };
      return state;
    };
    const { parts } = definition;
    const { ruinAndRecreate } = parts;
    const watching = variant({
      parts: {
        ...parts,
        moves: (data) => watched(parts.moves(data)),
        ruinAndRecreate: ruinAndRecreate && ((data) => watched(ruinAndRecreate(data))),
      },
    });
    for (const { instance, start } of await poorStarts()) {
      loaded.length = 0;
      await watching.solve(instance, { method, iterations: 1, initial: start.solution });
      expect(loaded[0]).toEqual(start.solution);
    }
  });

  test.each(["ilp", "cp"])("the warm start of %s pins its model to the solution", async (method) => {
    /** Solves the model with the variables that `encode` sets held at their values. */
    async function solvePinned({ instance, optimum }: Trial<Instance, Solution>, solution: Solution): Promise<Pinning> {
      const values = new Map<Variable, number>();
      const pinned =
        <Kind extends Model>(formulate: Formulate<unknown, Solution, Kind>): typeof formulate =>
        (data, model) => {
          const formulation = formulate(data, model);
          values.clear();
          formulation.encode(solution, (variable, value) => values.set(variable, value));
          for (const [variable, value] of values) model.equal([[1, variable]], value);
          return formulation;
        };
      const models = {
        linearModel: pinned(definition.linearModel),
        constraintModel: pinned(definition.constraintModel),
      };
      const { objective } = await variant(models).solve(instance, { method, iterations: EXACT_ITERATIONS });
      if (values.size === 0) return "nothing is set";
      return objective && compare(objective, optimum.objective) === 0 ? "optimal" : "not optimal";
    }
    // A model may leave out some optima, and may improve on what `encode` leaves open, so not every trial need tell.
    let telling = 0;
    for (const trial of await poorStarts()) {
      if ((await solvePinned(trial, trial.optimum.solution)) !== "optimal") continue;
      if ((await solvePinned(trial, trial.start.solution)) !== "optimal") telling++;
    }
    expect(telling, "trials that are optimal at their optimum, and not at their worst solution").toBeGreaterThan(0);
  });
}
