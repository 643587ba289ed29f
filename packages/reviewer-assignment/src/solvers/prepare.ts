import { sharedInt32 } from "@opt/core";
import type { Instance } from "../types.js";

/** The instance as the solvers see it. A bid is one reviewer's willingness to take one paper. */
export interface ProblemData {
  readonly paperCount: number;
  readonly reviewerCount: number;
  readonly panelSize: number;
  /** A paper's bids run from its own entry up to the next paper's. */
  readonly firstBid: Int32Array;
  /** The reviewer of each bid. */
  readonly bidders: Int32Array;
}

export function prepare({ papers, reviewerCount, reviewersPerPaper }: Instance): ProblemData {
  const firstBid = sharedInt32(papers.length + 1);
  const bidders = sharedInt32(papers.reduce((total, { willing }) => total + willing.length, 0));
  const lastPaperOf = new Int32Array(reviewerCount).fill(-1);
  let bids = 0;
  for (let paper = 0; paper < papers.length; paper++) {
    for (const reviewer of papers[paper].willing) {
      if (lastPaperOf[reviewer] !== paper) bidders[bids++] = reviewer;
      lastPaperOf[reviewer] = paper;
    }
    firstBid[paper + 1] = bids;
  }
  const panelSize = reviewersPerPaper;
  return { paperCount: papers.length, reviewerCount, panelSize, firstBid, bidders: bidders.subarray(0, bids) };
}

export function bidCount({ firstBid }: ProblemData, paper: number): number {
  return firstBid[paper + 1] - firstBid[paper];
}
