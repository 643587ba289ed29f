import type { Search } from "@opt/core";
import { Candidates, entryOf, PERSON_MASK } from "./candidates.js";
import { type Level, levelsOf, limitsOf, MARGIN } from "./levels.js";
import type { Losses } from "./losses.js";
import type { Shape } from "./shapes.js";

/** The size of part at which the search is widest, roughly. The candidates' keys weigh the two kinds of pair as it does. */
const [WIDEST_LEVEL, LARGEST_FACTOR] = [7, 4];
/** Work is counted in entries of the candidates' lists. Trying one of them costs about this many. */
const [WORK_PER_TRY, WORK_PER_ITERATION] = [32, 50_000];
/** An estimate searches below one in so many parts, at the first depth that has at least `LEAST_PARTS` in all. */
const [SAMPLING, LEAST_PARTS] = [64, 20_000];

type Budget = Pick<Search<unknown>, "next">;

/** Gets a jury and its loss, and returns the most loss that is still of interest. */
export type OnJury = (members: Int32Array, loss: number) => number;

/**
 * Lists the juries of a shape that have at most some loss, by reverse search (Avis and Fukuda, 1996; Uno, 2010). A
 * part's parent is the part without whoever loses most in it, so the parent's estimate is no higher. Every such jury is
 * thus reached once, through parts that are all as dense as itself. Dense parts die out at a few people.
 */
export class DenseJuries {
  private readonly levels: readonly Level[];
  private readonly size: number;
  private readonly candidates: Candidates;
  private limits: Float64Array = new Float64Array(0);
  private mostLoss = 0;
  private depth = 0;
  private deepest = 0;
  /** Of an estimate: the depth that is sampled, the parts met there, and the work below them. */
  private sampledDepth = 0;
  private sampledParts = 0;
  private sampledWork = 0;
  /** By depth: who joins there, their role, the part's two losses, and its candidates that are left. */
  private readonly members: Int32Array;
  private readonly roles: Int32Array;
  private readonly thesisLosses: Int32Array;
  private readonly mixedLosses: Int32Array;
  private readonly cursors: Int32Array;
  private readonly ends: Int32Array;
  /** By depth: an entry below this one loses too little to make a child. */
  private readonly leastEntries: Int32Array;
  /** By depth, each member's losses with the part's theses and with its teachers. */
  private readonly ownWithTheses: Int32Array;
  private readonly ownWithTeachers: Int32Array;
  private readonly pairLosses: Int32Array;
  /** By depth: how a newcomer's key, whole weight and share of the child's estimate limit each other. */
  private readonly keyPerEstimate: Float64Array;
  private readonly estimatePerWeight: Float64Array;
  private readonly weightPerKey: Float64Array;

  constructor(losses: Losses, shape: Shape) {
    const levels = levelsOf(shape);
    const size = levels.length - 1;
    this.levels = levels;
    this.size = size;
    const byDepth = (each = 1): Int32Array => new Int32Array(levels.length * each);
    this.members = byDepth();
    this.cursors = byDepth();
    this.ends = byDepth();
    this.leastEntries = byDepth();
    this.thesisLosses = byDepth();
    this.mixedLosses = byDepth();
    this.pairLosses = byDepth();
    this.ownWithTheses = byDepth(size);
    this.ownWithTeachers = byDepth(size);
    this.roles = byDepth().map((_, depth) => Number(levels[depth + 1]?.teachers > levels[depth].teachers));
    const { thesisWeight, mixedWeight } = levels[Math.min(WIDEST_LEVEL, size)];
    const factorOf = (weight: number): number =>
      Math.max(1, Math.round((LARGEST_FACTOR * weight) / (Math.max(thesisWeight, mixedWeight) || 1)));
    this.candidates = new Candidates(losses, size, factorOf(thesisWeight), factorOf(mixedWeight));
    this.keyPerEstimate = new Float64Array(size);
    this.estimatePerWeight = new Float64Array(size);
    this.weightPerKey = new Float64Array(size);
    for (let depth = 0; depth < size; depth++) this.weighStep(depth);
  }

  /** Of the last run. */
  get work(): number {
    return this.candidates.work;
  }

