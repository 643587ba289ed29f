// The exports' names of the first release.
import { AdaptiveCooling, geometricDecay } from "./components/cooling.js";
import { adoptMigrant } from "./components/migration.js";
import { CandidateList } from "./search/candidate-list.js";
import type { State } from "./search/parts.js";
import { withCurrentNames } from "./search/released-names.js";
import type { Search } from "./search/solver.js";

/** @deprecated Use `CandidateList`. */
export const Options: typeof CandidateList = CandidateList;
/** @deprecated Use `CandidateList`. */
export type Options = CandidateList;

/** @deprecated Use `geometricDecay`. */
export const cooled: typeof geometricDecay = geometricDecay;

/** @deprecated Use `adoptMigrant`. */
export function followLeader<Solution>(state: State<Solution>, search: Search<Solution>): boolean {
  return adoptMigrant(state, withCurrentNames(search));
}

/** @deprecated Use `AdaptiveCooling`. */
export class Thermostat extends AdaptiveCooling {
  /** @deprecated Use `setProgress`. */
  follow(progress: number): void {
    super.setProgress(progress);
  }

  /** Through `follow`, which a subclass may have overridden. */
  override setProgress(progress: number): void {
    this.follow(progress);
  }
}
