import type { Neighbourhood } from "../neighbours.js";
import type { ProblemData } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import type { Float, Floats, Int, Ints } from "../target.js";
import { Annealing } from "./annealing.js";

export function createAnnealing(
  data: ProblemData,
  jobCount: Int,
  near: Neighbourhood,
  random: Xorshift,
  thresholds: Floats,
): Annealing {
  return new Annealing(data, jobCount, near, random, thresholds);
}

export function loadRoutes(annealing: Annealing, successors: Ints, lengthLimit: Float): void {
  annealing.load(successors, lengthLimit);
  annealing.forgetBest();
}

export function insertJob(annealing: Annealing, job: Int): void {
  annealing.insertJob(job);
}

export function setObjective(annealing: Annealing, softness: Float, totalShare: Float): void {
  annealing.sumUp();
  annealing.routes.objective.setShape(softness, totalShare);
}

export function setRuinSize(annealing: Annealing, mostStrings: Int, longestString: Int): void {
  annealing.removal.mostStrings = mostStrings;
  annealing.removal.longestString = longestString;
}

export function ruinAndRecreate(annealing: Annealing, steps: Int, temperature: Float): void {
  annealing.ruinAndRecreate(steps, temperature);
}

export function exchangeArcs(annealing: Annealing, steps: Int, temperature: Float): void {
  annealing.exchangeArcs(steps, temperature);
}

export function successorsOf(annealing: Annealing): Ints {
  return annealing.routes.next;
}

export function bestSuccessorsOf(annealing: Annealing): Ints {
  return annealing.bestSuccessors;
}

export function bestLengthOf(annealing: Annealing): Float {
  return annealing.bestLength;
}

export function meanArcOf(annealing: Annealing, skips: boolean): Float {
  return annealing.routes.meanArc(skips);
}

export function descend(annealing: Annealing, first: Int, end: Int): void {
  annealing.descend(first, end);
}
