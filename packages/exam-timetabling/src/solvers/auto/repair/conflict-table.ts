import { IndexSet, lowestBit } from "@opt/core";
import { type ConflictGraph, setBit } from "../../prepare/conflict-graph.js";
import { type Timetable, UNPLACED } from "../../state/timetable.js";

/** The most clashes that a move on the shortlist adds. Higher makes the list longer; lower makes it fail more steps. */
export const LISTED_CHANGE = 0;
const NOT_CLASHING = -1;

/**
 * A timetable in which neighbours may share a slot. The best move is nearly always one of the few that add hardly any
 * clashes, so these are put on a shortlist as they arise, and a step need not look at the others.
 */
export class ConflictTable {
  readonly timetable: Timetable;
  /** The exams that share their slot with a neighbour, and the number of such pairs. */
  readonly exams: IndexSet;
  pairs = 0;
  /** For each exam: the neighbours that share its slot. */
  readonly neighboursBeside: Int16Array;
  /** For each cell, `slot * examCount + exam`: the exam's neighbours in the slot. */
  readonly neighboursIn: Int16Array;
  /** The first `listedCount` places hold the listed moves' cells and exams. Some are outdated until `prune`. */
  readonly listedCells: Int32Array;
  readonly listedExams: Int32Array;
  listedCount = 0;
  private readonly isListed: Uint8Array;
  /** For each exam: a slot with at most this many of its neighbours belongs on the shortlist. */
  private readonly listingLimits: Int16Array;
  /** For each slot, the set of its exams. */
  private readonly slotBits: Int32Array;
  private slotCount = 0;

  constructor(
    private readonly graph: ConflictGraph,
    mostSlots: number,
  ) {
    const { examCount, words } = graph;
    this.timetable = new Int32Array(examCount);
    this.exams = new IndexSet(examCount);
    this.neighboursBeside = new Int16Array(examCount);
    this.neighboursIn = new Int16Array(examCount * mostSlots);
    this.listedCells = new Int32Array(examCount * mostSlots);
    this.listedExams = new Int32Array(examCount * mostSlots);
    this.isListed = new Uint8Array(examCount * mostSlots);
    this.listingLimits = new Int16Array(examCount);
    this.slotBits = new Int32Array(mostSlots * words);
  }

  /** Unplaces every exam. */
  clear(slotCount: number): void {
    this.slotCount = slotCount;
    this.pairs = 0;
    this.listedCount = 0;
    this.exams.clear();
    this.timetable.fill(UNPLACED);
    this.listingLimits.fill(NOT_CLASHING);
    for (const counts of [this.neighboursBeside, this.neighboursIn, this.isListed, this.slotBits]) counts.fill(0);
  }

  /** Only before the first move. */
  place(exam: number, slot: number): void {
    const { neighboursIn } = this;
    const { neighbours, neighboursStart, examCount } = this.graph;
    for (let index = neighboursStart[exam], end = neighboursStart[exam + 1]; index < end; index++) {
      neighboursIn[slot * examCount + neighbours[index]]++;
    }
    this.join(exam, slot);
  }

  move(exam: number, to: number): void {
    const { neighboursIn, listingLimits } = this;
    const { neighbours, neighboursStart, examCount, words } = this.graph;
    const from = this.timetable[exam];
    const left = from * examCount;
    const entered = to * examCount;
    this.slotBits[from * words + (exam >> 5)] ^= 1 << exam;
    this.tellNeighbours(exam, from, -1);
    for (let index = neighboursStart[exam], end = neighboursStart[exam + 1]; index < end; index++) {
      const neighbour = neighbours[index];
      neighboursIn[(entered + neighbour) | 0]++;
      if (--neighboursIn[(left + neighbour) | 0] === listingLimits[neighbour]) this.list(neighbour, from);
    }
    this.join(exam, to);
  }

  /** Strikes the outdated moves off the shortlist. */
  prune(): void {
    const { listedCells, listedExams, isListed, neighboursIn, listingLimits, listedCount } = this;
    let kept = 0;
    for (let place = 0; place < listedCount; place++) {
      const cell = listedCells[place];
      const exam = listedExams[place];
      // The sign bit stands in for a test, which the processor would often guess wrong.
      const stays = (neighboursIn[cell] - listingLimits[exam] - 1) >>> 31;
      isListed[cell] = stays;
      listedCells[kept] = cell;
      listedExams[kept] = exam;
      kept += stays;
    }
    this.listedCount = kept;
  }

  private join(exam: number, slot: number): void {
    this.timetable[exam] = slot;
    setBit(this.slotBits, slot * this.graph.words, exam);
    this.tellNeighbours(exam, slot, 1);
  }

  /** The exam enters the slot (1) or leaves it (-1). */
  private tellNeighbours(exam: number, slot: number, change: number): void {
    const { neighbourBits, words } = this.graph;
    const { slotBits } = this;
    let met = 0;
    for (let word = 0, ownNeighbours = exam * words, members = slot * words; word < words; word++) {
      for (let bits = neighbourBits[ownNeighbours + word] & slotBits[members + word]; bits !== 0; bits &= bits - 1) {
        this.count(32 * word + lowestBit(bits), change);
        met += change;
      }
    }
    this.count(exam, met);
    this.pairs += met;
  }

  private count(exam: number, change: number): void {
    this.neighboursBeside[exam] += change;
    if (this.neighboursBeside[exam] === 0) {
      this.exams.delete(exam);
      this.listingLimits[exam] = NOT_CLASHING;
      return;
    }
    this.exams.add(exam);
    this.listingLimits[exam] = this.neighboursBeside[exam] + LISTED_CHANGE;
    if (change > 0) this.listMovesOf(exam);
  }

  private listMovesOf(exam: number): void {
    const { neighboursIn, slotCount } = this;
    const { examCount } = this.graph;
    const limit = this.listingLimits[exam];
    for (let slot = 0; slot < slotCount; slot++)
      if (neighboursIn[slot * examCount + exam] <= limit) this.list(exam, slot);
  }

  private list(exam: number, slot: number): void {
    const cell = slot * this.graph.examCount + exam;
    if (this.isListed[cell] === 1 || slot === this.timetable[exam]) return;
    this.isListed[cell] = 1;
    this.listedCells[this.listedCount] = cell;
    this.listedExams[this.listedCount++] = exam;
  }
}
