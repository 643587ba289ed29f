import { Pheromone } from "../components/pheromone.js";
import type { SearchParts } from "../search/parts.js";
import { componentsIn } from "../search/released-names.js";
import type { Solver } from "../search/solver.js";
import { localSearch } from "./descent.js";
import { type Chooser, construct, loadStart } from "./greedy.js";
import { DESCENT, tuned } from "./parameters.js";

/** Every so many generations the generation's best ant marks the trails instead of the best of all, to vary them. */
const GENERATION_BEST_PERIOD = 4;

/** The MAX-MIN ant system (Stützle and Hoos, 2000), with the choice rule of Dorigo and Gambardella (1997). */
export function antColony<Data, Solution>(parts: SearchParts<Data, Solution>): Solver<Data, Solution> {
  return {
    summary: "ant colony: builds solutions along pheromone trails, which the best solutions reinforce",
    parameters: tuned("aco", parts.tuning, {
      ants: {
        default: 4,
        min: 1,
        max: 1000,
        integer: true,
        about: "solutions built between two updates of the trails",
      },
      evaporation: { default: 0.3, min: 0.001, max: 0.99, about: "the share of each trail that an update replaces" },
      beta: { default: 2, max: 10, about: "the power of the heuristic value, against the trail's power of 1" },
      exploitation: { default: 0.9, max: 1, about: "how often an ant takes the best candidate instead of drawing one" },
      descent: DESCENT,
    }),
    async run(data, search) {
      const { ants, evaporation, beta, exploitation, descent } = search.parameters;
      const construction = parts.construction(data);
      const state = parts.moves(data);
      const { componentCount, componentsOf } = componentsIn(construction);
      const pheromone = new Pheromone(componentCount);
      const followTrails: Chooser = (candidates, random) => {
        const { heuristics, components } = candidates;
        for (let place = 0; place < candidates.count; place++) {
          const heuristic = heuristics[place];
          heuristics[place] =
            pheromone.level(components[place]) * (beta === 2 ? heuristic * heuristic : heuristic ** beta);
        }
        return random.chance(exploitation) ? candidates.best(random) : candidates.rouletteWheel(random);
      };
      const trailOfState = (): { cost: number; components: ArrayLike<number> } => ({
        cost: state.cost(),
        components: componentsOf(state.solution()),
      });

      search.countGenerations(0);
      await loadStart(state, parts, data, search);
      let best = trailOfState();
      pheromone.reinforce(best.components, evaporation);
      for (let generation = 1; ; generation++) {
        let generationBest = { ...best, cost: Infinity };
        for (let ant = 0; ant < ants; ant++) {
          if (!(await search.next())) return;
          const solution = search.takeMigrant() ?? (await construct(construction, search, followTrails));
          if (!solution) return;
          state.load(solution);
          await localSearch(state, search, descent);
          if (state.cost() < generationBest.cost) generationBest = trailOfState();
        }
        if (generationBest.cost <= best.cost) best = generationBest;
        pheromone.reinforce(
          (generation % GENERATION_BEST_PERIOD === 0 ? generationBest : best).components,
          evaporation,
        );
        search.countGenerations(1);
      }
    },
  };
}
