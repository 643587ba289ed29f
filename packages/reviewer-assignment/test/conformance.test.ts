import { range } from "@opt/core";
import { conformance, everyChoice } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";

const conference = (reviewerCount, reviewersPerPaper, lists) => ({
  reviewerCount,
  reviewersPerPaper,
  papers: lists.map((willing) => ({ willing })),
});

const subsets = (items, size) =>
  Array.from(everyChoice(items.map((item) => [[], [item]])), (choice) => choice.flat()).filter(
    ({ length }) => length === size,
  );

const changeFirstPanel =
  (change) =>
  (instance, { panels }) => {
    const panel = change(panels[0], instance);
    return panel && { panels: panels.with(0, panel) };
  };

conformance(problem, {
  exampleObjective: [4],
  tiny: fc
    .tuple(
      fc.integer({ min: 1, max: 2 }),
      fc.array(fc.subarray(range(4), { minLength: 2 }), { minLength: 1, maxLength: 5 }),
    )
    .map(([panelSize, lists]) => conference(4, panelSize, lists)),
  awkward: {
    "one paper and one reviewer": conference(1, 1, [[0]]),
    "no reviews needed": conference(2, 0, [[], [1]]),
    "too few willing": conference(3, 2, [[0, 1], [2]]),
    "a panel past 32 bits": conference(2, 2 ** 32 + 1, [[0, 1]]),
    "a reviewer listed twice": conference(3, 2, [
      [0, 0, 1],
      [2, 1, 2],
    ]),
    "idle reviewers": conference(9, 1, [[0], [0, 1], [0, 1]]),
  },
  *everySolution({ papers, reviewersPerPaper }) {
    const choices = papers.map(({ willing }) => subsets([...new Set(willing)], reviewersPerPaper));
    for (const panels of everyChoice(choices)) yield { panels };
  },
  breakages: {
    "a paper left out": { message: /the number of papers/, change: (_, { panels }) => ({ panels: panels.slice(1) }) },
    "a reviewer who does not exist": {
      message: /there is no reviewer/,
      change: changeFirstPanel((panel, { reviewerCount }) => [...panel, reviewerCount]),
    },
    "a short panel": {
      message: /has a panel of/,
      change: changeFirstPanel((panel) => (panel.length > 0 ? panel.slice(1) : undefined)),
    },
    "the same reviewer twice": {
      message: /again/,
      change: changeFirstPanel((panel) => (panel.length > 1 ? panel.with(1, panel[0]) : undefined)),
    },
    "an unwilling reviewer": {
      message: /is not willing/,
      change: changeFirstPanel((panel, { reviewerCount, papers }) => {
        const unwilling = range(reviewerCount).find((reviewer) => !papers[0].willing.includes(reviewer));
        return unwilling === undefined ? undefined : [unwilling, ...panel.slice(1)];
      }),
    },
  },
});
