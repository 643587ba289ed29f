import { geometricDecay, roundBound, type Search } from "@opt/core";
import { Vicinity } from "@opt/core/internal";
import { assignmentBound, travel } from "@opt/core/routing";
import type { Solution } from "../types.js";
import { DOOR, type Warehouse } from "./prepare.js";
import { PricedForest } from "./priced-forest.js";

/** More rounds tighten the bound by ever less. */
const MOST_ROUNDS = 2000;
/** The first and the last change in a multiplier, in typical steps of a tour. */
const [FIRST_STEP, LAST_STEP] = [0.15, 0.002];
/** The share of the budget that the forests get when the assignment follows them. */
const FOREST_SHARE = 0.6;

/** Proves the bound of the priced forest, and on an asymmetric matrix that of an assignment at the same prices. */
export async function proveRelaxedBound(warehouse: Warehouse, search: Search<Solution>): Promise<void> {
  const { nodeCount, productCount, jobs, grain } = warehouse;
  if (productCount === 0) return;
  const forest = new PricedForest(warehouse);
  const prove = (bound: number): void => search.proveBound([roundBound(bound, "min", grain, forest.magnitude)]);
  let isSymmetric = true;
  for (const shelf of jobs) {
    if (search.progress() >= 1 || !(await search.withinTimeLimit())) return;
    forest.listEdges(shelf);
    isSymmetric &&= jobs.every((other) => travel(warehouse, shelf, other) === travel(warehouse, other, shelf));
  }

  const rounds = search.phase(isSymmetric ? 1 : FOREST_SHARE);
  const { stopLength } = Vicinity.of(warehouse);
  for (let round = 0; round < MOST_ROUNDS && (await rounds.next()); round++) {
    prove(forest.solve());
    forest.step(stopLength * geometricDecay(FIRST_STEP, LAST_STEP, Math.max(round / MOST_ROUNDS, rounds.progress())));
  }
  if (isSymmetric) return;

  // A shelf that is its own successor is skipped, and forfeits its prize.
  const { prizes, orderValue } = forest;
  const cost = (from: number, to: number): number => {
    if (from !== to) return travel(warehouse, from, to);
    return from === DOOR ? Infinity : prizes[from];
  };
  const unclaimed = prizes.reduce((total, prize) => total - prize, orderValue);
  prove(unclaimed + (await assignmentBound(nodeCount, cost, search)));
}
