import { range } from "../../structures/arrays.js";
import { canFollow, type Network, relaxationOf } from "../network.js";
import { reachable } from "../reachability.js";

/**
 * Why no routes exist, if the roads do not lead to some stop or back from it. `nameOf` gives what the user calls a
 * stop, by its index among the stops.
 */
export function whyCutOff(exact: Network, nameOf: (stop: number) => string): string | undefined {
  if (exact.missingCost === undefined) return undefined;
  const network = relaxationOf(exact);
  const { nodeCount, vehicleCount } = network;
  const depots = range(vehicleCount);
  const stops = range(nodeCount).slice(vehicleCount);
  const depot = network.rows.subarray(0, vehicleCount).every((row) => row === network.rows[0])
    ? "the depot"
    : "a depot";
  const directions = [
    { hasArc: (from: number, to: number) => canFollow(network, from, to), first: "to", second: "from" },
    { hasArc: (to: number, from: number) => canFollow(network, from, to), first: "from", second: "to" },
  ];
  // A stop without a road is the cause, and those behind it only follow.
  for (const { hasArc, first } of directions) {
    const isolated = stops.find((stop) => !network.rows.some((_, other) => hasArc(other, stop)));
    if (isolated !== undefined)
      return `no road that a route may take leads ${first} ${nameOf(isolated - vehicleCount)}`;
  }
  for (const { hasArc, first, second } of directions) {
    const cutOff = reachable(nodeCount, hasArc, depots).indexOf(0);
    if (cutOff >= 0)
      return `no roads that a route may take lead ${first} ${nameOf(cutOff - vehicleCount)} ${second} ${depot}`;
  }
  return undefined;
}
