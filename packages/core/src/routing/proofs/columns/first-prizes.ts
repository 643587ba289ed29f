import { sumOf } from "../../../structures/arrays.js";
import { type Network, type Routes, travel } from "../../network.js";

/** Shares 1 out among the stops of each route, by their services and their arcs to other stops. Every prize is above 0. */
export function firstPrizes(network: Network, routes: Routes): Float64Array {
  const prizes = new Float64Array(network.nodeCount);
  for (const stops of routes) {
    const arcs = stops.slice(1).map((stop, place) => travel(network, stops[place], stop));
    const mean = sumOf(arcs) / (arcs.length || 1);
    // Halfway to the route's mean, since a stop's own arcs are partly chance.
    const shares = stops.map(
      (stop, place) => network.services[stop] + (2 * mean + (arcs[place - 1] ?? mean) + (arcs[place] ?? mean)) / 4 || 1,
    );
    const total = sumOf(shares);
    for (const [place, stop] of stops.entries()) prizes[stop] = shares[place] / total;
  }
  return prizes;
}
