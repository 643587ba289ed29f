import type { Search } from "../../../search/solver.js";
import { range } from "../../../structures/arrays.js";
import type { Annealing } from "../../kernel/annealing/annealing.js";
import type { EdgeAssembly } from "../../kernel/tour/edge-assembly.js";
import type { Codec, Routes } from "../../network.js";
import { offerRoutes } from "../../state/offer.js";
import type { Kernel } from "../kernel.js";

/** Crosses a member with another, and returns the number of their AB-cycles. */
type Cross = (member: number, other: number) => number;

/** The kernel's population of tours. A tour joins it from the annealing's state, whose best it is. */
export class TourPopulation<Solution> {
  readonly assembly: EdgeAssembly;
  size = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly state: Annealing,
    private readonly codec: Codec<Solution>,
    readonly capacity: number,
  ) {
    this.assembly = kernel.functions.createEdgeAssembly(kernel.data, kernel.near, kernel.random, capacity);
  }

  clear(): void {
    this.kernel.functions.clearPopulation(this.assembly);
    this.size = 0;
  }

  add(): void {
    this.kernel.functions.addMember(this.assembly, this.state);
    this.size++;
  }

  addRoutes(routes: Routes): void {
    this.kernel.functions.loadRoutes(this.state, this.kernel.successorsOf(routes), Infinity);
    this.add();
  }

  /** Drops the longest tours. */
  shrinkTo(size: number): void {
    for (; this.size - 1 >= size; this.size--) this.kernel.functions.removeLongestMember(this.assembly);
  }

  /** Takes in the best of all runs and workers. It would take a young population over. */
  admitBest(search: Search<Solution>): void {
    const { kernel } = this;
    const best = search.best();
    if (!best || best.objective[0] >= kernel.functions.shortestLengthOf(this.assembly)) return;
    this.shrinkTo(this.size - 1);
    this.addRoutes(this.codec.toRoutes(best.solution));
  }

  routesOf(member: number): Routes {
    return this.kernel.routesOf(this.kernel.functions.tourOf(this.assembly, member));
  }

  /**
   * Runs generations until `patience` of them in a row have shortened no member. In each, every member is crossed with
   * the next in a random order. `afterGeneration` hears the mean number of AB-cycles, and the share of the budget taken.
   */
  async evolve(
    cross: Cross,
    search: Search<Solution>,
    patience: number,
    afterGeneration?: (cycleCount: number, share: number) => void,
  ): Promise<void> {
    const { assembly } = this;
    const { functions } = this.kernel;
    for (let stalled = 0; stalled < patience; ) {
      const order = search.random.shuffle(range(this.size));
      const [totalLength, startedAt] = [functions.totalLengthOf(assembly), search.progress()];
      let [crossed, cycleCount] = [0, 0];
      for (; crossed < this.size && (await search.next()); crossed++) {
        cycleCount += cross(order[crossed], order[(crossed + 1) % this.size]);
      }
      this.offer(search);
      if (crossed < this.size) return;
      stalled = functions.totalLengthOf(assembly) < totalLength ? 0 : stalled + 1;
      afterGeneration?.(cycleCount / this.size, search.progress() - startedAt);
    }
  }

  private offer(search: Search<Solution>): void {
    const { kernel, assembly } = this;
    if (kernel.functions.shortestLengthOf(assembly) >= (search.best()?.objective[0] ?? Infinity)) return;
    offerRoutes(kernel.network, this.codec, kernel.routesOf(kernel.functions.shortestTourOf(assembly)), search);
  }
}
