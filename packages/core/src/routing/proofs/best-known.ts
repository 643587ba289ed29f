import { roundBound } from "../../numbers/rounding.js";
import type { Search } from "../../search/solver.js";
import type { Objective } from "../../solution/objective.js";
import { type Codec, type Network, type Routes, relaxationOf } from "../network.js";
import { offerRoutes } from "../state/offer.js";

/** A search's best solution and bound, in the network's terms. There must be a best solution. */
export interface BestKnown {
  /** The network that bounds hold for. */
  readonly network: Network;
  routes(): Routes;
  objective(): Objective;
  longest(): number;
  /** No route of a better solution is longer. It is a multiple of the network's `costGcd`. */
  longestWanted(): number;
  /** On the longest route. */
  bound(): number;
  offer(routes: Routes): void;
  /** A better solution has a route this long, but for rounding. */
  proveLength(length: number, argument: string): void;
  /** No routes are better on the first so many criteria. */
  proveOptimal(criteria: number, argument: string): void;
}

export function bestKnownOf<Solution>(exact: Network, codec: Codec<Solution>, search: Search<Solution>): BestKnown {
  const network = relaxationOf(exact);
  const { costGcd } = network;
  const objective = (): Objective => search.best()?.objective ?? [Infinity];
  const longest = (): number => objective()[0];
  return {
    network,
    routes: () => codec.toRoutes(search.best()?.solution as Solution),
    objective,
    longest,
    longestWanted: () => roundBound(longest(), "max", costGcd) - (exact.secondCosts ? 0 : costGcd),
    bound: () => search.bound()[0] ?? 0,
    offer: (routes) => void offerRoutes(exact, codec, routes, search),
    proveLength: (length, argument) =>
      search.proveBound([Math.min(longest(), roundBound(length, "min", costGcd))], argument),
    proveOptimal: (criteria, argument) =>
      search.proveBound(objective().slice(0, Math.min(criteria, exact.provableCriteria)), argument),
  };
}
