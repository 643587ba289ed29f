import { type Network, type Routes, travel } from "../network.js";
import { NeighbourLists } from "../state/neighbour-lists.js";

/** In stops' lengths. It keeps the search warm where the arcs cost nothing, and the services decide. */
const LEAST_UNIT = 0.1;
/** On a map, the arcs that skip a stop cost at most twice the arcs of the routes. Past this ratio there is no map. */
const NON_METRIC_RATIO = 3;

/**
 * The unit of temperatures: on a map, about the mean arc. It leans towards the arcs that skip a stop: on a matrix
 * without geometry those are far longer, and so is what a step costs.
 */
export function temperatureUnit(network: Network, routes: Routes): number {
  const { arcs, skips } = meanLengths(network, routes);
  return Math.max(Math.sqrt((arcs * skips) / 2), LEAST_UNIT * NeighbourLists.of(network).stopLength);
}

/** Whether the costs lack geometry, so that taking a stop out of good routes makes them longer. */
export function isNonMetric(network: Network, routes: Routes): boolean {
  const { arcs, skips } = meanLengths(network, routes);
  return skips > NON_METRIC_RATIO * arcs;
}

/** The mean cost of the arcs into the stops, and of the arcs that would skip each stop, closed arcs aside. */
function meanLengths(network: Network, routes: Routes): { arcs: number; skips: number } {
  const { closedAbove } = NeighbourLists.of(network);
  let [arcs, arcCount, skips, skipCount] = [0, 0, 0, 0];
  for (const [vehicle, stops] of routes.entries()) {
    for (let place = 0; place < stops.length; place++) {
      const previous = place > 0 ? stops[place - 1] : vehicle;
      const arc = travel(network, previous, stops[place]);
      const skip = travel(network, previous, place + 1 < stops.length ? stops[place + 1] : vehicle);
      if (arc <= closedAbove) [arcs, arcCount] = [arcs + arc, arcCount + 1];
      if (skip <= closedAbove) [skips, skipCount] = [skips + skip, skipCount + 1];
    }
  }
  const meanArc = arcs / Math.max(1, arcCount);
  return { arcs: meanArc, skips: skipCount > 0 ? skips / skipCount : 2 * meanArc };
}
