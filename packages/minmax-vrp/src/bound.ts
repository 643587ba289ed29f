import { type Network, whyCutOff } from "@opt/core/routing";

// The shortest path to the farthest point, or the cheapest arcs shared out.
export { networkBound as bound } from "@opt/core/routing";

export function whyInfeasible(network: Network): string | undefined {
  return whyCutOff(network, (stop) => `point ${stop + 1}`);
}
