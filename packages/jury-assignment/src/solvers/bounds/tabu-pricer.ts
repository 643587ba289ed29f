import { type Random, range } from "@opt/core";
import { FORBIDDEN, type ProblemData, type Role } from "../prepare.js";
import { sizesOf } from "./shapes.js";

/** The swaps of a search, and for about how many of them someone who has moved stays put. */
const [SWAPS, TABU_TENURE] = [30, 3];
/** How often a search starts from one person instead of a jury, and how often it tries another size for a role. */
const [FRESH_SHARE, RESIZE_SHARE] = [0.3, 0.3];

/** Tabu search for one jury of a high reduced value: its worst member leaves, and the best outsider of that role joins. */
export class TabuPricer {
  private members: number[] = [];
  private readonly affinities: Float64Array;
  /** The members that each person may not sit with, themselves included. */
  private readonly conflicts: Int32Array;
  private readonly tabuUntil: Int32Array;
  private readonly sizes: readonly number[][];
  private value = 0;

  constructor(
    private readonly data: ProblemData,
    private readonly multipliers: Float64Array,
    private readonly random: Random,
  ) {
    this.affinities = new Float64Array(data.personCount);
    this.conflicts = new Int32Array(data.personCount);
    this.tabuUntil = new Int32Array(data.personCount);
    this.sizes = [sizesOf(data.theses, data.juryCount), sizesOf(data.teachers, data.juryCount)];
  }

  /** The best jury that it meets, of about the shape of `start`. */
  search(start: Int32Array): number[] | undefined {
    const { random, data, affinities, tabuUntil } = this;
    if (!this.startFrom(start)) return undefined;
    let [best, bestValue] = [[...this.members], this.value];
    for (let swap = 0; swap < SWAPS; swap++) {
      let leaving = -1;
      for (const member of this.members)
        if (tabuUntil[member] <= swap && (leaving < 0 || affinities[member] < affinities[leaving])) leaving = member;
      if (leaving < 0) break;
      this.leave(leaving);
      tabuUntil[leaving] = swap + 1 + TABU_TENURE + random.below(TABU_TENURE);
      const joining = this.bestOutsider(leaving < data.teachers.first ? data.theses : data.teachers, swap) ?? leaving;
      this.join(joining);
      tabuUntil[joining] = swap + 2 + random.below(TABU_TENURE);
      if (this.value > bestValue) [best, bestValue] = [[...this.members], this.value];
    }
    return best;
  }

  /** False if forbidden pairs leave a seat empty. */
  private startFrom(start: Int32Array): boolean {
    const { random, data, multipliers } = this;
    [this.members, this.value] = [[], 0];
    this.conflicts.fill(0);
    this.tabuUntil.fill(0);
    for (let person = 0; person < data.personCount; person++) this.affinities[person] = -multipliers[person];
    const thesisCount = start.filter((person) => person < data.teachers.first).length;
    const seats = [thesisCount, start.length - thesisCount].map((size, role) =>
      random.chance(RESIZE_SHARE) ? random.pick(this.sizes[role]) : size,
    );
    for (const person of random.chance(FRESH_SHARE) ? [random.below(data.personCount)] : random.shuffle([...start])) {
      if (seats[Number(person >= data.teachers.first)]-- > 0) this.join(person);
    }
    const roles = [data.theses, data.teachers].flatMap((role, index) => range(seats[index]).map(() => role));
    for (const role of random.shuffle(roles)) {
      const joining = this.bestOutsider(role, 0);
      if (joining === undefined) return false;
      this.join(joining);
    }
    return true;
  }

  private bestOutsider({ first, count }: Role, swap: number): number | undefined {
    const { affinities, conflicts, tabuUntil } = this;
    let best = -1;
    for (let person = first, most = -Infinity; person < first + count; person++) {
      if (affinities[person] <= most || conflicts[person] > 0 || tabuUntil[person] > swap) continue;
      best = person;
      most = affinities[person];
    }
    return best < 0 ? undefined : best;
  }

  private join(person: number): void {
    this.members.push(person);
    this.update(person, 1);
  }

  private leave(person: number): void {
    this.members.splice(this.members.indexOf(person), 1);
    this.update(person, -1);
  }

  private update(person: number, sign: number): void {
    const { affinities, conflicts } = this;
    const { gains, personCount } = this.data;
    this.value += sign * affinities[person];
    conflicts[person] += sign;
    for (let other = 0, cell = person * personCount; other < personCount; other++, cell++) {
      if (gains[cell] === FORBIDDEN) conflicts[other] += sign;
      else affinities[other] += sign * gains[cell];
    }
  }
}
