import type { LinearProgram, SparseVector, WorkMeter } from "@opt/core/internal";
import { Neighbours } from "@opt/core/routing";
import type { Cut } from "./cuts.js";
import type { PickingGraph } from "./graph.js";

/** The program starts with so many of each node's cheapest edges. */
const FIRST_EDGES = 5;
/** The work of looking at an edge for a list of neighbours. */
const WORK_PER_EDGE = 10;

/** What the cutting planes ask of a method for linear programs. */
export type LpSolver = Pick<LinearProgram, "addColumn" | "addRow" | "removeRows" | "isRemovable" | "valueOf" | "room">;

export type Ends = readonly [from: number, to: number];

interface Edge {
  readonly from: number;
  readonly to: number;
  readonly column: number;
}

/**
 * The linear relaxation of walks along two shelves or more, on some of the graph's edges. The first columns are the
 * nodes' visits y, and the others are the edges x. The first rows give each visit its two edges, and the others are cuts.
 */
export class PickingProgram {
  readonly nodeCount: number;
  readonly edges: Edge[] = [];
  /** By row. */
  readonly cuts = new Map<number, Cut>();
  readonly edgesAt: Edge[][];
  /** A node's row for the arcs into it lies this far behind that for the arcs out. With edges they are one row. */
  readonly inboundOffset: number;
  private readonly isMember: Uint8Array;

  constructor(
    readonly graph: PickingGraph,
    readonly lp: LpSolver,
  ) {
    const { points, isSymmetric } = graph;
    this.nodeCount = points.length;
    this.inboundOffset = isSymmetric ? 0 : points.length;
    this.edgesAt = points.map(() => []);
    this.isMember = new Uint8Array(points.length);
    for (const node of points.keys()) lp.addColumn(0, node === 0 ? 1 : 0, 1);
    for (let row = 0; row < this.nodeCount + this.inboundOffset; row++)
      lp.addRow(0, 0, { indices: [row % this.nodeCount], values: [isSymmetric ? -2 : -1] });
  }

  has(from: number, to: number): boolean {
    const { isSymmetric } = this.graph;
    return this.edgesAt[from].some((edge) => edge.to === to || (isSymmetric && edge.from === to));
  }

  /** Adds those of a walk, and the cheapest at each node. False if the budget ends first. */
  async addFirstEdges(walk: readonly Ends[], meter: WorkMeter): Promise<boolean> {
    const { nodeCount, graph } = this;
    const neighbours = new Neighbours(nodeCount, FIRST_EDGES, graph.cost);
    const pairs = [...walk];
    for (let node = 0; node < nodeCount; node++) {
      const start = neighbours.startOf(node);
      for (const other of neighbours.nodes.subarray(start, start + FIRST_EDGES)) pairs.push([node, other]);
      if (!(await meter.pay(WORK_PER_EDGE * nodeCount))) return false;
    }
    this.addEdges(pairs);
    return true;
  }

  /** It passes over those that it has, and those that the graph lacks. */
  addEdges(pairs: readonly Ends[]): void {
    const { graph, lp, edgesAt } = this;
    const rowsAt = graph.points.map((): number[] => []);
    for (const [row, { set }] of this.cuts) for (const node of set) rowsAt[node].push(row);
    const endsInside = new Map<number, number>();
    for (const [from, to] of pairs) {
      if (graph.cost(from, to) === Infinity || this.has(from, to)) continue;
      endsInside.clear();
      for (const row of rowsAt[from].concat(rowsAt[to])) endsInside.set(row, (endsInside.get(row) ?? 0) + 1);
      const entries = { indices: [from, to + this.inboundOffset], values: [1, 1] };
      for (const [row, count] of endsInside) {
        const { isInside, perEdge } = this.cuts.get(row) as Cut;
        if (isInside !== (count === 2)) continue;
        entries.indices.push(row);
        entries.values.push(perEdge);
      }
      const edge = { from, to, column: lp.addColumn(graph.cost(from, to), 0, 1, entries) };
      for (const list of [this.edges, edgesAt[from], edgesAt[to]]) list.push(edge);
    }
  }

  /** Removes the cuts that do not bind, and adds these while there is room. Returns how many it added. */
  replaceSlackCuts(violated: readonly Cut[]): number {
    const { lp, cuts } = this;
    if (violated.length === 0) return 0;
    const slack = [...cuts.keys()].filter((row) => lp.isRemovable(row));
    lp.removeRows(slack);
    for (const row of slack) cuts.delete(row);
    const added = violated.slice(0, lp.room);
    for (const cut of added) cuts.set(lp.addRow(cut.least, Infinity, this.rowOf(cut)), cut);
    return added.length;
  }

  /** The cut's entries, by column. */
  private rowOf({ set, isInside, perEdge, visits }: Cut): SparseVector {
    const { isMember } = this;
    const row = { indices: [...visits.indices], values: [...visits.values] };
    for (const node of set) isMember[node] = 1;
    for (const node of set) {
      for (const { from, to, column } of this.edgesAt[node]) {
        if (isInside ? from !== node || !isMember[to] : isMember[from + to - node]) continue;
        row.indices.push(column);
        row.values.push(perEdge);
      }
    }
    for (const node of set) isMember[node] = 0;
    return row;
  }
}
