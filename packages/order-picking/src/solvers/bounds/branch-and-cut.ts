import { branchAndBound, type Search, type SearchTree } from "@opt/core";
import { LinearProgram, type LpStatus, TreeProgress, WorkMeter } from "@opt/core/internal";
import { type Fixing, StrongBranching } from "./branching.js";
import { CUTTING_PLANES } from "./cutting-planes.js";
import type { Incumbent } from "./incumbent.js";
import { price } from "./lp/pricing.js";
import { PickingProgram } from "./lp/program.js";
import { Separation } from "./lp/separation.js";

/** With no more nodes a tree is nearly always finished soon, and is never given up. */
export const FEW_NODES = 46;
/** The rows that the program may have for each node. */
const ROWS_PER_NODE = 10;
const PRODUCTS_PER_ROUND = 8;
/** Cutting stops when so many rounds in a row each close less than this share of the gap. */
const [ROOT_PATIENCE, NODE_PATIENCE, LEAST_GAIN] = [5, 3, 0.05];
/** The simplex method perturbs every column's cost, so its objective may be above its safe bound by this share. */
const CUTOFF_MARGIN = 1e-4;

/** Branch and cut (Padberg and Rinaldi, 1991). It branches on the visits, and on the edges once those are whole. */
export async function branchAndCut(incumbent: Incumbent, search: Search<unknown>): Promise<void> {
  const tree = new CutTree(incumbent, search);
  if ((await tree.solveRoot()) && (await branchAndBound(tree, search, { nodesPerIteration: 1 })))
    search.proveBound([incumbent.length()], "branch and cut");
}

class CutTree implements SearchTree<Fixing> {
  private readonly lp: LinearProgram;
  private readonly program: PickingProgram;
  private readonly meter: WorkMeter;
  private readonly separation: Separation;
  private readonly branching: StrongBranching;
  private readonly progress: TreeProgress;
  private bound = 0;
  /** What the node's reduced costs fix in all below it. */
  private implied: Fixing[] = [];

  constructor(
    private readonly incumbent: Incumbent,
    private readonly search: Search<unknown>,
  ) {
    const { graph } = incumbent;
    this.lp = new LinearProgram(ROWS_PER_NODE * graph.points.length, incumbent.typicalArc());
    this.program = new PickingProgram(graph, this.lp);
    this.meter = new WorkMeter(search);
    this.separation = new Separation(this.program, this.meter, PRODUCTS_PER_ROUND);
    this.branching = new StrongBranching(this.lp, graph.points.length);
    this.progress = new TreeProgress(search);
  }

  /** Cuts and prices in turn, and then adds every edge that a shorter walk could use. False if the budget ends. */
  async solveRoot(): Promise<boolean> {
    const { lp, program, incumbent, meter } = this;
    if (!(await program.addFirstEdges(incumbent.edges(), meter))) return false;
    while (await this.cut(ROOT_PATIENCE)) {
      const { duals } = lp.safeBound();
      const prices = await price(program, duals, { limit: 0, mostAtNode: 2 }, meter);
      if (!prices) break;
      this.search.proveBound([incumbent.roundUp(prices.bound)], CUTTING_PLANES);
      program.addEdges(prices.edges);
      if (prices.edges.length > 0) continue;
      const survivors = await price(
        program,
        duals,
        { limit: this.cutoff() - prices.bound, mostAtNode: Infinity },
        meter,
      );
      program.addEdges(survivors?.edges ?? []);
      return survivors !== undefined;
    }
    return false;
  }

  async evaluate(): Promise<boolean> {
    const { lp, incumbent } = this;
    if (this.program.nodeCount > FEW_NODES && this.progress.isHopeless()) return false;
    if (!(await this.cut(NODE_PATIENCE))) return false;
    const { bound, reducedCosts } = lp.safeBound();
    this.bound = incumbent.roundUp(bound);
    this.implied = this.branching
      .freeColumns()
      .filter((column) => bound + Math.abs(reducedCosts[column]) >= this.cutoff())
      .map((column) => [column, reducedCosts[column] > 0 ? 0 : 1]);
    return true;
  }

  lowerBound(): number {
    return this.bound;
  }

  upperBound(): number {
    return this.incumbent.length();
  }

  visit(): void {
    const walk = this.walkAlong((column) => this.lp.valueOf(column) > 0.5);
    if (walk) this.incumbent.offer(walk);
  }

  *branch(): Iterable<Fixing> {
    const { lp, implied, incumbent } = this;
    if (this.bound >= incumbent.length()) return;
    for (const [column, value] of implied) lp.setBounds(column, value, value);
    // Rounding may hide that a walk is the only one left. Once its edges are fixed, that is certain.
    const walk = this.walkAlong((column) => lp.lowerOf(column) === 1);
    if (walk) incumbent.offer(walk);
    else yield* this.branching.chooseSides(this.cutoff());
    for (const [column] of implied) lp.setBounds(column, 0, 1);
  }

  apply([column, value]: Fixing): void {
    this.progress.descend(2);
    this.lp.setBounds(column, value, value);
  }

  undo([column]: Fixing): void {
    this.progress.ascend();
    this.lp.setBounds(column, 0, 1);
  }

  /** No walk that is shorter than the best has a bound as high. */
  private cutoff(): number {
    return this.incumbent.length() * (1 + CUTOFF_MARGIN) - this.incumbent.step() * (1 - CUTOFF_MARGIN);
  }

  /** Solves and adds cuts in turn, while that pays. False if the budget ends. */
  private async cut(patience: number): Promise<boolean> {
    const { lp, program } = this;
    for (let [last, stalls] = [-Infinity, 0]; await this.meter.pay(); ) {
      const status = await this.solve();
      if (status !== "optimal") return status === "cutoff";
      stalls = lp.objective - last < LEAST_GAIN * (this.cutoff() - lp.objective) ? stalls + 1 : 0;
      last = lp.objective;
      if (stalls >= patience && this.branching.isFractional()) return true;
      if (program.replaceSlackCuts(await this.separation.findCuts()) === 0) return true;
    }
    return false;
  }

  /** The simplex method's objective may have drifted above what its duals prove. It then goes on to the optimum. */
  private async solve(): Promise<LpStatus> {
    const { lp, incumbent, search } = this;
    const status = await lp.solve(this.cutoff(), search);
    if (status !== "cutoff" || incumbent.roundUp(lp.safeBound().bound) >= incumbent.length()) return status;
    return lp.solve(2 * lp.objective, search);
  }

  /** The nodes after the door, if the chosen edges lead from it and back to it along two shelves or more. */
  private walkAlong(isChosen: (column: number) => boolean): number[] | undefined {
    const { edgesAt, graph } = this.program;
    const nodes: number[] = [];
    for (let [previous, node] = [-1, 0]; ; nodes.push(node)) {
      const edge = edgesAt[node].find(
        ({ from, to, column }) =>
          isChosen(column) && (graph.isSymmetric || from === node) && from + to - node !== previous,
      );
      if (!edge) return undefined;
      [previous, node] = [node, edge.from + edge.to - node];
      if (node === 0) return nodes;
      if (nodes.includes(node)) return undefined;
    }
  }
}
