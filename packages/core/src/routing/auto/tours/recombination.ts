import type { Search } from "../../../search/solver.js";
import { range } from "../../../structures/arrays.js";
import type { Annealing } from "../../kernel/annealing/annealing.js";
import type { PairedAssembly } from "../../kernel/tour/paired-assembly.js";
import type { Codec, Routes } from "../../network.js";
import type { Kernel } from "../kernel.js";
import { TourPopulation } from "./population.js";

/** How often a child takes many AB-cycles. */
const GLOBAL_RATE = 0.05;
/** The generations without a gain after which the members have nothing more to give one another. */
const PATIENCE = 10;

/** Edge assembly crossover among tours with pairs. */
export class PairedRecombination<Solution> {
  private readonly population: TourPopulation<Solution>;
  private readonly assembly: PairedAssembly;

  constructor(
    private readonly kernel: Kernel,
    private readonly state: Annealing,
    codec: Codec<Solution>,
    capacity: number,
  ) {
    this.population = new TourPopulation(kernel, state, codec, capacity);
    this.assembly = kernel.functions.createPairedAssembly(this.population.assembly, state, kernel.random);
  }

  /** A nearest neighbour tour, repaired. It sweeps the map in other ways than cheapest insertion does. */
  randomTour(): Routes {
    const { kernel, state } = this;
    const { functions, data, near, random } = kernel;
    functions.loadRepaired(this.assembly, state, functions.randomTour(this.population.assembly, data, near, random));
    return kernel.routesOf(functions.successorsOf(state));
  }

  /** The tours, each improved by what it could take from the others. */
  async recombine(tours: readonly Routes[], search: Search<Solution>): Promise<Routes[]> {
    const { population, assembly } = this;
    population.clear();
    for (const tour of tours) population.addRoutes(tour);
    const cross = (member: number, other: number): number =>
      this.kernel.functions.crossPaired(assembly, member, other, search.random.chance(GLOBAL_RATE));
    await population.evolve(cross, search, PATIENCE);
    return range(population.size).map((member) => population.routesOf(member));
  }
}
