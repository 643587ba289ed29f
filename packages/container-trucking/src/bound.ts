import { whyCutOff } from "@opt/core/routing";
import type { ProblemData } from "./solvers/prepare.js";

// The trip to the farthest point, or all handling and the cheapest arcs shared out among the trucks.
export { networkBound as bound } from "@opt/core/routing";

export function whyInfeasible(data: ProblemData): string | undefined {
  return whyCutOff(data, (stop) => {
    const request = data.requests[stop >> 1];
    const handling = stop % 2 === 0 ? "pickup" : "drop";
    return `point ${request[handling].point + 1} (the ${handling} of request ${request.id})`;
  });
}
