import type { Random } from "../../random.js";
import type { Moves } from "../../search/parts.js";
import type { Objective } from "../../solution/objective.js";
import { IndexSet } from "../../structures/index-set.js";
import type { Codec, School } from "../school.js";
import { NONE, Timetable } from "../state/timetable.js";
import { Trail } from "../state/trail.js";
import { WEEK } from "../week.js";

/** How often a chain starts from a waiting lesson. The other chains tidy up the booked ones. */
const WAITING_SHARE = 0.4;
/** Longer chains get round more obstacles, and fail more often. */
const LONGEST_CHAIN = 3;
/** Places compared before a lesson is forced into one. More eject less, and vary less. */
const PLACES_TRIED = 4;
/** Hosts asked for a free place. More miss fewer places, and slow each move. */
const HOSTS_ASKED = 12;
/** How often a forced lesson aims at a gap, where there is one. Otherwise it aims at another lesson. */
const GAP_SHARE = 0.7;

/** Ejection chains (Glover, 1996): a lesson takes a place by force, and those that it ejects look for another. */
export class EjectionChains<Data extends School, Solution> implements Moves<Solution> {
  readonly size: number;
  private readonly timetable: Timetable;
  private readonly trail: Trail;
  /** Only `apply` changes it, so that a proposal can be replayed. */
  private readonly waiting: IndexSet;
  private first = 0;

  constructor(
    private readonly school: Data,
    private readonly codec: Codec<Data, Solution>,
  ) {
    this.size = Math.max(1, school.kindOf.length);
    this.timetable = new Timetable(school);
    this.trail = new Trail(this.timetable);
    this.waiting = new IndexSet(this.size);
  }

  load(solution: Solution): void {
    this.timetable.load(this.codec.read(this.school, solution));
    this.waiting.clear();
    for (const lesson of this.school.possible) this.updateWaiting(lesson);
  }

  cost(): number {
    return this.timetable.cost;
  }

  objective(): Objective {
    return [this.timetable.bookedCount];
  }

  solution(): Solution {
    return this.codec.write(this.school, this.timetable.bookings());
  }

  propose(random: Random): number {
    const { timetable, trail, waiting, school } = this;
    if (school.possible.length === 0) return Infinity;
    const costBefore = timetable.cost;
    trail.size = 0;
    this.first = waiting.size > 0 && random.chance(WAITING_SHARE) ? waiting.pick(random) : random.pick(school.possible);
    this.followChain(this.first, random);
    const change = timetable.cost - costBefore;
    trail.undo();
    timetable.cost = costBefore;
    return change;
  }

  apply(): void {
    const { trail } = this;
    trail.redo();
    for (let entry = 0; entry < trail.size; entry++) this.updateWaiting(trail.lessons[entry]);
  }

  tabuAttributes(): number[] {
    return [this.first, ...this.trail.lessons.slice(0, this.trail.size)];
  }

  private updateWaiting(lesson: number): void {
    if (this.timetable.startOf[lesson] === NONE) this.waiting.add(lesson);
    else this.waiting.delete(lesson);
  }

  private followChain(first: number, random: Random): void {
    const { timetable, trail } = this;
    if (timetable.startOf[first] !== NONE) trail.cancel(first);
    else if (this.bookIfFree(first, random)) return;
    for (let lesson = first, links = random.between(1, LONGEST_CHAIN); lesson !== NONE && links > 0; links--) {
      const ejectedFrom = trail.size;
      this.force(lesson, random);
      lesson = NONE;
      for (let entry = ejectedFrom, end = trail.size - 1; entry < end; entry++) {
        if (!this.bookIfFree(trail.lessons[entry], random)) lesson = trail.lessons[entry];
      }
    }
  }

  /** Books the lesson in the least crowded of a few places, and ejects whatever is there. */
  private force(lesson: number, random: Random): void {
    const { timetable, trail } = this;
    const { length, hostsFrom, hostsTo } = timetable.kind(lesson);
    const owner = timetable.owner(lesson);
    let bestStart = NONE;
    let bestHost = NONE;
    let fewest = Infinity;
    for (let tried = 0; tried < PLACES_TRIED && fewest > 0; tried++) {
      const host = this.school.hosts[random.between(hostsFrom, hostsTo - 1)];
      const start = this.drawStart(length, owner, host, random);
      const ejected = this.countOccupants(owner, start, length) + this.countOccupants(host, start, length);
      if (ejected >= fewest) continue;
      fewest = ejected;
      bestStart = start;
      bestHost = host;
    }
    for (let period = bestStart; period < bestStart + length; period++) {
      if (timetable.occupant(owner, period) !== NONE) trail.cancel(timetable.occupant(owner, period));
      if (timetable.occupant(bestHost, period) !== NONE) trail.cancel(timetable.occupant(bestHost, period));
    }
    trail.book(lesson, bestStart, bestHost);
  }

  /** A start at which one of the two resources is free, or else one in line with a lesson of theirs. */
  private drawStart(length: number, owner: number, host: number, random: Random): number {
    const { timetable } = this;
    const resource = random.chance(0.5) ? owner : host;
    const starts = timetable.freeStarts(length, resource, resource);
    if (!starts.isEmpty() && random.chance(GAP_SHARE)) return starts.keepEnds().pick(random);
    const { spanLength } = this.school;
    const period = random.below(WEEK);
    const occupant = timetable.occupant(resource, period);
    let start = occupant === NONE ? period : timetable.startOf[occupant];
    if (occupant !== NONE && random.chance(0.5)) start += timetable.kind(occupant).length - length;
    const spanStart = period - (period % spanLength);
    return Math.max(spanStart, Math.min(start, spanStart + spanLength - length));
  }

  private countOccupants(resource: number, start: number, length: number): number {
    let count = 0;
    for (let period = start, previous = NONE; period < start + length; period++) {
      const occupant = this.timetable.occupant(resource, period);
      if (occupant !== NONE && occupant !== previous) count++;
      previous = occupant;
    }
    return count;
  }

  /** Books the lesson with the first of a few hosts that shares a gap with its owner, and says whether one did. */
  private bookIfFree(lesson: number, random: Random): boolean {
    const { timetable } = this;
    const { length, hostsFrom, hostsTo } = timetable.kind(lesson);
    const owner = timetable.owner(lesson);
    if (timetable.freeStarts(length, owner, owner).isEmpty()) return false;
    let place = random.between(hostsFrom, hostsTo - 1);
    for (let left = Math.min(HOSTS_ASKED, hostsTo - hostsFrom); left > 0; left--) {
      const host = this.school.hosts[place];
      const starts = timetable.freeStarts(length, owner, host);
      if (!starts.isEmpty()) {
        this.trail.book(lesson, starts.keepEnds().pick(random), host);
        return true;
      }
      if (++place === hostsTo) place = hostsFrom;
    }
    return false;
  }
}
