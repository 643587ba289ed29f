import { IndexSet } from "@opt/core";
import { NeighbourLists } from "@opt/core/internal";
import { travel } from "@opt/core/routing";
import type { ProblemData } from "../prepare.js";

/** Shortest paths from neighbour to neighbour by unvisited shelves (Dijkstra, 1959). They lead round a road that does not exist. */
export class UnvisitedPaths {
  private readonly neighbourLists: NeighbourLists;
  private readonly reached: IndexSet;
  private readonly frontier: IndexSet;
  private readonly lengths: Float64Array;
  private readonly parents: Int32Array;

  constructor(
    private readonly data: ProblemData,
    private readonly isVisited: Uint8Array,
  ) {
    this.neighbourLists = NeighbourLists.of(data);
    this.reached = new IndexSet(data.nodeCount);
    this.frontier = new IndexSet(data.nodeCount);
    this.lengths = new Float64Array(data.nodeCount);
    this.parents = new Int32Array(data.nodeCount);
  }

  /** The shelves on the way from `start` to the nearest goal, which is the last. Empty if there is none. */
  toNearest(start: number, isGoal: (shelf: number) => boolean): number[] {
    const { frontier, lengths, parents } = this;
    this.reached.clear();
    frontier.clear();
    lengths[start] = 0;
    this.relax(start);
    while (frontier.size > 0) {
      let nearest = frontier.members[0];
      for (let index = 1; index < frontier.size; index++)
        if (lengths[frontier.members[index]] < lengths[nearest]) nearest = frontier.members[index];
      frontier.delete(nearest);
      if (isGoal(nearest)) {
        const path: number[] = [];
        for (let shelf = nearest; shelf !== start; shelf = parents[shelf]) path.push(shelf);
        return path.reverse();
      }
      this.relax(nearest);
    }
    return [];
  }

  private relax(from: number): void {
    const { reached, lengths } = this;
    const { successors } = this.neighbourLists;
    const start = successors.startOf(from);
    for (let rank = 0; rank < successors.countOf(from); rank++) {
      const shelf = successors.nodes[start + rank];
      const arc = travel(this.data, from, shelf);
      if (this.isVisited[shelf]) continue;
      if (reached.has(shelf) && lengths[shelf] <= lengths[from] + arc) continue;
      lengths[shelf] = lengths[from] + arc;
      this.parents[shelf] = from;
      reached.add(shelf);
      this.frontier.add(shelf);
    }
  }
}
