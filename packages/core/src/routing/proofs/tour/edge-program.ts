import { LinearProgram } from "../../../lp/linear-program.js";
import { emptyVector } from "../../../lp/sparse-matrix.js";
import { range } from "../../../structures/arrays.js";
import { NEAR, SupportGraph } from "./cuts/support-graph.js";
import type { Cut, TourGraph } from "./tour-graph.js";

/** Beside a row for each node: the room for cuts, as a base and for each node. */
const [CUT_ROOM, CUT_ROOM_PER_NODE] = [300, 0.8];

/** The linear relaxation of a tour on some of the graph's edges. Row `v` gives node `v` two edges, and the others are cuts. */
export class EdgeProgram {
  readonly lp: LinearProgram;
  /** By row. */
  readonly cuts = new Map<number, Cut>();
  /** By column. */
  readonly ends: (readonly [number, number])[] = [];
  /** For each node, its neighbours and the columns of the edges to them. */
  readonly columns: Map<number, number>[];
  /** For each node, the columns of its edges, and of those that the last `support` used. */
  private incident: number[][];
  private used: number[][] = [];
  /** By column: the sum of its two ends. */
  private readonly endSums: number[] = [];
  private readonly marks: Int32Array;
  private mark = 0;

  constructor(
    readonly graph: TourGraph,
    typicalCost: number,
  ) {
    const nodes = range(graph.nodeCount);
    this.lp = new LinearProgram(Math.ceil(CUT_ROOM + (1 + CUT_ROOM_PER_NODE) * graph.nodeCount), typicalCost);
    this.columns = nodes.map(() => new Map());
    this.incident = nodes.map(() => []);
    this.marks = new Int32Array(graph.nodeCount);
    for (const _ of nodes) this.lp.addRow(2, 2);
    this.addEdges(graph.fixedEdges);
    for (const column of this.ends.keys()) this.lp.setBounds(column, 1, 1);
  }

  /** It passes over those that it has, and those that the graph lacks. */
  addEdges(edges: Iterable<readonly [number, number]>): void {
    const first = this.ends.length;
    for (const [one, other] of edges) {
      if (this.columns[one].has(other) || this.graph.cost(one, other) === Infinity) continue;
      const column = this.ends.push([one, other]) - 1;
      this.endSums.push(one + other);
      for (const end of [one, other]) {
        this.columns[end].set(one + other - end, column);
        this.incident[end].push(column);
      }
    }
    const added = this.ends.slice(first);
    const entries = added.map((ends) => ({ indices: [...ends], values: [1, 1] }));
    const incident = this.incident.map((columns) => columns.filter((column) => column >= first));
    for (const [row, cut] of this.cuts) {
      for (const [column, count] of this.crossings(cut, incident)) {
        entries[column - first].indices.push(row);
        entries[column - first].values.push(count);
      }
    }
    for (const [index, [one, other]] of added.entries())
      this.lp.addColumn(this.graph.cost(one, other), 0, 1, entries[index]);
  }

  /** They stay at 0 for good. */
  removeEdges(columns: readonly number[]): void {
    this.lp.removeColumns(columns);
    this.incident = this.incident.map((edges) => edges.filter((column) => this.lp.upperOf(column) > 0));
  }

  /** Returns its row. There must be room. */
  addCut(cut: Cut): number {
    const entries = emptyVector();
    for (const [column, count] of this.crossings(cut, this.incident)) {
      entries.indices.push(column);
      entries.values.push(count);
    }
    const row = this.lp.addRow(cut.least, Infinity, entries);
    this.cuts.set(row, cut);
    return row;
  }

  removeCuts(rows: readonly number[]): void {
    this.lp.removeRows(rows);
    for (const row of rows) this.cuts.delete(row);
  }

  fractionalEdges(): number[] {
    return range(this.ends.length).filter((column) => Math.abs(this.lp.valueOf(column) - 0.5) < 0.5 - NEAR);
  }

  /** Notes the program's solution, for `support` and `valueOf`. */
  readSolution(): void {
    this.used = this.incident.map((columns) => columns.filter((column) => this.lp.valueOf(column) > NEAR));
  }

  support(): SupportGraph {
    const support = new SupportGraph(this.graph.nodeCount);
    for (const [node, columns] of this.used.entries()) {
      for (const column of columns) {
        const other = this.endSums[column] - node;
        if (other < node) support.add(node, other, this.lp.valueOf(column));
      }
    }
    return support;
  }

  /** How often the solution crosses the borders of the sets. */
  valueOf(sets: Cut["sets"]): number {
    const { lp, used, endSums, marks } = this;
    let value = 0;
    for (const set of sets) {
      const mark = this.markSet(set);
      for (const node of set) {
        for (const column of used[node]) if (marks[endSums[column] - node] !== mark) value += lp.valueOf(column);
      }
    }
    return value;
  }

  /** How many of the cut's borders each of these edges crosses. */
  private crossings({ sets }: Cut, incident: readonly number[][]): Map<number, number> {
    const counts = new Map<number, number>();
    for (const set of sets) {
      const mark = this.markSet(set);
      for (const node of set) {
        for (const column of incident[node]) {
          if (this.marks[this.endSums[column] - node] !== mark) counts.set(column, (counts.get(column) ?? 0) + 1);
        }
      }
    }
    return counts;
  }

  private markSet(set: readonly number[]): number {
    this.mark++;
    for (const node of set) this.marks[node] = this.mark;
    return this.mark;
  }
}
