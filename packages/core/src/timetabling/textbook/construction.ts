import type { CandidateList } from "../../search/candidate-list.js";
import type { Construction } from "../../search/parts.js";
import type { Codec, School } from "../school.js";
import { NONE, Timetable } from "../state/timetable.js";
import { WEEK } from "../week.js";

/** More hosts to choose from spread the load better, and make each step slower. */
const HOSTS_PER_STEP = 8;
/** Added to each loss of spare time: the higher, the more alike the candidates look. */
const LOSS_FLOOR = 0.1;
/** Breaks a tie between a host's starts for the earliest, which keeps the free time of all resources in line. */
const EARLIEST_BONUS = 1.000001;

/** Takes the lessons shortest first, and gives each a host, at the start that spoils the least spare time. */
export class ShortestFirst<Data extends School, Solution> implements Construction<Solution> {
  readonly componentCount: number;
  readonly timetable: Timetable;
  /** For each kind, the hosts before this place have no gap left for it. */
  private readonly firstOpen: Int32Array;
  private turn = 0;

  constructor(
    private readonly school: Data,
    private readonly codec: Codec<Data, Solution>,
  ) {
    this.componentCount = Math.max(1, school.kindOf.length * school.hostCount * WEEK);
    this.timetable = new Timetable(school);
    this.firstOpen = new Int32Array(school.kinds.length);
  }

  restart(): void {
    this.timetable.load([]);
    this.firstOpen.set(this.school.kinds.map(({ hostsFrom }) => hostsFrom));
    this.turn = 0;
  }

  listOptions(candidates: CandidateList): void {
    const { possible } = this.school;
    for (; this.turn < possible.length; this.turn++) {
      if (this.timetable.startOf[possible[this.turn]] === NONE) this.listPlaces(possible[this.turn], candidates);
      if (candidates.count > 0) return;
    }
  }

  take(choice: number): void {
    this.timetable.book(this.school.possible[this.turn++], choice % WEEK, Math.floor(choice / WEEK));
  }

  solution(): Solution {
    return this.codec.write(this.school, this.timetable.bookings());
  }

  componentsOf(solution: Solution): number[] {
    return this.codec.read(this.school, solution).map(({ lesson, start, host }) => this.component(lesson, host, start));
  }

  private component(lesson: number, host: number, start: number): number {
    return (lesson * this.school.hostCount + host) * WEEK + start;
  }

  private listPlaces(lesson: number, candidates: CandidateList): void {
    const { timetable, firstOpen } = this;
    const { length, hostsTo } = timetable.kind(lesson);
    const [kind, owner] = [this.school.kindOf[lesson], timetable.owner(lesson)];
    if (timetable.freeStarts(length, owner, owner).isEmpty()) return;
    for (let place = firstOpen[kind], hosts = 0; place < hostsTo && hosts < HOSTS_PER_STEP; place++) {
      const host = this.school.hosts[place];
      if (this.listStarts(lesson, host, candidates)) hosts++;
      else if (place === firstOpen[kind] && timetable.freeStarts(length, host, host).isEmpty()) firstOpen[kind]++;
    }
  }

  /** Lists the ends of the gaps that the host shares with the lesson's owner, and says whether there is any. */
  private listStarts(lesson: number, host: number, candidates: CandidateList): boolean {
    const { timetable } = this;
    const { heuristics, count: first } = candidates;
    const starts = timetable.freeStarts(timetable.kind(lesson).length, timetable.owner(lesson), host).keepEnds();
    if (starts.isEmpty()) return false;
    let cheapest = first;
    while (!starts.isEmpty()) {
      const start = starts.takeFirst();
      const heuristic = 1 / (LOSS_FLOOR + timetable.loss(lesson, start, host));
      if (candidates.count > first && heuristic > heuristics[cheapest]) cheapest = candidates.count;
      candidates.add(host * WEEK + start, heuristic, this.component(lesson, host, start));
    }
    heuristics[cheapest] *= EARLIEST_BONUS;
    return true;
  }
}
