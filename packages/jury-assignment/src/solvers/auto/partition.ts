import type { SearchTree } from "@opt/core";
import type { ProblemData } from "../prepare.js";

/** A jury, and by how much it falls short of what the Lagrangian bound counts for it. */
export interface PricedJury {
  readonly members: Int32Array;
  readonly slack: number;
}

/** What the search is for. */
export interface PartitionGoal {
  /** Only seatings whose juries have less slack in all. It may fall as the search goes on. */
  mostSlack(): number;
  /** Gets each person's jury. */
  onSeating(juryOf: Int32Array): void;
}

interface Node {
  readonly slack: number;
  /** The juries that share nobody with the chosen ones, by rising slack. */
  readonly open: readonly PricedJury[];
  /** Who is in the fewest of them, unless everyone is seated. */
  readonly person?: number;
  readonly bound: number;
}

const UNSEATED = -1;

/** Set partitioning over a list of juries (Garfinkel and Nemhauser, 1969). A decision is the jury of one person. */
export class PartitionTree implements SearchTree<PricedJury> {
  private readonly juryOf: Int32Array;
  private readonly path: Node[] = [];
  private readonly juryCounts: Int32Array;
  private readonly leastShares: Float64Array;

  constructor(
    private readonly data: ProblemData,
    juries: readonly PricedJury[],
    private readonly goal: PartitionGoal,
  ) {
    this.juryOf = new Int32Array(data.personCount).fill(UNSEATED);
    this.juryCounts = new Int32Array(data.personCount);
    this.leastShares = new Float64Array(data.personCount);
    this.open(
      0,
      [...juries].sort((first, second) => first.slack - second.slack),
    );
  }

  private get node(): Node {
    return this.path[this.path.length - 1];
  }

  lowerBound(): number {
    return this.node.bound;
  }

  upperBound(): number {
    return this.goal.mostSlack();
  }

  visit(): void {
    if (this.node.person === undefined) this.goal.onSeating(this.juryOf);
  }

  branch(): PricedJury[] {
    const { open, person } = this.node;
    return person === undefined ? [] : open.filter(({ members }) => members.includes(person));
  }

  apply({ members, slack }: PricedJury): void {
    for (const member of members) this.juryOf[member] = this.path.length - 1;
    this.open(this.node.slack + slack, this.node.open);
  }

  undo({ members }: PricedJury): void {
    for (const member of members) this.juryOf[member] = UNSEATED;
    this.path.pop();
  }

  /** Its bound gives each person who is left their least share of an open jury's slack. */
  private open(slack: number, juries: readonly PricedJury[]): void {
    const { juryOf, juryCounts, leastShares, data } = this;
    const juriesLeft = data.juryCount - this.path.length;
    const room = juriesLeft > 0 ? this.goal.mostSlack() - slack : -Infinity;
    const open: PricedJury[] = [];
    juryCounts.fill(0);
    leastShares.fill(Infinity);
    for (let index = 0; index < juries.length && juries[index].slack < room; index++) {
      const { members } = juries[index];
      let place = 0;
      while (place < members.length && juryOf[members[place]] === UNSEATED) place++;
      if (place < members.length) continue;
      open.push(juries[index]);
      const share = juries[index].slack / members.length;
      for (place = 0; place < members.length; place++) {
        juryCounts[members[place]]++;
        if (share < leastShares[members[place]]) leastShares[members[place]] = share;
      }
    }
    let [bound, person] = [slack, undefined as number | undefined];
    for (let other = 0; other < juryOf.length; other++) {
      if (juryOf[other] !== UNSEATED) continue;
      bound += leastShares[other];
      if (person === undefined || juryCounts[other] < juryCounts[person]) person = other;
    }
    const leavesEmptyJuries = person === undefined && juriesLeft > 0;
    if (leavesEmptyJuries && data.theses.min + data.teachers.min > 0) bound = Infinity;
    this.path.push({ slack, open, person, bound });
  }
}
