import type { Candidate, Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { Calendar } from "./calendar.js";

/**
 * A search whose best is the partial plan of most yield, until there is a plan of all fields. Only those are handed on.
 * Whatever is offered to it must stand for `calendar`.
 */
export function withPartialPlans(search: Search<Solution>, calendar: Calendar): Search<Solution> {
  let partial: ReturnType<Search<Solution>["best"]>;
  function offer(candidate: Candidate<Solution>): boolean {
    if (calendar.isComplete()) return search.offer(candidate);
    const objective = search.best() ? undefined : candidate.objective();
    if (!objective || (partial && objective[0] <= partial.objective[0])) return false;
    partial = { objective, solution: candidate.solution() };
    return true;
  }
  const wrap = (inner: Search<Solution>): Search<Solution> =>
    Object.assign(Object.create(inner), {
      offer,
      best: () => search.best() ?? partial,
      phase: (share: number, maxIterations?: number) => wrap(inner.phase(share, maxIterations)),
    });
  return wrap(search);
}