  /** False if the budget ends before it has listed all. */
  async list(mostLoss: number, onJury: OnJury, search: Budget): Promise<boolean> {
    if (!this.start(mostLoss, 0)) return true;
    while (await search.next()) if (this.advance(onJury)) return true;
    return false;
  }

  /** The work of `list`, from a sample of its subtrees (Knuth, 1975). Infinite once it has passed `mostWork`. */
  async estimateWork(mostLoss: number, mostWork: number, search: Budget): Promise<number> {
    const { personCount } = this.candidates;
    if (!this.start(mostLoss, Math.ceil(Math.log(LEAST_PARTS) / Math.log(personCount)))) return 0;
    const estimate = (): number => this.work + (SAMPLING - 1) * this.sampledWork;
    while (estimate() < mostWork && (await search.next())) if (this.advance(() => mostLoss)) return estimate();
    return Infinity;
  }

  /** The most loss, up to `ceiling`, at which the last run would have gone just as it did. */
  sameRunUpTo(ceiling: number): number {
    const isSame = (loss: number): boolean =>
      limitsOf(this.levels, loss).every((limit, level) => level > this.deepest + 1 || limit <= this.limits[level]);
    let loss = this.mostLoss;
    for (let step = 2 ** Math.floor(Math.log2(ceiling)); step >= 1; step /= 2)
      if (loss + step <= ceiling && isSame(loss + step)) loss += step;
    return loss;
  }

  private start(mostLoss: number, sampledDepth: number): boolean {
    this.setMostLoss(mostLoss);
    this.sampledDepth = sampledDepth;
    this.candidates.work = this.deepest = this.sampledParts = this.sampledWork = 0;
    return this.size > 0 && this.enter(0);
  }

  private setMostLoss(mostLoss: number): void {
    this.mostLoss = mostLoss;
    this.limits = mostLoss < 0 ? new Float64Array(this.levels.length).fill(-1) : limitsOf(this.levels, mostLoss);
  }

  private weighStep(depth: number): void {
    const [parent, child] = [this.levels[depth], this.levels[depth + 1]];
    const kinds = [
      { factor: this.candidates.mixedFactor, weight: child.mixedWeight, whole: parent.wholeMixedWeight },
      { factor: this.candidates.thesisFactor, weight: child.thesisWeight, whole: parent.wholeThesisWeight },
    ].slice(0, this.roles[depth] === 1 ? 1 : 2);
    const ratios = kinds.filter(({ whole }) => whole > 0).map(({ weight, whole }) => weight / whole);
    this.keyPerEstimate[depth] = Math.max(...kinds.map(({ factor, weight }) => weight && factor / weight));
    this.estimatePerWeight[depth] = ratios.length > 0 ? Math.min(...ratios) : 0;
    this.weightPerKey[depth] = Math.max(...kinds.map(({ factor, whole }) => whole / factor));
  }

  /** An iteration's work, depth first. True at the end of the tree. */
  private advance(onJury: OnJury): boolean {
    const { candidates, cursors, ends, leastEntries, size } = this;
    const { entries } = candidates;
    for (const end = candidates.work + WORK_PER_ITERATION; candidates.work < end; ) {
      const { depth } = this;
      let cursor = cursors[depth];
      while (cursor < ends[depth] && entries[cursor] < leastEntries[depth]) cursor++;
      if (cursor === ends[depth]) {
        if (this.depth-- === 0) return true;
        continue;
      }
      cursors[depth] = cursor + 1;
      const workBefore = candidates.work;
      candidates.work += WORK_PER_TRY;
      if (this.seatIfChild(depth, entries[cursor] & PERSON_MASK)) {
        if (depth >= this.deepest) this.deepest = depth + 1;
        if (depth + 1 === size) this.report(onJury);
        else if (depth + 1 !== this.sampledDepth || this.sampledParts++ % SAMPLING === 0) this.enter(depth + 1);
      }
      if (depth >= this.sampledDepth) this.sampledWork += candidates.work - workBefore;
    }
    return false;
  }

