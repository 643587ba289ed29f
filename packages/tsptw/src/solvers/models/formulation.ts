import { exceeds, maxOf, range, sumOf } from "@opt/core";
import type { Formulation, Model } from "@opt/core/ilp";
import { ArcVariables } from "@opt/core/routing";
import type { Solution } from "../../types.js";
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

/**
 * What the two models share: a Boolean for each arc that may be travelled, one into and one out of each point. A start
 * of service is counted as a delay after the opening, so the numbers stay small whatever the clock's origin.
 */
export class TimedTour extends ArcVariables {
  readonly legs: Leg[];
  /** Up to the closing, but no later than a tour can be: a huge number would weaken the model. */
  readonly longestDelays: Float64Array;

  constructor(
    private readonly data: ProblemData,
    model: Model,
    termsPerArc: number,
  ) {
    const { pointCount, travel, services, openings, closings } = data;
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
    const horizon = Math.ceil(maxOf(openings) + Math.min(sumOf(longestOut), sumOf(services) + upperBound));
    this.longestDelays = closings.map((closing, point) =>
      point === 0 ? 0 : Math.max(0, Math.min(closing, horizon) - openings[point]),
    );
  }

  formulation(): Formulation<Solution> {
    const { pointCount, travel } = this.data;
    return {
      objectives: [this.total((from, to) => travel[from * pointCount + to])],
      decode: (values) => ({ tour: this.decode(values) }),
      encode: ({ tour }, set) => this.encode(tour, set),
    };
  }
}

/** The arcs that the windows allow, less those whose reduced cost takes every tour past `upperBound`. */
function usableArcs(data: ProblemData, upperBound: number): (from: number, to: number) => boolean {
  const { pointCount, travel } = data;
  const { allows } = new Precedences(data);
  if (upperBound === Infinity) return allows;
  const { rows, columns, total } = reductionsOf(data, allows);
  return (from, to) =>
    allows(from, to) && !exceeds(total + (travel[from * pointCount + to] - rows[from] - columns[to]), upperBound);
}
