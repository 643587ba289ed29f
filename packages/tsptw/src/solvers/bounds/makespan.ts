import { maxOf } from "@opt/core";
import { shortestPaths } from "@opt/core/routing";
import type { ProblemData } from "../prepare.js";
import type { Reductions } from "./reductions.js";

/** The best of three: a tour that never waits, the way home from each opening, and the work after each opening. */
export function makespanBound(data: ProblemData, reductions: Reductions): number {
  if (reductions.total === Infinity) return Infinity;
  const { pointCount, travel, services, openings, countedService } = data;
  const waysHome = shortestPaths(pointCount, (to, from) => services[from] + travel[from * pointCount + to]);
  const lastHome = maxOf(openings.map((opening, point) => opening + waysHome[point]));
  return Math.max(reductions.total + countedService, lastHome, releaseDateBound(data, reductions));
}

/** One machine with release dates: a customer is a job that takes its service, and the least travel to it and from it. */
function releaseDateBound({ byDeadline, openings, services }: ProblemData, { rows, columns }: Reductions): number {
  const releaseOf = (point: number): number => openings[point] - columns[point];
  let [work, end] = [columns[0], 0];
  for (const point of byDeadline.slice().sort((first, second) => releaseOf(second) - releaseOf(first))) {
    work += columns[point] + services[point] + rows[point];
    end = Math.max(end, releaseOf(point) + work);
  }
  return end;
}
