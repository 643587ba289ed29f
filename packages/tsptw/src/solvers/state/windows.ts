import { Neighbours } from "@opt/core/routing";
import type { ProblemData } from "../prepare.js";

/** Up to here the quickest ways are found, in cubic time. Beyond, a weaker estimate stands in for them. */
const MOST_POINTS_FOR_WAYS = 320;
/** More neighbours allow rarer moves, and dilute the likely ones. */
const NEIGHBOUR_COUNT = 12;
/** What a unit of certain waiting adds to the distance between two customers (Vidal and others, 2013). */
const WAIT_WEIGHT = 0.2;
const [ALLOWED, FORBIDDEN] = [1, 2];

/** False when the arc is no road, comes too late, or jumps over the whole window of a third customer. */
export function mayFollow(data: ProblemData, from: number, to: number): boolean {
  const { pointCount, travel, services, openings, deadlines, nextDeadlines } = data;
  if (from === to || travel[from * pointCount + to] === Infinity) return false;
  if (to === 0) return nextDeadlines[from] === Infinity;
  const start = Math.max(openings[to], openings[from] + services[from] + travel[from * pointCount + to]);
  return start <= deadlines[to] && start <= nextDeadlines[from];
}

/** For each point, the customers who best come right after it. */
export function likelySuccessors(data: ProblemData): Neighbours {
  const { pointCount, travel, services, openings, deadlines } = data;
  const cost = (from: number, to: number): number => {
    const time = travel[from * pointCount + to];
    const wait = openings[to] - ((from === 0 ? openings[0] : deadlines[from]) + services[from] + time);
    return wait > 0 ? time + WAIT_WEIGHT * wait : time;
  };
  return new Neighbours(pointCount, NEIGHBOUR_COUNT, cost, (from, to) => to !== 0 && mayFollow(data, from, to));
}

/** What the windows imply about the order of the visits (Ascheuer, Fischetti and Grötschel, 2001). */
export class Precedences {
  private readonly ways: Float64Array | undefined;
  private readonly verdicts: Uint8Array;

  constructor(private readonly data: ProblemData) {
    this.ways = data.pointCount <= MOST_POINTS_FOR_WAYS ? quickestWays(data) : undefined;
    this.verdicts = new Uint8Array(this.ways?.length ?? 0);
  }

  /** No less time passes between the start of service at one customer and the arrival at another, by any way. */
  leastTime(from: number, to: number): number {
    const { pointCount, travel, services, shortestIn, shortestOut } = this.data;
    if (this.ways) return this.ways[from * pointCount + to];
    return services[from] + Math.min(travel[from * pointCount + to], shortestOut[from] + shortestIn[to]);
  }

  /** False when no feasible tour travels the arc. */
  readonly allows = (from: number, to: number): boolean => {
    if (!this.ways) return mayFollow(this.data, from, to);
    const arc = from * this.data.pointCount + to;
    this.verdicts[arc] ||= mayFollow(this.data, from, to) && this.leavesRoom(from, to) ? ALLOWED : FORBIDDEN;
    return this.verdicts[arc] === ALLOWED;
  };

  /** Every other customer fits either before the arc or after it. */
  private leavesRoom(from: number, to: number): boolean {
    const { pointCount, travel, services, openings, deadlines } = this.data;
    const duration = services[from] + travel[from * pointCount + to];
    const soonestEnd = Math.max(openings[to], openings[from] + duration);
    const latestStart = Math.min(deadlines[from], deadlines[to] - duration);
    for (let other = 1; other < pointCount; other++) {
      if (other === from || other === to) continue;
      if (to !== 0 && soonestEnd + this.leastTime(to, other) <= deadlines[other]) continue;
      if (from === 0 || openings[other] + this.leastTime(other, from) > latestStart) return false;
    }
    return true;
  }
}

/** The quickest way between each two customers, with the services on it (Floyd, 1962). */
function quickestWays({ pointCount, travel, services }: ProblemData): Float64Array {
  const ways = Float64Array.from(travel, (time, arc) => time + services[Math.floor(arc / pointCount)]);
  for (let via = 1; via < pointCount; via++) shortenVia(ways, pointCount, via);
  return ways;
}

function shortenVia(ways: Float64Array, pointCount: number, via: number): void {
  const viaRow = via * pointCount;
  for (let row = pointCount; row < ways.length; row += pointCount) {
    const toVia = ways[row + via];
    for (let to = 1; to < pointCount; to++) {
      const way = toVia + ways[viaRow + to];
      if (way < ways[row + to]) ways[row + to] = way;
    }
  }
}
