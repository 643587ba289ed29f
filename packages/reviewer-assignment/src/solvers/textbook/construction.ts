import { type CandidateList, type Construction, Heap, Random } from "@opt/core";
import type { Solution } from "../../types.js";
import { bidCount, type ProblemData } from "../prepare.js";
import { acceptedBids, toPanels } from "../state/bids.js";

/** How many candidates a step has, and how much heavier than the lightest they may be. More let the ants stray further. */
const [CANDIDATES_PER_STEP, MOST_EXCESS] = [4, 1];

/** The papers with the least choice come first. Each step seats one of a paper's lightest willing reviewers. */
export class LightestFirst implements Construction<Solution> {
  readonly componentCount: number;
  /** The bid in each seat, paper after paper. */
  readonly accepted: Int32Array;
  readonly loads: Int32Array;
  private readonly byChoice: Int32Array;
  /** The paper's open bids: the lightest few in order, and the others by load. No load of theirs changes meanwhile. */
  private readonly shortlist = new Int32Array(CANDIDATES_PER_STEP);
  private readonly longlist: Heap;
  private shortlisted = 0;
  private random = new Random(0);
  private turn = 0;
  private seated = 0;

  constructor(private readonly data: ProblemData) {
    const { paperCount, reviewerCount, panelSize, bidders } = data;
    this.componentCount = bidders.length;
    // Bare numbers sort faster than a comparison would.
    const ranks = new Float64Array(paperCount).map((_, paper) => bidCount(data, paper) * paperCount + paper);
    this.byChoice = new Int32Array(ranks.sort().map((rank) => rank % paperCount));
    this.accepted = new Int32Array(paperCount * panelSize);
    this.loads = new Int32Array(reviewerCount);
    this.longlist = new Heap(reviewerCount);
  }

  restart(random: Random): void {
    this.random = random;
    this.loads.fill(0);
    this.openPaper(this.data.panelSize === 0 ? this.byChoice.length : 0);
  }

  listOptions(candidates: CandidateList): void {
    const { shortlist, longlist, loads } = this;
    const { bidders } = this.data;
    if (this.turn === this.byChoice.length) return;
    while (this.shortlisted < CANDIDATES_PER_STEP && longlist.size > 0) shortlist[this.shortlisted++] = longlist.pop();
    for (let place = 0; place < this.shortlisted; place++) {
      const excess = loads[bidders[shortlist[place]]] - loads[bidders[shortlist[0]]];
      if (excess <= MOST_EXCESS) candidates.add(place, 1 / (1 + excess), shortlist[place]);
    }
  }

  take(place: number): void {
    const { shortlist } = this;
    const bid = shortlist[place];
    this.shortlisted--;
    for (let later = place; later < this.shortlisted; later++) shortlist[later] = shortlist[later + 1];
    this.seat(bid);
  }

  /** In place of the steps: gives up to `count` more papers their lightest reviewers, and says whether any is left. */
  seatPapers(count: number): boolean {
    const end = Math.min(this.turn + count, this.byChoice.length);
    while (this.turn < end) this.seat(this.longlist.pop());
    return end < this.byChoice.length;
  }

  solution(): Solution {
    return toPanels(this.data, this.accepted);
  }

  componentsOf(solution: Solution): Int32Array {
    return acceptedBids(this.data, solution);
  }

  private seat(bid: number): void {
    const { panelSize, bidders } = this.data;
    this.accepted[this.byChoice[this.turn] * panelSize + this.seated++] = bid;
    this.loads[bidders[bid]]++;
    if (this.seated === panelSize) this.openPaper(this.turn + 1);
  }

  private openPaper(turn: number): void {
    const { longlist, loads, random } = this;
    const { firstBid, bidders } = this.data;
    this.turn = turn;
    if (turn === this.byChoice.length) return;
    const paper = this.byChoice[turn];
    this.seated = this.shortlisted = 0;
    longlist.clear();
    // The fraction only breaks ties.
    for (let bid = firstBid[paper]; bid < firstBid[paper + 1]; bid++) {
      longlist.push(bid, loads[bidders[bid]] + random.fraction());
    }
  }
}
