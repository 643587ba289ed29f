import { AdaptivePenalty, GeometricCooling, type Random, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { type ProblemData, roleOf } from "../prepare.js";
import { Seating } from "../state/seating.js";

/** A step that loses more temperatures than this is too unlikely to be worth its exponential. */
const HOPELESS = 7;
/** In the spread of what a person adds to a jury: where juries begin to form, where they have set, and where nobody moves. */
const [HOT, SET, FROZEN] = [0.36, 0.21, 0.06];
/** The share of a run that is spent while the juries form. The rest is close to a descent. */
const FORMING_SHARE = 0.88;
/** The first penalty, in largest gains. Lower lets people pass through forbidden pairs to better juries. */
const FIRST_PENALTY = 1;
/** Past this the penalty outweighs any gain, and more would only cost precision. */
const LAST_PENALTY = 10_000;
/** Partners weighed in an iteration, and the share of all people that a step weighs, roughly. */
const [WORK_PER_ITERATION, WEIGHED_SHARE] = [4000, 0.25];
const STAY = -1;

/** Annealing in which each step draws one of a person's moves and swaps, by its Boltzmann weight. */
export class HeatBath {
  readonly seating: Seating;
  private readonly spread: number;
  private readonly penalty: AdaptivePenalty;
  private readonly stepsPerIteration: number;
  private nextPerson = 0;
  /** The step drawn so far: a partner, or `personCount` plus a jury. */
  private choice = STAY;
  private choiceScore = 0;

  constructor(private readonly data: ProblemData) {
    const unit = data.largestGain || 1;
    const [min, max] = [FIRST_PENALTY * unit, LAST_PENALTY * unit];
    this.penalty = new AdaptivePenalty(min, { feasibleShare: 1, step: 1, min, max });
    this.seating = new Seating(data, min);
    this.spread = spreadOf(data);
    this.stepsPerIteration = Math.ceil(WORK_PER_ITERATION / (WEIGHED_SHARE * data.personCount + data.juryCount + 50));
  }

  /**
   * Anneals the loaded seating over `sweeps` steps for each person, or over the budget if that ends sooner. If it ends
   * with a forbidden pair, the next run has twice the penalty.
   */
  async anneal(search: Search<Solution>, sweeps: number): Promise<void> {
    const { seating, spread } = this;
    const run = search.phase(1, (sweeps * this.data.personCount) / this.stepsPerIteration);
    await this.cool(run.phase(FORMING_SHARE), new GeometricCooling(HOT * spread, SET * spread));
    await this.cool(run.phase(1), new GeometricCooling(SET * spread, FROZEN * spread));
    seating.penalty = this.penalty.register(seating.isFeasible());
    if (!seating.isFeasible()) seating.load(seating.solution());
  }

  private async cool(search: Search<Solution>, cooling: GeometricCooling): Promise<void> {
    while (await search.next()) {
      cooling.setProgress(search.progress());
      for (let step = 0; step < this.stepsPerIteration; step++) {
        this.step(this.nextPerson, cooling.temperature, search.random);
        this.nextPerson = (this.nextPerson + 1) % this.data.personCount;
      }
      search.offer(this.seating);
    }
  }

  private step(person: number, temperature: number, random: Random): void {
    const { seating } = this;
    const { personCount, juryCount } = this.data;
    const role = roleOf(this.data, person);
    const home = seating.juryOf[person];
    const leastGain = -HOPELESS * temperature;
    // A swap is weighed only from the side of one who bears at most half of a hopeless loss, which skips most juries.
    // While a pair is forbidden, the way out may lead through another such pair.
    const leastMoveGain = leastGain / 2 - (seating.isFeasible() ? 0 : seating.penalty);
    this.choiceScore = -Infinity;
    this.weigh(STAY, 0, random);
    for (let jury = 0; jury < juryCount; jury++) {
      const moveGain = seating.moveGain(person, jury);
      if (moveGain <= leastMoveGain || jury === home) continue;
      if (seating.canMove(person, jury)) this.weigh(personCount + jury, moveGain / temperature, random);
      for (const partner of seating.membersOf(jury, role)) {
        const gain = moveGain + seating.moveGain(partner, home) - 2 * seating.affinity(person, partner);
        if (gain > leastGain) this.weigh(partner, gain / temperature, random);
      }
    }
    if (this.choice >= personCount) seating.move(person, this.choice - personCount);
    else if (this.choice !== STAY) seating.swap(person, this.choice);
  }

  /** The highest of log weights plus Gumbel noise is a draw by weight, and needs no sum that could overflow. */
  private weigh(choice: number, logWeight: number, random: Random): void {
    const score = logWeight - Math.log(-Math.log(random.fraction()));
    if (score < this.choiceScore) return;
    this.choice = choice;
    this.choiceScore = score;
  }
}

/** The standard deviation of what a thesis adds to a random jury. */
function spreadOf({ gains, personCount, theses, juryCount, largestGain }: ProblemData): number {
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
