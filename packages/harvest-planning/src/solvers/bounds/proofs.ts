import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { exactSearch, resume } from "./exact.js";
import { SPLIT_ARGUMENT, type SplitRelaxation } from "./split-relaxation.js";
import type { Resumable } from "./waiting-sets.js";

/** The iterations of one turn, for each field: about as many as a round of annealing takes. */
const EFFORT = 50;

/** The proofs that may take long, in turns. Only worker 0 takes them. */
export class Proofs {
  private readonly exact: Resumable<void> | undefined;
  /** No band that starts lower holds the bound's yield and is narrower than the best plan's. */
  private low: number;

  constructor(
    private readonly data: ProblemData,
    private readonly relaxation: SplitRelaxation | undefined,
    search: Search<Solution>,
  ) {
    this.exact = search.worker === 0 ? exactSearch(data, search) : undefined;
    this.low = data.minLoad;
  }

  async resume(search: Search<Solution>): Promise<void> {
    if (search.worker !== 0) return;
    const turn = search.phase(1, EFFORT * this.data.yields.length);
    await this.refuteBands(turn.phase(0.5));
    await resume(this.exact, turn);
  }

  /** Proves the spread of a plan of most yield, if split fields cannot hold that yield in any narrower band. */
  async refuteBands(search: Search<Solution>): Promise<void> {
    const { maxLoad, totalYield, yieldGcd } = this.data;
    const { relaxation } = this;
    const best = search.best()?.objective;
    if (!relaxation || !best || best[0] < search.bound()[0] || best[1] === 0) return;
    const width = best[1] - yieldGcd;
    // One pass refutes all the bands that start up to `reach` higher. It grows after a success, and else shrinks.
    for (let reach = 0; this.low <= maxLoad; ) {
      const band = { low: this.low, high: Math.min(maxLoad, this.low + reach + width) };
      if ((await relaxation.chooseDays(band, totalYield - best[0], search)) === "refuted") {
        this.low = band.high === maxLoad ? Infinity : this.low + reach + yieldGcd;
        reach = 2 * reach + yieldGcd;
      } else if (reach > 0 && (await search.next())) reach = yieldGcd * Math.floor(reach / yieldGcd / 4);
      else return;
    }
    search.proveBound(best, SPLIT_ARGUMENT);
  }
}
