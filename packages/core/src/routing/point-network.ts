import { flatTableOf } from "../numbers/flat-table.js";
import { range } from "../structures/arrays.js";
import type { Matrix } from "./matrix.js";
import { type Codec, createNetwork, type Network, type NetworkDescription, type Routes } from "./network.js";

export interface PointNetworkDescription extends Pick<NetworkDescription, "stops" | "pairs"> {
  readonly matrix: Matrix;
  readonly vehicleCount: number;
  /** For each vehicle. Default: no limit. */
  readonly capacities?: readonly number[];
  /** Whether the way back to point 0 counts. Default true. */
  readonly returns?: boolean;
}

/** A network on the points of one matrix, whose vehicles all start from point 0. */
export function createPointNetwork(description: PointNetworkDescription): Network {
  const { matrix, vehicleCount, capacities, stops, pairs, returns = true } = description;

  // Staying put is free, whatever the diagonal says, and so is the way back if it does not count.
  const rowAt = (point: number): readonly number[] => {
    if (returns && matrix[point][point] === 0) return matrix[point];
    // `with` copies many times slower than `slice`.
    const row = matrix[point].slice();
    row[point] = 0;
    if (!returns) row[0] = 0;
    return row;
  };
  const vehicles = range(vehicleCount).map((vehicle) => ({ entry: 0, exit: 0, capacity: capacities?.[vehicle] }));
  const isUnchanged = returns && matrix.every((row, point) => row[point] === 0);
  const costs = { rowCount: matrix.length, rowAt, flat: isUnchanged ? flatTableOf(matrix) : undefined };
  return createNetwork({ costs, vehicles, stops, pairs });
}

/** For solutions that list each route's points, with point 0 at its start, and at its end if `endsAtDepot`. */
export function pointRoutes(network: Network, endsAtDepot = true): Codec<{ readonly routes: Routes }> {
  const { rows, columns, columnCount: pointCount, vehicleCount, nodeCount } = network;
  const stopEnteredAt = new Int32Array(pointCount);
  for (let stop = vehicleCount; stop < nodeCount; stop++) stopEnteredAt[columns[stop]] = stop;
  const pointsOf = (stops: readonly number[]): number[] => {
    const points = [0];
    for (const stop of stops) {
      points.push(columns[stop]);
      if (rows[stop] !== columns[stop] * pointCount) points.push(rows[stop] / pointCount);
    }
    if (endsAtDepot) points.push(0);
    return points;
  };
  return {
    toSolution: (routes) => ({ routes: routes.map(pointsOf) }),
    toRoutes: ({ routes }) =>
      routes.map((points) => points.map((point) => stopEnteredAt[point]).filter((stop) => stop > 0)),
  };
}
