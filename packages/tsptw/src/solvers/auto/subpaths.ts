import { range, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { type ProblemData, prepare } from "../prepare.js";
import { Schedule } from "../state/schedule.js";
import { TourRuinAndRecreate } from "../textbook/ruin-and-recreate.js";
import { annealingOf, annealRound, meanOutDegree, type Round } from "./annealing.js";

/** The share of a subpath that the next one takes up again, since nobody can pass its ends. */
const OVERLAP = 0.25;
/** A subpath's customers: the fewest, and so many for each arc out of a point. Fewer are quicker, and hold customers back. */
const [SHORTEST_SUBPATH, SUBPATH_PER_ARC] = [200, 4];
const LEAST_SUBPATHS = 2;

/** Undefined where subpaths would not pay. Nor do they suit the makespan, which no subpath's own duration decides. */
export function subpathLength(data: ProblemData): number | undefined {
  const length = Math.ceil(Math.max(SHORTEST_SUBPATH, SUBPATH_PER_ARC * meanOutDegree(data)));
  return !data.isMakespan && data.pointCount > LEAST_SUBPATHS * length ? length : undefined;
}

/**
 * Anneals a feasible tour by subpaths of `length` customers, each as a small instance of its own (POPMUSIC: Taillard and
 * Voss, 2002). A step then times a subpath and not the whole tour, and its matrix stays in the cache.
 */
export async function annealSubpaths(
  data: ProblemData,
  length: number,
  round: Round,
  search: Search<Solution>,
): Promise<void> {
  const tour = new Schedule(data);
  const customerCount = data.pointCount - 1;
  const count = Math.ceil((customerCount - OVERLAP * length) / ((1 - OVERLAP) * length));
  for (let done = 0; done < count && (await search.next()); done++) {
    tour.load(search.best()?.solution as Solution);
    const first = 1 + Math.round((done * (customerCount - length)) / (count - 1));
    const subpath = new TourRuinAndRecreate(subproblem(tour, first, length));
    subpath.load({ tour: range(length).map((place) => place + 1) });
    const found = await annealRound(annealingOf(subpath), round, search.phase(1 / (count - done)));
    if (!found) continue;
    tour.points.set(
      found.tour.map((point) => tour.points[first - 1 + point]),
      first,
    );
    tour.retime(first, first + length - 1);
    search.offer(tour);
  }
}

/** Its depot is left as the point before the subpath, and entered as the point after it, in time for the rest. */
function subproblem(tour: Schedule, first: number, length: number): ProblemData {
  const { pointCount, travel, statedOpenings, closings, services } = tour.data;
  const tails = Array.from(tour.points.subarray(first - 1, first + length));
  const customers = tails.slice(1);
  const heads = [tour.points[first + length], ...customers];
  const data = prepare({
    start: tour.departures[first - 1],
    customers: customers.map((point) => ({
      earliest: statedOpenings[point],
      latest: closings[point],
      serviceTime: services[point],
    })),
    travelTimes: tails.map((from) => heads.map((to) => travel[from * pointCount + to])),
  });
  data.deadlines[0] = tour.latestArrivals[first + length];
  return data;
}
