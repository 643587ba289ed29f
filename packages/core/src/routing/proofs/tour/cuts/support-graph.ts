import { MinimumCut } from "../../../../graph/minimum-cut.js";

/** How far a value of the linear program may be from what it stands for. */
export const NEAR = 1e-6;

/** The edges that a fractional tour uses, with their values. Nodes may be shrunk into one. */
export class SupportGraph {
  /** For each node, its neighbours and the values of the edges to them. */
  readonly edges: Map<number, number>[];
  /** The original nodes in each node: none, once it is shrunk into another. */
  readonly members: number[][];

  constructor(nodeCount: number) {
    this.edges = Array.from({ length: nodeCount }, () => new Map());
    this.members = Array.from({ length: nodeCount }, (_, node) => [node]);
  }

  nodes(): number[] {
    const nodes: number[] = [];
    for (const [node, members] of this.members.entries()) if (members.length > 0) nodes.push(node);
    return nodes;
  }

  add(one: number, other: number, value: number): void {
    const sum = (this.edges[one].get(other) ?? 0) + value;
    this.edges[one].set(other, sum);
    this.edges[other].set(one, sum);
  }

  /** Moves the node `gone` into `kept`. */
  shrink(kept: number, gone: number): void {
    for (const [neighbour, value] of this.edges[gone]) {
      this.edges[neighbour].delete(gone);
      if (neighbour !== kept) this.add(kept, neighbour, value);
    }
    this.edges[gone].clear();
    this.members[kept].push(...this.members[gone].splice(0));
  }

  /** The cycle from node 0, if the edges above a half make one through all nodes. */
  cycle(): number[] | undefined {
    const cycle = [0];
    for (let [previous, node] = [-1, 0]; cycle.length <= this.edges.length; cycle.push(node)) {
      const heavy = [...this.edges[node]].filter(([, value]) => value > 0.5).map(([other]) => other);
      if (heavy.length !== 2) return undefined;
      [previous, node] = [node, heavy[0] === previous ? heavy[1] : heavy[0]];
      if (node === 0) return cycle.length === this.edges.length ? cycle : undefined;
    }
    return undefined;
  }

  originalsOf(nodes: Iterable<number>): number[] {
    const originals: number[] = [];
    for (const node of nodes) for (const member of this.members[node]) originals.push(member);
    return originals;
  }

  toCutGraph(capacityOf: (value: number) => number): MinimumCut {
    const graph = new MinimumCut(this.edges.length);
    for (const [node, edges] of this.edges.entries()) {
      for (const [neighbour, value] of edges) {
        const capacity = capacityOf(value);
        if (neighbour < node && capacity > NEAR) graph.addArc(node, neighbour, capacity, capacity);
      }
    }
    return graph;
  }
}
