import type { State } from "../search/parts.js";
import type { Search } from "../search/solver.js";

/** Before this share of the budget the workers explore on their own; after it they all go on from the best. */
const INDEPENDENT_SHARE = 0.5;

/** Continues from another worker's better solution, if a migration has just brought one. Says whether it did. */
export function adoptMigrant<Solution>(state: State<Solution>, search: Search<Solution>): boolean {
  const migrant = search.takeMigrant();
  if (!migrant || search.progress() < INDEPENDENT_SHARE) return false;
  state.load(migrant);
  return true;
}
