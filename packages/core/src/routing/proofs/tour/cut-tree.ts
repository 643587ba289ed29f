import type { SearchTree } from "../../../frameworks/branch-and-bound.js";
import { exceeds, roundBound } from "../../../numbers/rounding.js";
import type { Search } from "../../../search/solver.js";
import type { BestKnown } from "../best-known.js";
import { TreeProgress } from "../tree-progress.js";
import { type Branching, StrongBranching } from "./branching.js";
import type { CuttingPlanes } from "./cutting-planes.js";

/** A node is cut for so many rounds at a time, until those close less than this share of its gap. */
const ROUNDS = 2;
const LEAST_GAIN = 0.15;

/** A node is the root's program with some edges and cuts fixed. Cuts hold everywhere, so all nodes share them. */
export class CutTree implements SearchTree<Branching> {
  private readonly progress: TreeProgress;
  private readonly branching: StrongBranching;
  private bound = 0;
  private children: Branching[] = [];

  constructor(
    private readonly planes: CuttingPlanes,
    private readonly stopsOf: (cycle: readonly number[]) => number[],
    private readonly best: BestKnown,
    search: Search<unknown>,
  ) {
    this.progress = new TreeProgress(search);
    this.branching = new StrongBranching(planes.program, planes.separation);
  }

  async evaluate(): Promise<boolean> {
    const { planes, best } = this;
    const { program } = planes;
    if (this.progress.isHopeless() || !(await this.cut())) return false;
    this.bound = roundBound(program.lp.safeBound().bound + planes.service, "min", best.network.costGcd);
    if (!exceeds(best.longest(), this.bound)) return true;
    program.readSolution();
    const cycle = program.support().cycle();
    if (cycle) best.offer([this.stopsOf(cycle)]);
    this.children = this.branching.choose(planes.cutoff());
    // With every edge fixed, only an error of the pivots leaves a node open that is no tour.
    return this.children.length > 0 || cycle !== undefined;
  }

  lowerBound(): number {
    return this.bound;
  }

  upperBound(): number {
    return this.best.longest();
  }

  visit(): void {}

  branch(): Branching[] {
    return this.children;
  }

  apply(branching: Branching): void {
    this.progress.descend(2);
    branching.apply();
  }

  undo(branching: Branching): void {
    this.progress.ascend();
    branching.undo();
  }

  /** A whole solution is cut until it is a tour. */
  private async cut(): Promise<boolean> {
    const { planes } = this;
    const { lp } = planes.program;
    for (let last = -Infinity; ; last = lp.objective) {
      const outcome = await planes.cut(true, ROUNDS);
      if (outcome !== "violated") return outcome === "done";
      const hasStalled = lp.objective - last < LEAST_GAIN * (planes.cutoff() - lp.objective);
      if (hasStalled && planes.program.fractionalEdges().length > 0) return true;
    }
  }
}
