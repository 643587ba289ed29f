import type { Annealing } from "../annealing/annealing.js";
import { IndexList } from "../index-list.js";
import { NONE, type ProblemData } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import { type Float, type Int, type Ints, ints } from "../target.js";

/** Makes a tour keep the order of its pairs and their loads, by taking out those that do not and inserting them again. */
export class TourRepair {
  /** The pickups of the pairs that break a rule. */
  readonly broken: IndexList;
  private readonly data: ProblemData;
  private readonly random: Xorshift;
  private readonly pickedUp: IndexList;
  private readonly successors: Ints;

  constructor(data: ProblemData, random: Xorshift) {
    this.data = data;
    this.random = random;
    this.broken = new IndexList(data.nodeCount);
    this.pickedUp = new IndexList(data.nodeCount);
    this.successors = ints(data.nodeCount);
  }

  findBroken(successors: Ints): Int {
    const data = this.data;
    const broken = this.broken;
    let load: Float = 0;
    broken.size = 0;
    this.pickedUp.size = 0;
    for (let stop = successors[0]; stop !== 0; stop = successors[stop]) {
      const partner = data.partners[stop];
      if (partner === NONE) continue;
      const pickup = data.isDelivery[stop] === 1 ? partner : stop;
      if (broken.has(pickup)) continue;
      if (pickup === stop) this.pickedUp.add(stop);
      else if (!this.pickedUp.has(pickup)) {
        broken.add(pickup);
        continue;
      }
      load += data.loadChanges[stop];
      if (!data.limitsLoads || (load <= data.loadLimits[0] && load <= data.loadLimits[stop])) continue;
      broken.add(pickup);
      if (pickup === stop) load -= data.loadChanges[stop];
    }
    return broken.size;
  }

  /** Loads the annealing with the repaired tour. */
  repair(successors: Ints, annealing: Annealing): void {
    const data = this.data;
    const broken = this.broken;
    this.findBroken(successors);
    let last = 0;
    for (let stop = successors[0]; stop !== 0; stop = successors[stop]) {
      if (broken.has(data.isDelivery[stop] === 1 ? data.partners[stop] : stop)) continue;
      this.successors[last] = stop;
      last = stop;
    }
    this.successors[last] = 0;
    annealing.load(this.successors, Infinity);
    const jobs = broken.members;
    for (let left = broken.size; left > 0; left--) {
      const index = this.random.below(left);
      const job = jobs[index];
      jobs[index] = jobs[left - 1];
      jobs[left - 1] = job;
      annealing.insertJob(job);
    }
    annealing.forgetBest();
  }
}
