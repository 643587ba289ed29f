import { range, sumOf } from "@opt/core";
import { MinimumCut, type WorkMeter } from "@opt/core/internal";
import { type Cut, coveringCut, demandRow, subtourCut } from "./cuts.js";
import type { Product } from "./graph.js";
import type { PickingProgram } from "./program.js";

/** A cut that is violated by less is not worth a row, and an edge that is used less is left out of the search for one. */
const [LEAST_VIOLATION, LEAST_VALUE] = [0.01, 0.001];
/** The shares of its need below which a product is short, and below which its covering cuts are sought. */
const [SHORT, SCARCE] = [1 - 1e-6, 1.3];
/** Covering cuts are slow to find and have many entries. They wait while there are more other cuts than this for each node. */
const FEW_CUTS = 0.2;
/** The work of looking at an arc in a search for a minimum cut, and of making an entry of a row or a graph. */
const [ARC_WORK, ENTRY_WORK] = [4, 100];

/** Finds cuts that a program's solution violates. */
export class Separation {
  private turn = 0;
  private visits: number[] = [];

  constructor(
    private readonly program: PickingProgram,
    private readonly meter: WorkMeter,
    /** The products take turns at the covering cuts. */
    private readonly productsPerRound: number,
  ) {}

  /** It may miss some when the budget ends. */
  async findCuts(): Promise<Cut[]> {
    const { graph, lp, nodeCount } = this.program;
    this.visits = range(nodeCount).map((node) => lp.valueOf(node));
    const scarce = graph.products.filter((product) => this.gathered(product) < SCARCE * product.need);
    const support = this.support();
    let cuts = this.shortProducts(scarce).concat(this.overusedEdges(), await this.subtours(support));
    if (cuts.length <= FEW_CUTS * nodeCount) cuts = cuts.concat(await this.uncovered(scarce, support));
    this.meter.add(ENTRY_WORK * sumOf(cuts.map(({ set, visits }) => set.length + visits.indices.length)));
    return cuts;
  }

  /** The rows of the order wait until they are violated, as most never are. */
  private shortProducts(scarce: readonly Product[]): Cut[] {
    const present = new Set(Array.from(this.program.cuts.values(), ({ visits }) => visits));
    return scarce
      .filter((product) => !present.has(product.amounts) && this.gathered(product) < SHORT * product.need)
      .map(demandRow);
  }

  /** The subtour cuts of two nodes: an edge is used no more than either end. That holds at the door too. */
  private overusedEdges(): Cut[] {
    const { lp, edgesAt } = this.program;
    const used = new Float64Array(edgesAt.length);
    const cuts: Cut[] = [];
    for (const [node, edges] of edgesAt.entries()) {
      for (const { from, to, column } of edges) used[from + to - node] += lp.valueOf(column);
      for (const { from, to } of edges) {
        const other = from + to - node;
        if (used[other] > this.visits[node] + LEAST_VIOLATION) cuts.push(subtourCut([node, other], other));
        used[other] = 0;
      }
    }
    return cuts;
  }

  /** The nodes come by falling visits. A set that holds an earlier one has had its turn, so that one stands for the door. */
  private async subtours(support: MinimumCut): Promise<Cut[]> {
    const { visits } = this;
    const isDone = new Uint8Array(visits.length);
    isDone[0] = 1;
    const cuts: Cut[] = [];
    for (const node of range(visits.length).sort((one, other) => visits[other] - visits[one])) {
      if (isDone[node] || visits[node] < LEAST_VIOLATION) continue;
      const set = support.below(2 * (visits[node] - LEAST_VIOLATION), [node], (other) => isDone[other] === 1);
      if (set && set.length > 2) cuts.push(subtourCut(set, node));
      isDone[node] = 1;
      if (!(await this.payFor(support))) break;
    }
    return cuts;
  }

  /** A product flows from a source of its own by the shelves, at two for the whole need, and must all reach the door. */
  private async uncovered(scarce: readonly Product[], support: MinimumCut): Promise<Cut[]> {
    const { visits } = this;
    const cuts: Cut[] = [];
    for (let tried = 0; tried < Math.min(this.productsPerRound, scarce.length); tried++) {
      const product = scarce[this.turn++ % scarce.length];
      const { amounts, need } = product;
      const source = visits.length + tried;
      for (const [entry, node] of amounts.indices.entries())
        support.addArc(source, node, (2 * amounts.values[entry] * visits[node]) / need);
      const side = support.below(2 * (1 - LEAST_VIOLATION), [source], (node) => node === 0);
      if (side && side.length > 1) cuts.push(coveringCut(side.slice(1), product, visits).cut);
      const { cut, met } = coveringCut([], product, visits);
      if (met < 1 - LEAST_VIOLATION) cuts.push(cut);
      this.meter.add(ENTRY_WORK * amounts.indices.length);
      if (!(await this.payFor(support))) break;
    }
    return cuts;
  }

  /** The edges that the solution uses, with room for the products' sources. */
  private support(): MinimumCut {
    const { lp, edges, nodeCount } = this.program;
    const support = new MinimumCut(nodeCount + this.productsPerRound);
    for (const { from, to, column } of edges) {
      const value = lp.valueOf(column);
      if (value > LEAST_VALUE) support.addArc(from, to, value, value);
    }
    this.meter.add(ENTRY_WORK * edges.length);
    return support;
  }

  /** False if the budget is spent. */
  private payFor(support: MinimumCut): Promise<boolean> {
    this.meter.add(ARC_WORK * support.work);
    support.work = 0;
    return this.meter.pay();
  }

  private gathered({ amounts: { indices, values } }: Product): number {
    let gathered = 0;
    for (let entry = 0; entry < indices.length; entry++) gathered += values[entry] * this.visits[indices[entry]];
    this.meter.add(indices.length);
    return gathered;
  }
}
