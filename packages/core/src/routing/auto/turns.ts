import type { Cooling } from "../../components/cooling.js";
import type { Search } from "../../search/solver.js";

/** Nearly all moves are refused, so a few can share an acceptance threshold and its logarithm. */
export const MOVES_PER_THRESHOLD = 8;

/** Iterations in a row of one kind of step, on a state of its own. */
export interface Turn {
  readonly iterations: number;
  iterate(): void;
  /** Hands the solution on to the next turn's state. A turn is incomplete if the budget ended within it. */
  end(isComplete: boolean): void;
}

/**
 * Simulated annealing with several neighbourhoods, which take turns until the budget ends. The steps are each turn's
 * own loop, which spares a call through an interface for every move.
 */
export async function annealInTurns(
  turns: readonly Turn[],
  search: Pick<Search<unknown>, "next" | "progress">,
  cooling: Cooling,
  beforeRound: () => void,
): Promise<void> {
  for (;;) {
    cooling.setProgress(search.progress());
    beforeRound();
    for (const turn of turns) {
      let done = 0;
      for (; done < turn.iterations && (await search.next()); done++) turn.iterate();
      turn.end(done === turn.iterations);
      if (done < turn.iterations) return;
    }
  }
}