  private report(onJury: OnJury): void {
    const { size } = this;
    const mostLoss = onJury(this.members.subarray(0, size), this.thesisLosses[size] + this.mixedLosses[size]);
    if (mostLoss < this.mostLoss) this.setMostLoss(mostLoss);
    this.candidates.work += size * WORK_PER_TRY;
  }

  /** Goes down to the part at this depth, unless it has no room for someone who loses as much as its members do. */
  private enter(depth: number): boolean {
    const { candidates, members, roles, ownWithTheses, ownWithTeachers } = this;
    const { thesisWeight, mixedWeight } = this.levels[depth + 1];
    const room =
      this.limits[depth + 1] - thesisWeight * this.thesisLosses[depth] - mixedWeight * this.mixedLosses[depth];
    const role = roles[depth];
    let most = 0;
    let latest = 0;
    for (let place = 0, cell = depth * this.size; place < depth; place++, cell++) {
      if (roles[place] !== role) continue;
      const weight = this.weightOf(depth, ownWithTheses[cell], ownWithTeachers[cell]);
      if (weight < most || (weight === most && members[place] < latest)) continue;
      most = weight;
      latest = members[place];
    }
    if (most * this.estimatePerWeight[depth] > room) return false;
    if (depth > 0) candidates.open(depth, members[depth - 1], roles[depth - 1]);
    const tiedKey = most && most / this.weightPerKey[depth];
    const leastKey = Math.ceil(tiedKey - MARGIN);
    this.leastEntries[depth] = entryOf(leastKey, leastKey <= tiedKey ? latest : 0);
    this.depth = depth;
    this.cursors[depth] = candidates.startOf(depth, role);
    this.ends[depth] = candidates.endOf(depth, role, Math.floor(room * this.keyPerEstimate[depth] + MARGIN));
    return true;
  }

  /** How much someone of the next person's role, with these losses, counts in the estimate at this depth. */
  private weightOf(depth: number, withTheses: number, withTeachers: number): number {
    const { wholeThesisWeight, wholeMixedWeight } = this.levels[depth];
    if (this.roles[depth] === 1) return wholeMixedWeight * withTheses;
    return wholeThesisWeight * withTheses + wholeMixedWeight * withTeachers;
  }

  /** A child is within its limit, and the newcomer loses most of their role in it. A tie goes to the later person. */
  private seatIfChild(depth: number, person: number): boolean {
    const { members, roles, ownWithTheses, ownWithTeachers, pairLosses } = this;
    const { table, personCount } = this.candidates;
    let withTheses = 0;
    let withTeachers = 0;
    for (let place = 0; place < depth; place++) {
      const loss = table[members[place] * personCount + person];
      pairLosses[place] = loss;
      withTheses += loss * (1 - roles[place]);
      withTeachers += loss * roles[place];
    }
    const role = roles[depth];
    const thesisLoss = this.thesisLosses[depth] + (role === 0 ? withTheses : 0);
    const mixedLoss = this.mixedLosses[depth] + (role === 0 ? withTeachers : withTheses);
    const { thesisWeight, mixedWeight } = this.levels[depth + 1];
    if (thesisWeight * thesisLoss + mixedWeight * mixedLoss > this.limits[depth + 1]) return false;
    const weight = this.weightOf(depth, withTheses, withTeachers);
    const row = depth * this.size;
    const nextRow = row + this.size;
    for (let place = depth - 1; place >= 0; place--) {
      const theirsWithTheses = ownWithTheses[row + place] + pairLosses[place] * (1 - role);
      const theirsWithTeachers = ownWithTeachers[row + place] + pairLosses[place] * role;
      if (roles[place] === role) {
        const theirs = this.weightOf(depth, theirsWithTheses, theirsWithTeachers);
        if (theirs > weight || (theirs === weight && members[place] > person)) return false;
      }
      ownWithTheses[nextRow + place] = theirsWithTheses;
      ownWithTeachers[nextRow + place] = theirsWithTeachers;
    }
    members[depth] = person;
    ownWithTheses[nextRow + depth] = withTheses;
    ownWithTeachers[nextRow + depth] = withTeachers;
    this.thesisLosses[depth + 1] = thesisLoss;
    this.mixedLosses[depth + 1] = mixedLoss;
    return true;
  }
}
