import { AMOUNT, ANY_ID, type AnswerLayout, type Field, idAmong, type Reader, WHOLE, wholeBetween } from "@opt/core";
import type { Instance, Solution } from "./types.js";

const TASK_COUNT = wholeBetween(1, 100_000);
const TEAM_COUNT = wholeBetween(1, 100_000);
const LIST_LENGTH = wholeBetween(0, 10_000_000);
/** A start adds up many durations, so it may be larger than any of them. */
const ASSIGNMENT = { task: ANY_ID, team: ANY_ID, start: { min: -1e18, max: 1e18 } };

const offerAmong = (tasks: number, teams: number) => ({ task: idAmong(tasks), team: idAmong(teams), cost: AMOUNT });

export function readInstance(reader: Reader): Instance {
  const taskCount = reader.number("the number of tasks", TASK_COUNT);
  const pairCount = reader.number("the number of precedences", LIST_LENGTH);
  const precedences = readPrecedences(reader, pairCount, taskCount);
  const durations = reader.row(taskCount, "the list of durations");
  const teamCount = reader.number("the number of teams", TEAM_COUNT);
  const availableFrom = reader.row(teamCount, "the list of the teams' start times");
  const offerCount = reader.number("the number of offers", LIST_LENGTH);
  const offers = reader.records(offerCount, "offer", offerAmong(taskCount, teamCount));
  return { durations, precedences, availableFrom, offers };
}

/** An error names a field by its key, and "the before" would not read as English. */
function readPrecedences(reader: Reader, count: number, taskCount: number): Instance["precedences"] {
  const task = idAmong(taskCount);
  return reader
    .records(count, "precedence", { earlierTask: task, laterTask: task })
    .map(({ earlierTask, laterTask }) => ({ before: earlierTask, after: laterTask }));
}

export function checkInstance(instance: Field): void {
  const taskCount = instance.get("durations").numbers(TASK_COUNT).length;
  const teamCount = instance.get("availableFrom").numbers(TEAM_COUNT).length;
  instance.get("precedences").records(LIST_LENGTH, { before: idAmong(taskCount), after: idAmong(taskCount) });
  instance.get("offers").records(LIST_LENGTH, offerAmong(taskCount, teamCount));
}

export function readSolution(reader: Reader): Solution {
  const count = reader.number("the number of scheduled tasks", WHOLE);
  return { assignments: reader.records(count, "assignment", ASSIGNMENT) };
}

export function checkSolution(solution: Field): void {
  solution.get("assignments").records(WHOLE, ASSIGNMENT);
}

export function answerLayout({ durations, availableFrom }: Instance): AnswerLayout {
  return {
    kind: "records",
    isCounted: true,
    columns: [
      { names: ["task", "job", "việc"], lastId: durations.length },
      { names: ["team", "worker", "đội"], lastId: availableFrom.length },
      { names: ["start", "starts", "time", "at"] },
    ],
  };
}
