import type { Annealing } from "../annealing/annealing.js";
import type { Neighbourhood } from "../neighbours.js";
import type { ProblemData } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import type { Float, Int, Ints } from "../target.js";
import { EdgeAssembly } from "./edge-assembly.js";
import { buildTour } from "./nearest-neighbour.js";
import { PairedAssembly } from "./paired-assembly.js";

export function createEdgeAssembly(
  data: ProblemData,
  near: Neighbourhood,
  random: Xorshift,
  capacity: Int,
): EdgeAssembly {
  return new EdgeAssembly(data, near, random, capacity);
}

export function randomTour(assembly: EdgeAssembly, data: ProblemData, near: Neighbourhood, random: Xorshift): Ints {
  buildTour(data, near.successors, random, assembly.successors);
  return assembly.successors;
}

export function clearPopulation(assembly: EdgeAssembly): void {
  assembly.population.size = 0;
}

/** Adds the best tour of the annealing. */
export function addMember(assembly: EdgeAssembly, annealing: Annealing): void {
  const population = assembly.population;
  population.write(population.size++, annealing.bestSuccessors, annealing.bestLength);
}

export function removeLongestMember(assembly: EdgeAssembly): void {
  assembly.population.remove(assembly.population.extreme(-1));
}

export function cross(assembly: EdgeAssembly, member: Int, other: Int, isGlobal: boolean): Int {
  return assembly.cross(member, other, isGlobal);
}

export function shortestLengthOf(assembly: EdgeAssembly): Float {
  return assembly.population.lengths[assembly.population.extreme(1)];
}

export function totalLengthOf(assembly: EdgeAssembly): Float {
  let total: Float = 0;
  for (let member = 0; member < assembly.population.size; member++) total += assembly.population.lengths[member];
  return total;
}

export function shortestTourOf(assembly: EdgeAssembly): Ints {
  return tourOf(assembly, assembly.population.extreme(1));
}

export function tourOf(assembly: EdgeAssembly, member: Int): Ints {
  const successors = assembly.successors;
  for (let node = 0; node < successors.length; node++) successors[node] = assembly.population.successor(member, node);
  return successors;
}

export function createPairedAssembly(assembly: EdgeAssembly, annealing: Annealing, random: Xorshift): PairedAssembly {
  return new PairedAssembly(assembly, annealing, random);
}

export function crossPaired(assembly: PairedAssembly, member: Int, other: Int, isGlobal: boolean): Int {
  return assembly.cross(member, other, isGlobal);
}

export function loadRepaired(assembly: PairedAssembly, annealing: Annealing, successors: Ints): void {
  assembly.repair.repair(successors, annealing);
}
