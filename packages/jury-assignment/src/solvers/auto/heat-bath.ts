import { AdaptivePenalty, type Random, type Search, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import { type ProblemData, roleOf } from "../prepare.js";
import { Seating } from "../state/seating.js";
import { repair } from "../textbook/repair.js";
import { BandedCooling, type Level } from "./banded-cooling.js";

/** A step whose gain is more temperatures than this behind the score of staying is too unlikely to be weighed. */
const HOPELESS = 4;
/**
 * Where juries begin to form, where they have set, and where nobody moves. Temperatures are in the spread of what a
 * person adds to a jury.
 */
const HOT: Level = { temperature: 0.34, fewestLosses: 0.03, mostLosses: 0.25 };
const SET: Level = { temperature: 0.21, fewestLosses: 0.005, mostLosses: 0.05 };
const FROZEN: Level = { temperature: 0.06, fewestLosses: 1e-5, mostLosses: 0.002 };
/** The share of a run that is spent while the juries form. The rest is close to a descent. */
const FORMING_SHARE = 0.88;
/** The most of that rest for a repair. */
const REPAIR_SHARE = 0.7;
/** The first penalty, in largest gains. Lower lets people pass through forbidden pairs to better juries. */
const FIRST_PENALTY = 1;
/** Past this the penalty outweighs any gain, and more would only cost precision. */
const LAST_PENALTY = 10_000;
/** How often the penalty may rise while the juries form, and by what share. Each rise loads the seating again. */
const [PENALTY_CHECKS, PENALTY_STEP] = [16, 0.5];
/** The forbidden pairs for each person that raise no penalty at first. More lead to better juries, and to a later way back. */
const TOLERATED_PAIRS = 0.04;
/** Partners weighed in an iteration, and the share of all people that a step weighs, roughly. */
const [WORK_PER_ITERATION, WEIGHED_SHARE] = [4000, 0.25];
const STAY = -1;

/** Annealing in which each step draws one of a person's moves and swaps, by its Boltzmann weight. */
export class HeatBath {
  readonly seating: Seating;
  private readonly spread: number;
  private readonly cooling = new BandedCooling();
  private readonly lastPenalty: number;
  private readonly penalty: AdaptivePenalty;
  private readonly stepsPerIteration: number;
  private firstPenalty: number;
  private temperature = 0;
  private nextPerson = 0;
  /** The step drawn so far: a partner, or `personCount` plus a jury. */
  private choice = STAY;
  private choiceGain = 0;
  private choiceScore = 0;

  constructor(private readonly data: ProblemData) {
    const unit = data.largestGain || 1;
    const [min, max] = [FIRST_PENALTY * unit, LAST_PENALTY * unit];
    this.penalty = new AdaptivePenalty(min, { feasibleShare: 1, step: PENALTY_STEP, min, max });
    this.seating = new Seating(data, min);
    [this.firstPenalty, this.lastPenalty] = [min, max];
    this.spread = spreadOf(data);
    this.stepsPerIteration = Math.ceil(WORK_PER_ITERATION / (WEIGHED_SHARE * data.personCount + data.juryCount + 50));
  }

  /**
   * Anneals the loaded seating over `sweeps` steps for each person, or over the budget if that ends sooner. Forbidden
   * pairs that are left when the juries have set are repaired, and double the next run's first penalty.
   */
  async anneal(search: Search<Solution>, sweeps: number): Promise<void> {
    const { data, seating, penalty } = this;
    const run = search.phase(1, this.iterationsOf(sweeps));
    penalty.weight = this.firstPenalty;
    this.setPenalty(penalty.weight);
    await this.cool(run.phase(FORMING_SHARE), HOT, SET);
    if (!seating.isFeasible()) {
      this.firstPenalty = Math.min(2 * this.firstPenalty, this.lastPenalty);
      seating.penalty = this.lastPenalty;
      seating.load(await repair(data, seating.solution(), run.phase(REPAIR_SHARE)));
    }
    await this.cool(run.phase(1), SET, FROZEN);
  }

  iterationsOf(sweeps: number): number {
    return (sweeps * this.data.personCount) / this.stepsPerIteration;
  }

  private async cool(search: Search<Solution>, from: Level, to: Level): Promise<void> {
    const { data, seating, cooling, penalty } = this;
    for (let checks = 1, fewestPairs = Infinity; await search.next(); ) {
      const progress = search.progress();
      cooling.setProgress(from, to, progress);
      this.runSteps(search.random);
      search.offer(seating);
      fewestPairs = Math.min(fewestPairs, seating.forbiddenPairs);
      if (from !== HOT || progress * PENALTY_CHECKS < checks) continue;
      checks = Math.floor(progress * PENALTY_CHECKS) + 1;
      const tolerated = TOLERATED_PAIRS * data.personCount * (1 - progress) ** 3;
      if (fewestPairs > tolerated) this.setPenalty(penalty.register(false));
      fewestPairs = Infinity;
    }
  }

  private runSteps(random: Random): void {
    for (let step = 0; step < this.stepsPerIteration; step++) {
      this.temperature = this.spread * this.cooling.temperature;
      this.step(this.nextPerson, random);
      this.cooling.register(this.choiceGain < -toleranceAt(this.temperature));
      this.nextPerson = (this.nextPerson + 1) % this.data.personCount;
    }
  }

  private setPenalty(penalty: number): void {
    const { seating } = this;
    if (seating.penalty === penalty) return;
    seating.penalty = penalty;
    seating.load(seating.solution());
  }

  private step(person: number, random: Random): void {
    const { seating, temperature } = this;
    const { affinities, own } = seating;
    const { personCount, juryCount } = this.data;
    const role = roleOf(this.data, person);
    const home = seating.juryOf[person];
    const homeRow = home * personCount;
    // The Gumbel noise of staying comes first: the more it is, the fewer steps can beat it.
    this.choiceScore = -Infinity;
    this.weigh(STAY, 0, random);
    const leastGain = (this.choiceScore - HOPELESS) * temperature;
    // While a pair is forbidden, the way out may lead through another such pair.
    const allowance = seating.isFeasible() ? 0 : seating.penalty;
    // A swap is weighed only from the side of one who bears at most half of a hopeless loss, which skips most juries.
    const leastAffinity = own[person] + leastGain / 2 - allowance;
    for (let jury = 0, cell = person; jury < juryCount; jury++, cell += personCount) {
      if (affinities[cell] <= leastAffinity || jury === home) continue;
      const moveGain = affinities[cell] - own[person];
      if (seating.canMove(person, jury)) this.weigh(personCount + jury, moveGain, random);
      const partners = seating.membersOf(jury, role);
      for (let index = 0; index < partners.length; index++) {
        const partner = partners[index];
        const bothGains = moveGain + affinities[homeRow + partner] - own[partner];
        // Most swaps are hopeless without the pair's own gain, which is seldom in the cache.
        if (bothGains + 2 * allowance <= leastGain) continue;
        const gain = bothGains - 2 * seating.affinity(person, partner);
        if (gain > leastGain) this.weigh(partner, gain, random);
      }
    }
    if (this.choice >= personCount) seating.move(person, this.choice - personCount);
    else if (this.choice !== STAY) seating.swap(person, this.choice);
  }

  /** The highest of log weights plus Gumbel noise is a draw by weight, and needs no sum that could overflow. */
  private weigh(choice: number, gain: number, random: Random): void {
    const score = gain / this.temperature - Math.log(-Math.log(random.fraction()));
    if (score < this.choiceScore) return;
    this.choice = choice;
    this.choiceGain = gain;
    this.choiceScore = score;
  }
}

/** The standard deviation of what a thesis adds to a random jury. */
export function spreadOf({ gains, personCount, theses, juryCount, largestGain }: ProblemData): number {
  let [count, sum, squares] = [0, 0, 0];
  for (let thesis = 0; thesis < theses.count; thesis++) {
    for (let other = thesis + 1; other < personCount; other++) {
      const gain = Math.max(0, gains[thesis * personCount + other]);
      count++;
      sum += gain;
      squares += gain * gain;
    }
  }
  const variance = Math.max(squares / count - (sum / count) ** 2, (largestGain / 10 || 1) ** 2);
  return Math.sqrt((variance * personCount) / juryCount);
}
