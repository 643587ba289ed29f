import { countBelow, range, sharedFloat64, sharedTable, sumOf, toleranceAt } from "@opt/core";
import { shortestPaths } from "@opt/core/routing";
import type { Instance } from "../types.js";

/** The instance as the solvers see it. Arrays are by point; the depot opens at the start, and never closes. */
export interface ProblemData {
  readonly pointCount: number;
  /** Row after row. The way back to the depot is 0 where it does not count, and a missing road is infinite. */
  readonly travel: Float64Array;
  /** For the searches, which subtract lengths: `travel` with `noRoad` for each missing road. */
  readonly finiteTravel: Float64Array;
  /** Longer than any tour on roads. Infinite when no road is missing. */
  readonly noRoad: number;
  /** Whether waiting and service count. The makespan is the travel, `countedService` and the waiting. */
  readonly isMakespan: boolean;
  /** All the service that counts in the objective. */
  readonly countedService: number;
  readonly hasWholeObjective: boolean;
  /** The time from which `openings` and `deadlines` count: for the makespan the start, so that it is the last arrival. */
  readonly origin: number;
  readonly services: Float64Array;
  readonly statedOpenings: Float64Array;
  /** The stated opening, or the soonest arrival from the depot if that is later. */
  readonly openings: Float64Array;
  readonly closings: Float64Array;
  /** The closings with room for rounding, so that a plain comparison will do. */
  readonly deadlines: Float64Array;
  /** The shortest arc into each point, and out of it. */
  readonly shortestIn: Float64Array;
  readonly shortestOut: Float64Array;
  /** The customers, the most urgent first. */
  readonly byDeadline: Int32Array;
  /** For each place of `byDeadline`, the first opening among the customers from there on. */
  readonly firstOpeningFrom: Float64Array;
  /** The first deadline among the customers whose windows open after this point is served. */
  readonly nextDeadlines: Float64Array;
}

export function prepare(instance: Instance): ProblemData {
  const { customers, travelTimes, start = 0 } = instance;
  const pointCount = customers.length + 1;
  const points = range(pointCount);
  const travel = sharedTable(travelTimes);
  if (instance.return === "no") for (const point of points) travel[point * pointCount] = 0;
  const { hasWholeTravel, shortestIn, shortestOut, noRoad } = surveyArcs(travel, pointCount);
  const finiteTravel = noRoad === Infinity ? travel : cappedAt(noRoad, travel);

  const services = Float64Array.from([0, ...customers.map(({ serviceTime }) => serviceTime)]);
  const statedOpenings = Float64Array.from([start, ...customers.map(({ earliest }) => earliest)]);
  const closings = Float64Array.from([Infinity, ...customers.map(({ latest }) => latest)]);
  const ways = shortestPaths(pointCount, (from, to) => services[from] + travel[from * pointCount + to]);
  const isMakespan = instance.objective === "makespan";
  const origin = isMakespan ? start : 0;
  const openings = statedOpenings.map((opening, point) => Math.max(opening - origin, start - origin + ways[point]));
  const isWhole = hasWholeTravel && [...services, ...statedOpenings, ...closings.subarray(1)].every(Number.isInteger);
  const deadlines = closings.map((time) => time - origin + (isWhole ? 0 : toleranceAt(time) / 2));

  const byDeadline = Int32Array.from(
    points.slice(1).sort((first, second) => closings[first] - closings[second] || openings[first] - openings[second]),
  );
  const firstOpeningFrom = new Float64Array(pointCount).fill(Infinity);
  for (let place = pointCount - 2; place >= 0; place--) {
    firstOpeningFrom[place] = Math.min(firstOpeningFrom[place + 1], openings[byDeadline[place]]);
  }
  let lastOpening = -Infinity;
  const lastOpenings = Float64Array.from(byDeadline, (point) => {
    lastOpening = Math.max(lastOpening, openings[point]);
    return lastOpening;
  });
  const nextDeadlines = deadlines.map((deadline, point) => {
    let place = point === 0 ? 0 : countBelow(lastOpenings, deadline);
    while (point !== 0 && lastOpenings[place] === deadline) place++;
    return deadlines[byDeadline[place] ?? 0];
  });
  return {
    ...{ pointCount, travel, finiteTravel, noRoad, shortestIn, shortestOut, services, isMakespan, origin },
    ...{ statedOpenings, openings, closings, deadlines, byDeadline, firstOpeningFrom, nextDeadlines },
    countedService: isMakespan ? sumOf(services) : 0,
    hasWholeObjective: isMakespan ? isWhole : hasWholeTravel,
  };
}

function cappedAt(longest: number, travel: Float64Array): Float64Array {
  const capped = sharedFloat64(travel.length);
  for (let arc = 0; arc < travel.length; arc++) capped[arc] = Math.min(longest, travel[arc]);
  return capped;
}

function surveyArcs(
  travel: Float64Array,
  pointCount: number,
): Pick<ProblemData, "shortestIn" | "shortestOut" | "noRoad"> & { hasWholeTravel: boolean } {
  const shortestIn = new Float64Array(pointCount).fill(Infinity);
  const shortestOut = shortestIn.slice();
  const longestOut = new Float64Array(pointCount);
  let [hasWholeTravel, hasAllRoads] = [true, true];
  for (let from = 0; from < pointCount; from++) {
    for (let to = 0; to < pointCount; to++) {
      if (from === to) continue;
      const time = travel[from * pointCount + to];
      if (time === Infinity) hasAllRoads = false;
      else if (time > longestOut[from]) longestOut[from] = time;
      if (time < shortestIn[to]) shortestIn[to] = time;
      if (time < shortestOut[from] && to !== 0) shortestOut[from] = time;
      if (time !== Math.floor(time)) hasWholeTravel = false;
    }
  }
  return { hasWholeTravel, shortestIn, shortestOut, noRoad: hasAllRoads ? Infinity : Math.ceil(sumOf(longestOut)) + 1 };
}
