import type { SafeBound } from "../../../lp/linear-program.js";
import type { Search } from "../../../search/solver.js";
import { WorkMeter } from "../../../search/work-meter.js";
import { range, sumOf } from "../../../structures/arrays.js";
import { Neighbours } from "../../neighbours.js";
import type { BestKnown } from "../best-known.js";
import { Separation } from "./cuts/separation.js";
import { NEAR } from "./cuts/support-graph.js";
import { EdgeProgram } from "./edge-program.js";
import { priceEdges } from "./pricing.js";
import type { TourGraph } from "./tour-graph.js";

/** The program starts with so many of each node's cheapest edges. */
const FIRST_EDGES = 5;
/** For each node: the most edges that a round of pricing lists. It adds the cheapest one. */
const LISTED_EDGES = 50;
/** If more edges than this for each node survive their reduced costs, the tree is out of reach. */
const MOST_EDGES = 25;
/** At the root, the rounds of cuts between two pricings, each of which proves a bound. */
const ROUNDS_PER_PRICING = 12;
/** The root ends when so many rounds close less than this share of the gap. */
const ROOT_GAIN = 0.05;
/** The program's objective is of perturbed costs, and may be above its safe bound by this share. */
const CUTOFF_MARGIN = 2e-5;

/** The duals of a program, and what they prove for all edges of the graph. */
export interface Root {
  readonly duals: SafeBound;
  readonly bound: number;
}

/** The cutting-plane method (Dantzig, Fulkerson and Johnson, 1954) on a sparse set of edges, to which pricing adds. */
export class CuttingPlanes {
  readonly program: EdgeProgram;
  readonly separation: Separation;
  /** What every tour's length has beside its edges. */
  readonly service: number;
  private readonly meter: WorkMeter;

  constructor(
    private readonly graph: TourGraph,
    private readonly best: BestKnown,
    private readonly search: Search<unknown>,
  ) {
    this.service = sumOf(best.network.services);
    this.meter = new WorkMeter(search);
    this.program = new EdgeProgram(graph, this.cutoff() / graph.nodeCount || 1);
    this.separation = new Separation(this.program, search.random, this.meter);
  }

  /** No shorter tour has an objective as high. */
  cutoff(): number {
    const { best } = this;
    return Math.max(0, best.longestWanted() - this.service) + CUTOFF_MARGIN * (best.longest() + best.network.costGcd);
  }

  /** Cuts and prices in turn: with subtours alone, and then with all cuts. Undefined if the budget ends. */
  async solveRoot(): Promise<Root | undefined> {
    const { program, meter } = this;
    const { nodeCount } = this.graph;
    if (!(await this.addFirstEdges())) return undefined;
    for (let takesAllCuts = false; ; ) {
      const before = program.lp.objective;
      const outcome = await this.cut(takesAllCuts, ROUNDS_PER_PRICING);
      const duals = program.lp.safeBound();
      const limit = (-NEAR * this.cutoff()) / nodeCount;
      const priced = outcome && (await priceEdges(program, duals, limit, LISTED_EDGES * nodeCount, meter));
      if (!priced) return undefined;
      this.best.proveLength(priced.bound + this.service, "cutting planes");
      const hasStalled = program.lp.objective - before < ROOT_GAIN * (this.cutoff() - before);
      const cheapest = priced.edges.sort((one, other) => one.reducedCost - other.reducedCost);
      program.addEdges(cheapest.slice(0, nodeCount).map(({ ends }) => ends));
      if (cheapest.length > 0 || (outcome === "violated" && !hasStalled)) continue;
      if (takesAllCuts) return { duals, bound: priced.bound };
      takesAllCuts = true;
    }
  }

  /** Leaves the program with all the edges that a shorter tour may use, by their reduced costs. False if they are too many. */
  async fixEdges({ duals, bound }: Root): Promise<boolean> {
    const { program } = this;
    const [slack, most] = [this.cutoff() - bound, MOST_EDGES * this.graph.nodeCount];
    const survivors = await priceEdges(program, duals, slack, most, this.meter);
    if (!survivors || survivors.edges.length > most) return false;
    const isTooDear = (column: number): boolean =>
      duals.reducedCosts[column] > slack && program.lp.lowerOf(column) === 0;
    program.removeEdges(range(duals.reducedCosts.length).filter(isTooDear));
    program.addEdges(survivors.edges.map(({ ends }) => ends));
    return true;
  }

  /** Solves, and adds cuts and solves again for up to so many rounds. Says whether cuts may be left; undefined if the budget ends. */
  async cut(takesAllCuts: boolean, rounds: number): Promise<"done" | "violated" | undefined> {
    for (let round = 0; await this.meter.pay(); round++) {
      const status = await this.program.lp.solve(this.cutoff(), this.search);
      if (status === "unfinished") break;
      if (status === "optimal" && round === rounds) return "violated";
      if (status === "cutoff" || !this.separation.addCuts(takesAllCuts)) return "done";
    }
    return undefined;
  }

  private async addFirstEdges(): Promise<boolean> {
    const { nodeCount, cost, cycleOf } = this.graph;
    const cycle = cycleOf(this.best.routes()[0]);
    const edges = cycle.map((node, place): [number, number] => [node, cycle[(place + 1) % nodeCount]]);
    const neighbours = new Neighbours(nodeCount, FIRST_EDGES, cost);
    for (let node = 0; node < nodeCount; node++) {
      const start = neighbours.startOf(node);
      for (const other of neighbours.nodes.subarray(start, start + neighbours.countOf(node))) {
        // A sentinel's cost would swamp the others in the pivots.
        if (cost(node, other) <= this.cutoff()) edges.push([node, other]);
      }
      if (!(await this.meter.pay(FIRST_EDGES * nodeCount))) return false;
    }
    this.program.addEdges(edges);
    return true;
  }
}
