import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/** The bids that a solution accepts, paper after paper. */
export function acceptedBids(data: ProblemData, { panels }: Solution): Int32Array {
  const { paperCount, reviewerCount, panelSize, firstBid, bidders } = data;
  const accepted = new Int32Array(paperCount * panelSize);
  const lastPaperOf = new Int32Array(reviewerCount).fill(-1);
  for (let paper = 0, seat = 0; paper < paperCount; paper++) {
    const panel = panels[paper];
    for (let place = 0; place < panel.length; place++) lastPaperOf[panel[place]] = paper;
    for (let bid = firstBid[paper]; bid < firstBid[paper + 1]; bid++) {
      if (lastPaperOf[bidders[bid]] === paper) accepted[seat++] = bid;
    }
  }
  return accepted;
}

/** The way back from `acceptedBids`. */
export function toPanels({ paperCount, panelSize, bidders }: ProblemData, accepted: ArrayLike<number>): Solution {
  const panels = new Array<number[]>(paperCount);
  for (let paper = 0; paper < paperCount; paper++) {
    const panel = new Array<number>(panelSize);
    for (let seat = 0; seat < panelSize; seat++) panel[seat] = bidders[accepted[paper * panelSize + seat]];
    panels[paper] = panel;
  }
  return { panels };
}

/** The solution that accepts the bids that pass a test. */
export function panelsWhere(data: ProblemData, isAccepted: (bid: number) => boolean): Solution {
  const accepted = new Int32Array(data.paperCount * data.panelSize);
  for (let bid = 0, seat = 0; bid < data.bidders.length; bid++) if (isAccepted(bid)) accepted[seat++] = bid;
  return toPanels(data, accepted);
}
