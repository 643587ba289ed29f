import { exceeds, maxOf, range, sumOf } from "@opt/core";
import type { Formulation, Model, Term } from "@opt/core/ilp";
import { ArcVariables } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { bound } from "../bounds/quick.js";
import { reductionsOf } from "../bounds/reductions.js";
import type { ProblemData } from "../prepare.js";
import { Precedences } from "../state/windows.js";

/** An arc into a customer. If it is travelled, the delay at its head is at least that at its tail, plus `shift`. */
interface Leg {
  readonly from: number;
  readonly to: number;
  readonly arc: number;
  /** The service at the tail, and the travel. */
  readonly duration: number;
  readonly shift: number;
}

/** The range of the makespan, and the rows that push it up. */
interface Makespan {
  readonly min: number;
  readonly max: number;
  /** The arcs into the depot. If one is travelled, the makespan is at least the delay at its tail, plus `end`. */
  readonly lastLegs: readonly { readonly from: number; readonly arc: number; readonly end: number }[];
  /** The travel, of which with the service the makespan is no less. Empty where `min` says as much. */
  readonly travel: readonly Term[];
}

/**
 * What the two models share: a Boolean for each arc that may be travelled, one into and one out of each point. A start
 * of service is counted as a delay after the opening, so the numbers stay small whatever the clock's origin.
 */
export class TimedTour extends ArcVariables {
  readonly legs: Leg[];
  /** Up to the closing, but no later than a tour can be: a huge number would weaken the model. */
  readonly longestDelays: Float64Array;
  readonly makespan: Makespan | undefined;

  constructor(
    private readonly data: ProblemData,
    model: Model,
    termsPerArc: number,
  ) {
    const { pointCount, travel, services, openings, closings, origin, isMakespan } = data;
    const upperBound = model.incumbent?.[0] ?? Infinity;
    const allows = usableArcs(data, upperBound);
    const points = range(pointCount);
    const arcCount = sumOf(points.map((from) => points.filter((to) => allows(from, to)).length));
    model.reserve(arcCount + 2 * pointCount, termsPerArc * arcCount);
    super(model, pointCount, { allows });
    this.requireDegrees(model);
    this.legs = this.arcs
      .filter(([, to]) => to !== 0)
      .map(([from, to, arc]) => {
        const duration = services[from] + travel[from * pointCount + to];
        return { from, to, arc, duration, shift: openings[from] - openings[to] + duration };
      });
    const longestOut = new Float64Array(pointCount);
    for (const { from, duration } of this.legs) longestOut[from] = Math.max(longestOut[from], duration);
    const latestStart = maxOf(openings) + Math.min(sumOf(longestOut), sumOf(services) + upperBound);
    const horizon = Math.ceil(isMakespan ? Math.min(latestStart, upperBound) : latestStart);
    this.longestDelays = closings.map((closing, point) =>
      point === 0 ? 0 : Math.max(0, Math.min(closing - origin, horizon) - openings[point]),
    );
    this.makespan = isMakespan ? this.describeMakespan(upperBound, sumOf(longestOut)) : undefined;
  }

  formulation(objective: Term[] = this.travel()): Formulation<Solution> {
    return {
      objectives: [objective],
      decode: (values) => ({ tour: this.decode(values) }),
      encode: ({ tour }, set) => this.encode(tour, set),
    };
  }

  private travel(): Term[] {
    const { pointCount, travel } = this.data;
    return this.total((from, to) => travel[from * pointCount + to]);
  }

  private describeMakespan(upperBound: number, longestWay: number): Makespan {
    const { pointCount, travel, services, openings } = this.data;
    const homeFrom = (from: number): number => services[from] + travel[from * pointCount];
    const lastLegs = this.arcs
      .filter(([, to]) => to === 0)
      .map(([from, , arc]) => ({ from, arc, end: openings[from] + homeFrom(from) }));
    const [min] = bound(this.data);
    const latestEnd = maxOf([0, ...lastLegs.map(({ from, end }) => end + this.longestDelays[from])]);
    const longestTour = longestWay + maxOf([0, ...lastLegs.map(({ from }) => homeFrom(from))]);
    const max = Math.max(min, Math.ceil(Math.min(latestEnd, upperBound)));
    return { min, max, lastLegs, travel: longestTour > min ? this.travel() : [] };
  }
}

/** The arcs that the windows allow, less those whose reduced cost takes every tour past `upperBound`. */
function usableArcs(data: ProblemData, upperBound: number): (from: number, to: number) => boolean {
  const { pointCount, travel } = data;
  const { allows } = new Precedences(data);
  if (upperBound === Infinity) return allows;
  const { rows, columns, total } = reductionsOf(data, allows);
  const least = total + data.countedService;
  return (from, to) =>
    allows(from, to) && !exceeds(least + (travel[from * pointCount + to] - rows[from] - columns[to]), upperBound);
}
