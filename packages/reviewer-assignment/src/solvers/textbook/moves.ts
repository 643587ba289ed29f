import type { Moves, Objective, Random } from "@opt/core";
import { LoadTally } from "@opt/core/graph";
import type { Solution } from "../../types.js";
import { bidCount, type ProblemData } from "../prepare.js";
import { acceptedBids, toPanels } from "../state/bids.js";

/**
 * Gives a seat on a panel to another willing reviewer. The cost is the squared loads: where they are least, the
 * heaviest load is least too, as Harvey, Ladner, Lovász and Tamir (2006) show for panels of one.
 */
export class PanelMoves implements Moves<Solution> {
  readonly size: number;
  /** The accepted bid in each seat, paper after paper. */
  private seats: Int32Array = new Int32Array(0);
  private readonly isAccepted: Uint8Array;
  private readonly tally: LoadTally;
  private seat = 0;
  private entering = 0;

  constructor(private readonly data: ProblemData) {
    const { paperCount, reviewerCount, panelSize, bidders } = data;
    this.size = Math.max(1, paperCount * panelSize);
    this.isAccepted = new Uint8Array(bidders.length);
    this.tally = new LoadTally(reviewerCount, paperCount);
  }

  load(solution: Solution): void {
    this.seats = acceptedBids(this.data, solution);
    this.isAccepted.fill(0);
    this.tally.clear();
    for (let seat = 0; seat < this.seats.length; seat++) this.accept(this.seats[seat]);
  }

  cost(): number {
    return this.tally.unevenness;
  }

  objective(): Objective {
    return [this.tally.heaviest()];
  }

  solution(): Solution {
    return toPanels(this.data, this.seats);
  }

  propose(random: Random): number {
    const { panelSize, firstBid, bidders } = this.data;
    if (panelSize === 0) return Infinity;
    this.seat = random.below(this.size);
    const paper = Math.floor(this.seat / panelSize);
    this.entering = firstBid[paper] + random.below(bidCount(this.data, paper));
    if (this.isAccepted[this.entering]) return Infinity;
    return this.tally.changeIfPassed(bidders[this.seats[this.seat]], bidders[this.entering]);
  }

  apply(): void {
    const leaving = this.seats[this.seat];
    this.isAccepted[leaving] = 0;
    this.tally.remove(this.data.bidders[leaving]);
    this.seats[this.seat] = this.entering;
    this.accept(this.entering);
  }

  tabuAttributes(): number[] {
    return [this.seat];
  }

  private accept(bid: number): void {
    this.isAccepted[bid] = 1;
    this.tally.add(this.data.bidders[bid]);
  }
}
