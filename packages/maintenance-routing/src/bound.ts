import { type Network, whyCutOff } from "@opt/core/routing";

// The round trip to the farthest customer, or all service and the cheapest arcs shared out.
export { networkBound as bound } from "@opt/core/routing";

export function whyInfeasible(network: Network): string | undefined {
  return whyCutOff(network, (stop) => `customer ${stop + 1}`);
}
