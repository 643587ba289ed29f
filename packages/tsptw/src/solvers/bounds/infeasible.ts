import { exceeds } from "@opt/core";
import { shortestPaths } from "@opt/core/routing";
import type { ProblemData } from "../prepare.js";

const shown = (time: number): number => Number(time.toPrecision(15));

export function whyInfeasible(prepared: ProblemData): string | undefined {
  const data = { ...prepared, openings: prepared.openings.map((opening) => opening + prepared.origin) };
  return emptyWindow(data) ?? cutOff(data) ?? outOfReach(data) ?? clashingPair(data);
}

function emptyWindow({ byDeadline, statedOpenings, closings }: ProblemData): string | undefined {
  const point = byDeadline.find((point) => exceeds(statedOpenings[point], closings[point]));
  if (point === undefined) return undefined;
  return `the window of customer ${point} opens at ${statedOpenings[point]}, after it closes at ${closings[point]}`;
}

function cutOff({ pointCount, travel, openings, noRoad }: ProblemData): string | undefined {
  if (noRoad === Infinity) return undefined;
  const unreached = openings.indexOf(Infinity);
  if (unreached >= 0) return `point ${unreached} is cut off: no roads lead to it from the depot`;
  const deadEnd = shortestPaths(pointCount, (to, from) => travel[from * pointCount + to]).indexOf(Infinity);
  return deadEnd < 0 ? undefined : `point ${deadEnd} is cut off: no roads lead from it back to the depot`;
}

function outOfReach({ byDeadline, openings, closings }: ProblemData): string | undefined {
  const point = byDeadline.find((point) => exceeds(openings[point], closings[point]));
  if (point === undefined) return undefined;
  return `customer ${point} cannot be reached before ${shown(openings[point])}, and its window closes at ${closings[point]}`;
}

/** A detour may be quicker than the direct way, but it takes two legs at least. */
function clashingPair(data: ProblemData): string | undefined {
  const { pointCount, travel, openings, closings, services, shortestIn, shortestOut } = data;
  const isTooLate = (from: number, to: number, way: number): boolean =>
    exceeds(openings[from] + services[from] + way, closings[to]);
  const isLateDirectly = (from: number, to: number): boolean => isTooLate(from, to, travel[from * pointCount + to]);
  const isLateByDetour = (from: number, to: number): boolean => isTooLate(from, to, shortestOut[from] + shortestIn[to]);
  for (let first = 1; first < pointCount; first++) {
    for (let second = first + 1; second < pointCount; second++) {
      if (!isLateByDetour(first, second) || !isLateByDetour(second, first)) continue;
      if (!isLateDirectly(first, second) || !isLateDirectly(second, first)) continue;
      const isRoadless = shortestOut[first] + shortestOut[second] === Infinity;
      const cause = isRoadless ? "the other cannot be reached in time" : "the other's window closes too soon";
      return `customers ${first} and ${second} clash: whichever is served first, ${cause}`;
    }
  }
  return undefined;
}
