import { expect, test } from "vitest";
import { chooseNearlyBest } from "../frameworks/greedy.js";
import { Random } from "../random.js";
import { CandidateList } from "../search/candidate-list.js";
import type { Construction, Moves, State } from "../search/parts.js";
import { componentsIn, tabuAttributesOf } from "../search/released-names.js";
import { compareObjectives } from "../solution/objective.js";
import { definitionOf } from "../solve/define-problem.js";
import type { Subject } from "./fixtures.js";

const STEPS = 60;

function expectNear(actual: number, expected: number, scale: number, what: string): void {
  expect(Math.abs(actual - expected), `${what}: ${actual}, expected ${expected}`).toBeLessThan(
    1e-7 * (1 + Math.abs(scale)),
  );
}

function expectBelow(count: number, numbers: ArrayLike<number>): void {
  expect(Array.from(numbers).filter((id) => !(Number.isInteger(id) && id >= 0 && id < count))).toEqual([]);
}

function build<Solution>(construction: Construction<Solution>, random: Random): Solution {
  const { componentCount } = componentsIn(construction);
  const candidates = new CandidateList();
  construction.restart(random);
  for (construction.listOptions(candidates); candidates.count > 0; construction.listOptions(candidates)) {
    const heuristics = candidates.heuristics.slice(0, candidates.count);
    expect(heuristics.filter((heuristic) => !(heuristic > 0 && heuristic < Infinity))).toEqual([]);
    expectBelow(componentCount, candidates.components.slice(0, candidates.count));
    construction.take(candidates.choices[chooseNearlyBest(candidates, random)]);
    candidates.count = 0;
  }
  return construction.solution();
}

function randomWalk<Solution>(state: Moves<Solution>, steps: number, random: Random): void {
  for (let step = 0; step < steps; step++) if (state.propose(random) < Infinity) state.apply();
}

/** The same text for two solutions with the same components. */
function fingerprint<Solution>(construction: Construction<Solution>, solution: Solution): string {
  return Float64Array.from(componentsIn(construction).componentsOf(solution)).sort().join();
}

export function testParts<Instance, Solution>(subject: Subject<Instance, Solution>): void {
  const { problem } = subject;
  const definition = definitionOf(problem);
  const { parts } = definition;

  /** Checks a law on the data as a thread gets it, with a constructed solution to start from. */
  function forAllStarts(
    check: (instance: Instance, data: unknown, start: Solution, random: Random) => void,
  ): Promise<void> {
    return subject.forAll([...subject.awkward, ...subject.larger()], 30, (instance) => {
      const data = structuredClone(definition.prepare(instance));
      const random = new Random(1);
      if (definition.whyInfeasible?.(data) === undefined)
        check(instance, data, build(parts.construction(data), random), random);
    });
  }

  /** The state agrees with the validator, and with a state that is loaded afresh. */
  function expectSound(instance: Instance, state: State<Solution>, fresh: State<Solution>): void {
    const [objective, solution] = [state.objective(), state.solution()];
    const verdict = problem.validate(instance, solution);
    expect(objective !== undefined, `feasible, with the violations [${verdict.violations}]`).toBe(verdict.feasible);
    if (objective) expect(compareObjectives(problem.criteria, objective, verdict.objective), `${objective}`).toBe(0);
    fresh.load(solution);
    expectNear(state.cost(), fresh.cost(), fresh.cost(), "the kept cost");
  }

  test("a move changes the cost as it predicted, a proposal changes nothing, and some moves do", async () => {
    const signs = new Set<number>();
    await forAllStarts((instance, data, start, random) => {
      const [state, fresh, replay] = [parts.moves(data), parts.moves(data), new Random(0)];
      state.load(start);
      for (let step = 0; step < STEPS; step++) {
        const [cost, solution] = [state.cost(), JSON.stringify(state.solution())];
        replay.copyFrom(random);
        const change = state.propose(random);
        state.propose(random);
        expect(state.propose(replay), "the change of the same draws").toBe(change);
        expect(JSON.stringify(state.solution())).toBe(solution);
        if (change === Infinity) continue;
        expect(tabuAttributesOf(state).length, "the number of tabu attributes").toBeGreaterThan(0);
        expectBelow(state.size, tabuAttributesOf(state));
        state.objective();
        state.apply();
        expectNear(state.cost() - cost, change, Math.abs(cost) + Math.abs(change), "the change in cost");
        expectSound(instance, state, fresh);
        signs.add(Math.sign(change));
      }
    });
    expect([...signs], "the signs of the allowed moves' changes").toEqual(expect.arrayContaining([-1, 1]));
  });

  test("solutions of different objectives have different components", () =>
    forAllStarts((_, data, start, random) => {
      const [construction, state] = [parts.construction(data), parts.moves(data)];
      // The released contract asked less of `keysOf`.
      if (!construction.componentsOf) return;
      const seen = new Map<string, readonly number[]>();
      state.load(start);
      for (let step = 0; step < STEPS; step++) {
        randomWalk(state, 1, random);
        const [objective, components] = [state.objective(), fingerprint(construction, state.solution())];
        if (!objective) continue;
        const earlier = seen.get(components) ?? objective;
        expect(compareObjectives(problem.criteria, objective, earlier), `${objective} and ${earlier}`).toBe(0);
        seen.set(components, [...objective]);
      }
    }));

  test("a crossover spares the parents, and gives sound children, some of which take after both", async () => {
    let mixedChildren = 0;
    await forAllStarts((instance, data, first, random) => {
      const construction = parts.construction(data);
      const { componentCount, componentsOf } = componentsIn(construction);
      const state = parts.moves(data);
      state.load(build(construction, random));
      randomWalk(state, STEPS, random);
      const second = state.solution();
      const parents = JSON.stringify([first, second]);
      const [ofFirst, ofSecond] = [first, second].map((parent) => new Set(Array.from(componentsOf(parent))));
      for (let child = 0; child < 5; child++) {
        state.load(parts.crossover(data)(first, second, random));
        expectSound(instance, state, parts.moves(data));
        const components = Array.from(componentsOf(state.solution()));
        expectBelow(componentCount, components);
        const takesAfter = (own: Set<number>, other: Set<number>): boolean =>
          components.some((component) => own.has(component) && !other.has(component));
        if (takesAfter(ofFirst, ofSecond) && takesAfter(ofSecond, ofFirst)) mixedChildren++;
      }
      expect(JSON.stringify([first, second])).toBe(parents);
    });
    expect(mixedChildren, "children with components of each parent alone").toBeGreaterThan(0);
  });

  const { ruinAndRecreate } = parts;
  if (!ruinAndRecreate) return;
  test("a rollback restores the state, a commit keeps a sound one, and some ruins lead to another cost", async () => {
    let changes = 0;
    await forAllStarts((instance, data, start, random) => {
      const [state, fresh] = [ruinAndRecreate(data), ruinAndRecreate(data)];
      state.load(start);
      for (let step = 0; step < STEPS / 3; step++) {
        const [cost, solution] = [state.cost(), state.solution()];
        state.ruin(random);
        state.recreate(random);
        if (state.cost() !== cost && state.cost() < Infinity) changes++;
        if (state.cost() < Infinity && random.chance(0.5)) state.commit();
        else {
          state.rollback();
          expect(state.solution()).toEqual(solution);
          expectNear(state.cost(), cost, cost, "the restored cost");
        }
        expectSound(instance, state, fresh);
      }
    });
    expect(changes, "steps that changed the cost").toBeGreaterThan(0);
  });
}
