import type { RouteMap } from "../../solution/picture.js";
import type { Matrix } from "../matrix.js";
import { pathLength } from "./route-rules.js";

export interface RouteMapDescription {
  readonly title: string;
  readonly matrix: Matrix;
  /** The points of each vehicle's route, with point 0 wherever it touches the depot. */
  readonly routes: readonly (readonly number[])[];
  /** What the legend calls a vehicle. */
  readonly vehicle: string;
  /** What the legend calls a point other than the depot. */
  roleOf(point: number): string;
  /** Default: the way along the points. */
  readonly lengthOf?: (points: readonly number[]) => number;
}

/** The picture of routes from point 0. */
export function routeMap({
  title,
  matrix,
  routes,
  vehicle,
  roleOf,
  lengthOf = (points) => pathLength(matrix, points),
}: RouteMapDescription): RouteMap {
  return {
    kind: "routes",
    title,
    distances: matrix,
    firstPoint: 0,
    roles: matrix.map((_, point) => (point === 0 ? "depot" : roleOf(point))),
    depots: [0],
    routes: routes
      .map((points, index) => ({ label: `${vehicle} ${index + 1}`, points, length: lengthOf(points) }))
      .filter(({ points }) => points.some((point) => point !== 0)),
  };
}
