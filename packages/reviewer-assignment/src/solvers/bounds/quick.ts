import { maxOf, type Objective } from "@opt/core";
import { maxLoadBound } from "@opt/core/graph";
import { bidCount, type ProblemData } from "../prepare.js";

/** The reviews shared as evenly as the bids allow, or the most papers that cannot do without one reviewer. */
export function bound(data: ProblemData): Objective {
  const { paperCount, reviewerCount, panelSize, firstBid, bidders } = data;
  const [bids, unavoidable] = [new Int32Array(reviewerCount), new Int32Array(reviewerCount)];
  for (let paper = 0; paper < paperCount; paper++) {
    const hasNoChoice = bidCount(data, paper) === panelSize;
    for (let bid = firstBid[paper]; bid < firstBid[paper + 1]; bid++) {
      bids[bidders[bid]]++;
      if (hasNoChoice) unavoidable[bidders[bid]]++;
    }
  }
  return [maxOf(unavoidable, maxLoadBound(paperCount * panelSize, bids))];
}

/** Exact: loads have no limit, so nothing else can stand in the way. */
export function whyInfeasible(data: ProblemData): string | undefined {
  for (let paper = 0; paper < data.paperCount; paper++) {
    const willing = bidCount(data, paper);
    if (willing >= data.panelSize) continue;
    return `paper ${paper + 1} has too few willing reviewers: it has ${willing}, and needs ${data.panelSize}`;
  }
  return undefined;
}
