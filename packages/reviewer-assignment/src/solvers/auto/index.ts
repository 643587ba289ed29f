import { maxOf, type Search, type Solver } from "@opt/core";
import { FlowNetwork, minimiseMaxLoad } from "@opt/core/graph";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { acceptedBids, panelsWhere } from "../state/bids.js";
import { LightestFirst } from "../textbook/construction.js";

/** Papers seated, or added to the network, between two looks at the clock. */
const PAPERS_PER_TIME_CHECK = 2048;

export const auto: Solver<ProblemData, Solution> = {
  summary: "exact: a maximum flow from papers to reviewers, under the lowest limit on loads that lets it all through",
  singleWorker: true,
  async run(data, search) {
    const warmStart = search.best()?.solution;
    const start = warmStart ? acceptedBids(data, warmStart) : await seatGreedily(data, search);
    if (await search.withinTimeLimit()) await solveByFlow(data, start, search);
  },
};

/** Offers the greedy solution, and returns the bids that it accepts. It is finished even if time is up. */
async function seatGreedily(data: ProblemData, search: Search<Solution>): Promise<Int32Array> {
  const greedy = new LightestFirst(data);
  greedy.restart(search.random);
  while (greedy.seatPapers(PAPERS_PER_TIME_CHECK)) await search.withinTimeLimit();
  search.offer({ objective: () => [maxOf(greedy.loads)], solution: () => greedy.solution() });
  return greedy.accepted;
}

/** The flow begins with the bids of `start`, less those that take someone over the bound, so only those need a new path. */
async function solveByFlow(data: ProblemData, start: Int32Array, search: Search<Solution>): Promise<void> {
  const { paperCount, reviewerCount, panelSize, firstBid, bidders } = data;
  const [loadLimit] = search.bound();
  const network = new FlowNetwork(paperCount + reviewerCount, paperCount + bidders.length + reviewerCount);
  const bidArcs = new Int32Array(bidders.length);
  const loads = new Int32Array(reviewerCount);
  const startsFull = new Uint8Array(bidders.length);
  for (const bid of start) {
    if (loads[bidders[bid]] === loadLimit) continue;
    loads[bidders[bid]]++;
    startsFull[bid] = 1;
  }

  for (let paper = 0; paper < paperCount; paper++) {
    let seated = 0;
    for (let bid = firstBid[paper]; bid < firstBid[paper + 1]; bid++) {
      bidArcs[bid] = network.addArc(paper, paperCount + bidders[bid], 1, startsFull[bid]);
      seated += startsFull[bid];
    }
    network.addArc(network.source, paper, panelSize, seated);
    if (paper % PAPERS_PER_TIME_CHECK === 0 && !(await search.withinTimeLimit())) return;
  }
  const loadArcs = Array.from(loads, (load, reviewer) =>
    network.addArc(paperCount + reviewer, network.sink, loadLimit, load),
  );

  const maxLoad = await minimiseMaxLoad(network, loadArcs, loadLimit, search);
  if (maxLoad === undefined) return;
  search.offer({
    objective: () => [maxLoad],
    solution: () => panelsWhere(data, (bid) => network.flowOn(bidArcs[bid]) === 1),
  });
}
