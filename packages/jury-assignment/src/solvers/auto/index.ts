import { loadStart, type Search, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { parts } from "../textbook/parts.js";
import { enumerate, isSmall } from "./enumeration.js";
import { HeatBath } from "./heat-bath.js";
import { canPrice, proveByPricing } from "./proof.js";

/** A run gains little from more sweeps than this for each person, so the rest of the budget goes to fresh ones. */
const SWEEPS_PER_PERSON = 200;
/** The proof waits for so many iterations of annealing, so that a short budget all goes to the answer. */
const FIRST_ITERATIONS = 40_000;
/** The most of the remaining budget for the proof, in a worker that has no other beside it. */
const PROOF_SHARE = 0.5;

export const auto: Solver<ProblemData, Solution> = {
  summary:
    "anneals by heat bath over a person's moves and swaps, and bounds by the densest juries; branch and bound on a small instance",
  async run(data, search) {
    if (isSmall(data)) return enumerate(data, search);
    const bath = new HeatBath(data);
    const sweeps = SWEEPS_PER_PERSON * data.personCount;
    await loadStart(bath.seating, parts, data, search);
    if (search.worker === search.workerCount - 1 && canPrice(data)) {
      const isSpare = search.worker > 0;
      await (isSpare ? annealBriefly : annealUntilStalled)(bath, sweeps, search);
      if (search.best()) await proveByPricing(data, search.phase(isSpare ? 1 : PROOF_SHARE));
    }
    while (await search.next()) await bath.anneal(search.phase(1), sweeps);
  },
};

/** Goes on only while there is no seating. */
async function annealBriefly(bath: HeatBath, sweeps: number, search: Search<Solution>): Promise<void> {
  const brief = search.phase(1, FIRST_ITERATIONS);
  while (await brief.next()) await bath.anneal(brief.phase(1), sweeps);
  while (!search.best() && (await search.next())) await bath.anneal(search.phase(1), sweeps);
}

async function annealUntilStalled(bath: HeatBath, sweeps: number, search: Search<Solution>): Promise<void> {
  for (let spent = 0, isStalled = false; !isStalled && (await search.next()); ) {
    const before = search.best();
    await bath.anneal(search.phase(1), sweeps);
    spent += bath.iterationsOf(sweeps);
    isStalled = spent >= FIRST_ITERATIONS && before !== undefined && before === search.best();
  }
}
