// For validators and pictures. No solver uses anything here.
import { missingIds, repeatedIds } from "../../solution/verdict.js";
import { maxOf, sumOf } from "../../structures/arrays.js";
import type { Matrix } from "../matrix.js";
import type { RouteLists } from "./route-lists.js";

/**
 * The length of the way along `points`. One that never leaves the depot has none, whatever the diagonal says.
 * A validator passes its measure's `sum`.
 */
export function pathLength(matrix: Matrix, points: readonly number[], sum: (legs: number[]) => number = sumOf): number {
  if (points.every((point) => point === 0)) return 0;
  return sum(points.slice(1).map((point, place) => matrix[points[place]][point]));
}

export function unknownPoints(matrix: Matrix, points: readonly number[]): string[] {
  const unknown = new Set(points.filter((point) => point < 0 || point >= matrix.length));
  return Array.from(unknown, (point) => `there is no point ${point}: they count from 0 to ${matrix.length - 1}`);
}

/** The way along `points`, which must all exist, keeps to the roads. One that never leaves the depot uses none. */
export function missingRoads(matrix: Matrix, points: readonly number[]): string[] {
  if (points.every((point) => point === 0)) return [];
  const faults = points.slice(1).flatMap((to, place) => {
    const from = points[place];
    return matrix[from][to] === Infinity ? [`there is no road from point ${from} to point ${to}`] : [];
  });
  return [...new Set(faults)];
}

/** The longest of the routes' lengths, as an objective: none if a route uses a missing road. */
export function longestOf(lengths: readonly number[]): number[] {
  return lengths.includes(Infinity) ? [] : [maxOf(lengths, 0)];
}

/** Every point but the depot is visited once. `noun` is what the messages call one. */
export function eachPointOnce(matrix: Matrix, points: readonly number[], noun = "point"): string[] {
  const ids = points.filter((point) => point !== 0).map((point) => point - 1);
  return [...repeatedIds(noun, ids, "visited"), ...missingIds(noun, ids, matrix.length - 1, "visited")];
}

/** `vehicle` is what the messages call one, such as "taxi". */
export function oneRouteEach({ routes }: RouteLists, vehicleCount: number, vehicle: string): string[] {
  if (routes.length === vehicleCount) return [];
  return [
    `the number of routes is ${routes.length}, and must be ${vehicleCount}: one for each ${vehicle}, idle or not`,
  ];
}

/** Each route has the depot at its start, at its end if `endsAtDepot`, and nowhere else. */
export function depotAtTheEnds({ routes }: RouteLists, endsAtDepot = true): string[] {
  return routes.flatMap((points, route) => {
    const faults = [
      points[0] !== 0 && "does not start at point 0",
      endsAtDepot && (points.length < 2 || points.at(-1) !== 0) && "does not end at point 0",
      points.slice(1, endsAtDepot ? -1 : undefined).includes(0) &&
        `comes to point 0 ${endsAtDepot ? "before its end" : "after its start"}`,
    ];
    return faults.filter((fault) => fault).map((fault) => `route ${route + 1} ${fault}`);
  });
}
