import { type Network, whyCutOff } from "@opt/core/routing";

// The cheapest arc out of each point.
export { networkBound as bound } from "@opt/core/routing";

/** With one seat and every road, the bus can take the passengers one by one. */
export function whyInfeasible(network: Network): string | undefined {
  return network.capacities[0] === 0 ? "the bus has no seats" : whyCutOff(network, (stop) => `point ${stop + 1}`);
}
