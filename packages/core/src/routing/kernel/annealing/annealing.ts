import type { Neighbourhood } from "../neighbours.js";
import type { ProblemData } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import { Routes } from "../state/routes.js";
import { copyInts, type Float, type Floats, type Int, type Ints, ints } from "../target.js";
import { LinKernighan } from "./lin-kernighan.js";
import { StringRemoval } from "./string-removal.js";

/** How often a ruin starts on the longest route, if that has at most so many stops to walk along. */
const LONGEST_ROUTE_RATE: Float = 0.25;
const LONGEST_WALK: Int = 30;
/** Segments are turned round while the routes would cost at most this many times as much backwards. */
const REVERSIBLE_RATIO: Float = 1.3;
/** A best solution must be shorter than the last by this share, which is more than the drift of decimal sums. */
const LEAST_GAIN: Float = 1e-13;
/** Beside a sentinel, rounding may make a move and its undoing both seem to gain. */
const MOST_MOVES_AT_ARC: Int = 50;

/** The steps of simulated annealing, and the best routes that they have passed. */
export class Annealing {
  readonly routes: Routes;
  readonly removal: StringRemoval;
  readonly bestSuccessors: Ints;
  bestLength: Float = Infinity;
  bestSecondTotal: Float = Infinity;
  private readonly exchanges: LinKernighan;
  private readonly random: Xorshift;
  /** A sample of the acceptance thresholds at temperature 1. */
  private readonly thresholds: Floats;
  private longestRoute: Int = 0;
  /** Whether the running sums of the routes are up to date, which only the exchanges need. */
  private hasSums: boolean = false;

  constructor(data: ProblemData, jobCount: Int, near: Neighbourhood, random: Xorshift, thresholds: Floats) {
    const routes = new Routes(data, jobCount);
    this.routes = routes;
    this.random = random;
    this.thresholds = thresholds;
    this.removal = new StringRemoval(routes, near, random);
    this.exchanges = new LinKernighan(routes, near);
    this.bestSuccessors = ints(data.nodeCount);
  }

  load(successors: Ints, lengthLimit: Float): void {
    this.routes.objective.lengthLimit = lengthLimit;
    this.routes.load(successors);
    this.sumUp();
  }

  /** Takes the present routes for the best. */
  forgetBest(): void {
    this.bestLength = Infinity;
    this.bestSecondTotal = Infinity;
    this.noteChange();
  }

  ruinAndRecreate(steps: Int, temperature: Float): void {
    for (let step = 0; step < steps; step++) this.ruinAt(this.drawSeed(), temperature);
  }

  ruinAt(seed: Int, temperature: Float): void {
    this.leaveSums();
    if (!this.removal.step(seed, this.drawThreshold(temperature))) return;
    this.routes.objective.settle();
    this.noteChange();
  }

  insertJob(job: Int): void {
    this.leaveSums();
    this.removal.insertAnywhere(job);
    this.routes.objective.settle();
  }

  exchangeArcs(steps: Int, temperature: Float): void {
    if (!this.hasSums) this.sumUp();
    const random = this.random;
    for (let step = 0; step < steps; step++) {
      const arc = random.below(this.routes.data.nodeCount);
      if (!this.exchanges.step(arc, step & 1, this.drawThreshold(temperature))) continue;
      this.routes.objective.settle();
      this.noteChange();
    }
  }

  /** Takes every exchange that gains, at the arcs from `first` up to `end`. */
  descend(first: Int, end: Int): void {
    if (!this.hasSums) this.sumUp();
    const threshold = -LEAST_GAIN * (1 + this.routes.objective.total);
    for (let arc = first; arc < end; arc++) {
      for (let moves = 0; moves < MOST_MOVES_AT_ARC; moves++) {
        if (!this.exchanges.step(arc, 0, threshold) && !this.exchanges.step(arc, 1, threshold)) break;
      }
    }
    this.noteChange();
  }

  sumUp(): void {
    const routes = this.routes;
    let forward: Float = 0;
    let backward: Float = 0;
    for (let route = 0; route < routes.data.vehicleCount; route++) {
      routes.sumUp(route);
      forward += routes.forward[routes.previous[route]];
      backward += routes.backward[routes.previous[route]];
    }
    this.exchanges.reverses = backward <= REVERSIBLE_RATIO * forward;
    this.hasSums = true;
  }

  private leaveSums(): void {
    if (this.hasSums) this.removal.reload();
    this.hasSums = false;
  }

  private drawThreshold(temperature: Float): Float {
    return temperature * this.thresholds[this.random.below(this.thresholds.length)];
  }

  private drawSeed(): Int {
    const routes = this.routes;
    const random = this.random;
    const stopCount = routes.stopCounts[this.longestRoute];
    if (stopCount === 0 || stopCount > LONGEST_WALK || !random.chance(LONGEST_ROUTE_RATE)) {
      return routes.data.vehicleCount + random.below(routes.data.nodeCount - routes.data.vehicleCount);
    }
    let seed = routes.next[this.longestRoute];
    for (let steps = random.below(stopCount); steps > 0; steps--) seed = routes.next[seed];
    return seed;
  }

  private noteChange(): void {
    const routes = this.routes;
    const lengths = routes.objective.lengths;
    let longest = 0;
    let shortest = 0;
    for (let route = 1; route < lengths.length; route++) {
      longest = lengths[route] > lengths[longest] ? route : longest;
      shortest = lengths[route] < lengths[shortest] ? route : shortest;
    }
    this.longestRoute = longest;
    this.removal.shortestRoute = shortest;
    const length = lengths[longest];
    const isShorter = length < this.bestLength * (1 - LEAST_GAIN);
    if (!isShorter && (length > this.bestLength || routes.secondTotal >= this.bestSecondTotal)) return;
    this.bestLength = length;
    this.bestSecondTotal = routes.secondTotal;
    copyInts(routes.next, this.bestSuccessors);
  }
}
