import { range, toLines } from "@opt/core";
import type { Shape, Shapes } from "./shape.js";

const PAPERS = 20_000;

/** Each paper has one willing reviewer more than it needs, so a heavy load is relieved only along a long path. */
function shapeOf(reviewerCount: number, panelSize: number, drawReviewer: (paper: number) => number): Shape {
  const lists = range(PAPERS).map((paper) => {
    const willing = new Set<number>();
    while (willing.size <= panelSize) willing.add(1 + (drawReviewer(paper) % reviewerCount));
    return [willing.size, ...willing];
  });
  return { text: toLines([[PAPERS, reviewerCount, panelSize], ...lists]) };
}

export const shapes: Shapes = {
  "popular-reviewers": (random) => shapeOf(2000, 3, () => Math.floor(2000 * random.fraction() ** 4)),
  chain: (random) => shapeOf(PAPERS / 2, 1, (paper) => (paper >> 1) + random.below(3)),
  "nested-expertise": (random) => shapeOf(3000, 3, (paper) => random.below(6 + 2990 * (paper / PAPERS) ** 2)),
};
