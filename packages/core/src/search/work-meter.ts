import type { Search } from "./solver.js";

/** Simple steps, such as a multiplication in a tight loop, in an iteration: about a fifth of a millisecond. */
export const WORK_PER_ITERATION = 100_000;

/** Spends a search's iterations on work that does not come in even pieces. */
export class WorkMeter {
  private unpaid = 0;

  constructor(private readonly search: Pick<Search<unknown>, "next">) {}

  add(work: number): void {
    this.unpaid += work;
  }

  /** Whether an iteration is due. A hot loop asks this before it waits for `pay`. */
  isDue(): boolean {
    return this.unpaid >= WORK_PER_ITERATION;
  }

  /** Pays for the work so far, and for `work` more. False if the budget is spent. */
  async pay(work = 0): Promise<boolean> {
    for (this.unpaid += work; this.isDue(); this.unpaid -= WORK_PER_ITERATION) {
      if (!(await this.search.next())) return false;
    }
    return true;
  }
}
