import { roundBound, type Search } from "@opt/core";
import { NeighbourLists, type Relaxation, subgradientMethod } from "@opt/core/internal";
import { assignmentBound, travel } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { DOOR, type ProblemData } from "../prepare.js";
import { ForestRelaxation } from "./forest-relaxation.js";

/** More rounds tighten the bound by ever less. The steps are in typical steps of a tour. */
const STEP_SIZES = { rounds: 2000, firstStep: 0.15, lastStep: 0.002 };
/** The share of the budget that the forests get when the assignment follows them. */
const FOREST_SHARE = 0.6;

/** Proves the forest relaxation's bound, and on an asymmetric matrix an assignment's at the same multipliers. */
export async function proveRelaxedBound(data: ProblemData, search: Search<Solution>): Promise<void> {
  const { nodeCount, productCount, jobs, costGcd } = data;
  if (productCount === 0) return;
  const forest = new ForestRelaxation(data);
  const prove = (bound: number): void => search.proveBound([roundBound(bound, "min", costGcd, forest.magnitude)]);
  for (const shelf of jobs) {
    if (search.progress() >= 1 || !(await search.withinTimeLimit())) return;
    forest.listEdges(shelf);
  }

  const neighbourLists = NeighbourLists.of(data);
  // A symmetric table is its own transpose.
  const isSymmetric = neighbourLists.inboundCosts() === data.costs;
  const relaxation: Relaxation = {
    solve() {
      prove(forest.solve());
      return true;
    },
    step: (size) => forest.step(size * neighbourLists.stopLength),
  };
  await subgradientMethod(relaxation, search.phase(isSymmetric ? 1 : FOREST_SHARE), STEP_SIZES);
  if (isSymmetric) return;

  // A shelf that is its own successor is skipped, and forfeits its prize.
  const { prizes, orderValue } = forest;
  const cost = (from: number, to: number): number => {
    if (from !== to) return travel(data, from, to);
    return from === DOOR ? Infinity : prizes[from];
  };
  const unclaimed = prizes.reduce((total, prize) => total - prize, orderValue);
  prove(unclaimed + (await assignmentBound(nodeCount, cost, search)));
}
