import {
  ANY_ID,
  type AnswerLayout,
  type Domain,
  type Field,
  idAmong,
  type Reader,
  WHOLE,
  wholeBetween,
} from "@opt/core";
import type { Instance, Solution } from "./types.js";

const PAPER_COUNT = wholeBetween(1, 2_000_000);
const REVIEWER_COUNT = wholeBetween(1, 100_000);

/** A line for each paper: a length, and that many reviewers. */
function readLists(reader: Reader, paperCount: number, reviewer: Domain): number[][] {
  const lists: number[][] = [];
  for (let paper = 1; paper <= paperCount; paper++) {
    const length = reader.number(`the number of reviewers of paper ${paper}`, WHOLE);
    lists.push(reader.row(length, `the list of paper ${paper}`, reviewer));
  }
  return lists;
}

export function readInstance(reader: Reader): Instance {
  const paperCount = reader.number("the number of papers", PAPER_COUNT);
  const reviewerCount = reader.number("the number of reviewers", REVIEWER_COUNT);
  const reviewersPerPaper = reader.number("the number of reviewers for each paper", WHOLE);
  const papers = readLists(reader, paperCount, idAmong(reviewerCount)).map((willing) => ({ willing }));
  return { reviewerCount, reviewersPerPaper, papers };
}

export function checkInstance(instance: Field): void {
  const reviewer = idAmong(instance.get("reviewerCount").number(REVIEWER_COUNT));
  instance.get("reviewersPerPaper").number(WHOLE);
  instance.get("papers").eachItem(PAPER_COUNT, (paper) => paper.get("willing").numbers(WHOLE, reviewer));
}

export function readSolution(reader: Reader): Solution {
  return { panels: readLists(reader, reader.number("the number of papers", WHOLE), ANY_ID) };
}

export function checkSolution(solution: Field): void {
  solution.get("panels").table(WHOLE, WHOLE, ANY_ID);
}

export function answerLayout({ papers, reviewersPerPaper, reviewerCount }: Instance): AnswerLayout {
  return {
    kind: "rows",
    rowCount: papers.length,
    lengthOf: () => reviewersPerPaper,
    counts: "all",
    lastValue: reviewerCount,
    areIds: true,
  };
}
