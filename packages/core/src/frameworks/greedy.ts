import type { Random } from "../random.js";
import { CandidateList } from "../search/candidate-list.js";
import type { Construction, SearchParts, State } from "../search/parts.js";
import { withCurrentNames } from "../search/released-names.js";
import type { Search, Solver } from "../search/solver.js";

/** Steps between two looks at the clock. */
const STEPS_PER_TIME_CHECK = 32;
/** How far a randomised construction may misjudge a heuristic value: enough to differ, little enough to stay good. */
const HEURISTIC_NOISE = 0.3;

/** Picks the place of one of the candidates. */
export type Chooser = (candidates: CandidateList, random: Random) => number;

const chooseBest: Chooser = (candidates, random) => candidates.best(random);

export const chooseNearlyBest: Chooser = (candidates, random) => {
  for (let place = 0; place < candidates.count; place++)
    candidates.heuristics[place] *= 1 + HEURISTIC_NOISE * random.fraction();
  return candidates.best(random);
};

/** Runs a construction. When time is up it gives up, unless there is no other solution to show. */
export async function construct<Solution>(
  construction: Construction<Solution>,
  search: Search<Solution>,
  choose: Chooser = chooseBest,
  mustFinish = false,
): Promise<Solution | undefined> {
  const candidates = new CandidateList();
  construction.restart(search.random);
  for (let step = 1; ; step++) {
    candidates.count = 0;
    construction.listOptions(candidates);
    if (candidates.count === 0) return construction.solution();
    construction.take(candidates.choices[choose(candidates, search.random)]);
    if (step % STEPS_PER_TIME_CHECK === 0 && !(await search.withinTimeLimit()) && !mustFinish) return undefined;
  }
}

/** Loads `state` with where a search starts, and offers it: the warm start if there is one, else the greedy solution. */
export async function loadStart<Data, Solution>(
  state: State<Solution>,
  parts: Pick<SearchParts<Data, Solution>, "construction" | "repair">,
  data: Data,
  search: Search<Solution>,
): Promise<void> {
  const start =
    search.best()?.solution ??
    ((await construct(parts.construction(data), withCurrentNames(search), chooseBest, true)) as Solution);
  state.load(start);
  if (!state.objective() && parts.repair) state.load(await parts.repair(data, start, search));
  search.offer(state);
}

/** Takes the best candidate at every step. If that breaks a rule, it tries again with slightly perturbed heuristic values. */
export function greedy<Data, Solution>(parts: SearchParts<Data, Solution>): Solver<Data, Solution> {
  return {
    summary: "builds one solution, taking the best candidate at every step",
    singleWorker: true,
    async run(data, search) {
      const construction = parts.construction(data);
      const state = parts.moves(data);
      let solution = await construct(construction, search, chooseBest, true);
      while (solution) {
        state.load(solution);
        if (!state.objective() && parts.repair) state.load(await parts.repair(data, solution, search));
        search.offer(state);
        if (search.best() || !(await search.next())) return;
        solution = await construct(construction, search, chooseNearlyBest);
      }
    },
  };
}
