import type { Search } from "../../../search/solver.js";
import type { Annealing } from "../../kernel/annealing/annealing.js";
import type { Codec } from "../../network.js";
import type { Kernel } from "../kernel.js";
import { TourPopulation } from "./population.js";

/** A larger population finds no more. With a smaller one than the least, annealing makes more of the budget. */
const MOST_MEMBERS = 300;
const FEWEST_MEMBERS = 6;
/** The most of a run's budget that goes on its initial population. */
const INITIAL_SHARE = 0.2;
/** About how many generations a population still needs for each AB-cycle between two of its members. */
const GENERATIONS_PER_CYCLE = 1.5;
/** A generation keeps at least this share of the members, since one that is slow may only have been interrupted. */
const LEAST_KEPT = 0.9;
/** A stage ends after this many generations in which no member became shorter. */
const PATIENCE = 4;
const ARCS_PER_ITERATION = 100;

/**
 * The genetic algorithm of Nagata and Kobayashi (2013), for one tour without pairs: edge assembly crossover with one
 * AB-cycle to a child until that stalls, and then with many. It starts anew while the budget pays for a population.
 */
export async function evolveTours<Solution>(
  kernel: Kernel,
  state: Annealing,
  codec: Codec<Solution>,
  search: Search<Solution>,
): Promise<void> {
  const population = new TourPopulation(kernel, state, codec, MOST_MEMBERS);
  const crossing = (isGlobal: boolean) => (member: number, other: number) =>
    kernel.functions.cross(population.assembly, member, other, isGlobal);
  // A population that cannot converge within the budget is of little use.
  const fitToBudget = (cycleCount: number, share: number): void => {
    const affordable = (population.size * (1 - search.progress())) / (share * GENERATIONS_PER_CYCLE * cycleCount);
    population.shrinkTo(Math.max(FEWEST_MEMBERS, affordable, LEAST_KEPT * population.size - 1));
  };
  for (;;) {
    await initialise(population, kernel, state, search.phase(INITIAL_SHARE));
    if (population.size < FEWEST_MEMBERS) return;
    await population.evolve(crossing(false), search, PATIENCE, fitToBudget);
    population.admitBest(search);
    await population.evolve(crossing(true), search, PATIENCE);
  }
}

/** Randomised nearest neighbour tours, each after one pass of Lin-Kernighan exchanges. Better ones would differ too little. */
async function initialise<Solution>(
  population: TourPopulation<Solution>,
  { functions, data, near, random, network }: Kernel,
  state: Annealing,
  search: Search<Solution>,
): Promise<void> {
  population.clear();
  while (population.size < population.capacity && (await search.next())) {
    functions.loadRoutes(state, functions.randomTour(population.assembly, data, near, random), Infinity);
    for (let first = 0; first < network.nodeCount; first += ARCS_PER_ITERATION) {
      if (!(await search.next())) return;
      functions.descend(state, first, Math.min(first + ARCS_PER_ITERATION, network.nodeCount));
    }
    population.add();
  }
}
