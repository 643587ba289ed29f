import type { Annealing } from "../annealing/annealing.js";
import type { Xorshift } from "../random.js";
import type { Float, Int } from "../target.js";
import { type EdgeAssembly, LEAST_GAIN } from "./edge-assembly.js";
import { TourRepair } from "./repair.js";

/** The children of which the most promising one is repaired and improved. */
const TRIED_CHILDREN: Int = 4;
/** What a pair that has to be inserted again is expected to cost, in mean arcs. */
const BROKEN_PAIR_COST: Float = 0.3;
/** A child gets a step of ruin and recreate for each change, up to this many, at this temperature in mean arcs. */
const MOST_STEPS: Int = 40;
const EDUCATION_TEMPERATURE: Float = 0.05;

/** Edge assembly for a tour with pairs: a child's broken pairs are inserted again, and it is improved where it is new. */
export class PairedAssembly {
  readonly repair: TourRepair;
  private readonly assembly: EdgeAssembly;
  private readonly annealing: Annealing;
  private readonly random: Xorshift;

  constructor(assembly: EdgeAssembly, annealing: Annealing, random: Xorshift) {
    this.repair = new TourRepair(annealing.routes.data, random);
    this.assembly = assembly;
    this.annealing = annealing;
    this.random = random;
  }

  cross(member: Int, other: Int, isGlobal: boolean): Int {
    const assembly = this.assembly;
    const annealing = this.annealing;
    const cycleCount = assembly.pair(member, other);
    if (cycleCount < 2) return cycleCount;
    const length = assembly.population.lengths[member];
    const meanArc = length / annealing.routes.data.nodeCount;
    let bestScore: Float = -Infinity;
    for (let born = 0; born < TRIED_CHILDREN && born < cycleCount; born++) {
      assembly.drawChild(born, isGlobal);
      const score = assembly.child.gain - BROKEN_PAIR_COST * meanArc * this.repair.findBroken(assembly.childTour());
      if (score <= bestScore) continue;
      bestScore = score;
      assembly.keepChild();
    }
    assembly.restoreChild(isGlobal);
    this.repair.repair(assembly.childTour(), annealing);
    this.educate(meanArc);
    if (annealing.bestLength < length * (1 - LEAST_GAIN))
      assembly.population.write(member, annealing.bestSuccessors, annealing.bestLength);
    return cycleCount;
  }

  private educate(meanArc: Float): void {
    const changed = this.assembly.child.changed;
    const broken = this.repair.broken;
    const count = changed.size + 2 * broken.size;
    for (let step = 0; step < MOST_STEPS && step < count; step++) {
      const index = this.random.below(count);
      const seed = index < changed.size ? changed.members[index] >> 1 : broken.members[(index - changed.size) >> 1];
      if (seed !== 0) this.annealing.ruinAt(seed, EDUCATION_TEMPERATURE * meanArc);
    }
  }
}
