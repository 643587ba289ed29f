import type { Search } from "@opt/core";
import { BestRoutes } from "@opt/core/internal";
import type { Solution } from "../../types.js";
import { codec, PICKER, type ProblemData } from "../prepare.js";
import { Coverage } from "../state/coverage.js";

/** Each further shelf doubles the time and the memory. */
export const MOST_SHELVES_FOR_EXACT = 15;

/** Finds the best tour of every set of shelves, and proves the shortest that gathers the order optimal. */
export async function solveExactly(data: ProblemData, search: Search<Solution>): Promise<void> {
  const table = new BestRoutes(data, PICKER, Infinity);
  if (!(await table.fill(search))) return;
  const coverage = new Coverage(data);
  let shortest = Infinity;
  for (const label of table.finished.flat()) {
    if (table.lengths[label] >= shortest) continue;
    if (!(await search.withinTimeLimit())) return;
    const tour = table.stopsOf(label);
    coverage.load(tour);
    if (!coverage.isComplete()) continue;
    shortest = table.lengths[label];
    search.offer({ objective: () => [shortest], solution: () => codec.toSolution([tour]) });
  }
  if (shortest < Infinity) search.proveBound([shortest], "dynamic programming");
  else search.proveInfeasible("no walk on the roads that exist gathers the order without passing a shelf twice");
}
