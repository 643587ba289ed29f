import { Population } from "../components/population.js";
import type { Random } from "../random.js";
import type { Moves, SearchParts } from "../search/parts.js";
import { componentsIn } from "../search/released-names.js";
import type { Solver } from "../search/solver.js";
import { localSearch } from "./descent.js";
import { chooseNearlyBest, construct, loadStart } from "./greedy.js";
import { DESCENT, tuned } from "./parameters.js";

/** The most of the budget that the initial population may take: a small budget gets fewer members, and still children. */
const INITIAL_SHARE = 0.25;
/** Many proposals are not allowed, so a mutation gets several tries. */
const TRIES_PER_MUTATION = 10;

/** A steady-state genetic algorithm whose children get a short local search: a memetic algorithm (Moscato, 1989). */
export function geneticAlgorithm<Data, Solution>(parts: SearchParts<Data, Solution>): Solver<Data, Solution> {
  return {
    summary: "genetic algorithm: selects two parents, crosses them, mutates and improves the child",
    parameters: tuned("ga", parts.tuning, {
      population: { default: 16, min: 2, max: 1000, integer: true, about: "solutions kept; more converge later" },
      mutations: { default: 2, max: 1000, integer: true, about: "random moves forced on each child" },
      descent: DESCENT,
    }),
    async run(data, search) {
      const { random, parameters } = search;
      const construction = parts.construction(data);
      const cross = parts.crossover(data);
      const state = parts.moves(data);
      const population = new Population(parameters.population, componentsIn(construction).componentsOf);

      async function educate(): Promise<void> {
        await localSearch(state, search, parameters.descent);
        population.admit(state.solution(), state.cost());
      }

      search.countGenerations(0);
      await loadStart(state, parts, data, search);
      await educate();
      const initial = search.phase(INITIAL_SHARE);
      for (let built = 1; built < parameters.population && (await initial.next()); built++) {
        const member = await construct(construction, search, chooseNearlyBest);
        if (!member) return;
        state.load(member);
        await educate();
      }
      for (;;) {
        // In a steady state, a generation is as many children as there are members.
        for (let children = population.size; children > 0; children--) {
          if (!(await search.next())) return;
          const migrant = search.takeMigrant();
          state.load(migrant ?? cross(population.select(random), population.select(random), random));
          if (!migrant) mutate(state, parameters.mutations, random);
          await educate();
        }
        search.countGenerations(1);
      }
    },
  };
}

function mutate<Solution>(state: Moves<Solution>, mutations: number, random: Random): void {
  for (let made = 0, tries = 0; made < mutations && tries < mutations * TRIES_PER_MUTATION; tries++) {
    if (state.propose(random) === Infinity) continue;
    state.apply();
    made++;
  }
}
