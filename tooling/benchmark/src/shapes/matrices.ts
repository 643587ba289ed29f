// Matrices of whole distances for the routing problems. Point 0 is the depot.
import { type Random, range } from "@opt/core";

export type Matrix = number[][];

interface Point {
  readonly x: number;
  readonly y: number;
}

const SIDE = 1000;
const CLUSTER_SIDE = 40;
/** How many sides of the region a remote depot lies from it. */
const REMOTE_SIDES = 3;
/** The longest detour that one direction of a road may take, as a share of the straight way. */
const MOST_DETOUR = 0.6;

const pointIn = (side: number, random: Random): Point => ({ x: side * random.fraction(), y: side * random.fraction() });

function distances(points: readonly Point[]): Matrix {
  return points.map((from) => points.map((to) => Math.round(Math.sqrt((from.x - to.x) ** 2 + (from.y - to.y) ** 2))));
}

export function uniformMatrix(pointCount: number, random: Random): Matrix {
  return distances(range(pointCount).map(() => pointIn(SIDE, random)));
}

export function clusteredMatrix(pointCount: number, clusterCount: number, random: Random): Matrix {
  const corners = range(clusterCount).map(() => pointIn(SIDE, random));
  const pointNear = (corner: Point): Point => {
    const { x, y } = pointIn(CLUSTER_SIDE, random);
    return { x: corner.x + x, y: corner.y + y };
  };
  return distances(range(pointCount).map(() => pointNear(random.pick(corners))));
}

export function remoteDepotMatrix(pointCount: number, random: Random): Matrix {
  const depot = { x: -REMOTE_SIDES * SIDE, y: SIDE / 2 };
  return distances([depot, ...range(pointCount - 1).map(() => pointIn(SIDE, random))]);
}

/** Points of the plane, with a detour of its own for each direction of each road. */
export function asymmetricMatrix(pointCount: number, random: Random): Matrix {
  return uniformMatrix(pointCount, random).map((row) =>
    row.map((distance) => Math.round(distance * (1 + MOST_DETOUR * random.fraction()))),
  );
}

/** Symmetric, and otherwise independent: the triangle inequality fails everywhere. */
export function nonMetricMatrix(pointCount: number, random: Random): Matrix {
  const lower = range(pointCount).map((from) => range(from).map(() => random.between(1, SIDE)));
  return range(pointCount).map((from) =>
    range(pointCount).map((to) => lower[Math.max(from, to)][Math.min(from, to)] ?? 0),
  );
}
