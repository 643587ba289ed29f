import { type CandidateLists, LIST_WIDTH } from "../neighbours.js";
import { NONE, type ProblemData } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import type { Float, Int, Ints } from "../target.js";

/** How often a near stop is passed over. More makes the tours differ more, and leaves more to the local search. */
const SKIP_RATE: Float = 0.3;

/** A randomised nearest neighbour tour from a random node, as each node's successor. */
export function buildTour(data: ProblemData, neighbours: CandidateLists, random: Xorshift, successors: Ints): void {
  const start = random.below(data.nodeCount);
  successors.fill(NONE);
  let node = start;
  for (let left = data.nodeCount - 1; left > 0; left--) {
    successors[node] = start;
    let nearest = NONE;
    for (let at = node * LIST_WIDTH, end = neighbours.endOf(node, LIST_WIDTH); at < end; at++) {
      if (successors[neighbours.nodes[at]] !== NONE) continue;
      nearest = neighbours.nodes[at];
      if (!random.chance(SKIP_RATE)) break;
    }
    successors[node] = nearest === NONE ? nearestUnvisited(data, node, successors) : nearest;
    node = successors[node];
  }
  successors[node] = start;
}

function nearestUnvisited(data: ProblemData, from: Int, successors: Ints): Int {
  let nearest = NONE;
  let least: Float = Infinity;
  for (let node = 0; node < data.nodeCount; node++) {
    if (successors[node] !== NONE || data.cost(from, node) >= least) continue;
    nearest = node;
    least = data.cost(from, node);
  }
  return nearest;
}
