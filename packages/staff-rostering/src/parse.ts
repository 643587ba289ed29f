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
import { NIGHT } from "./shifts.js";
import type { Instance, Solution } from "./types.js";

const STAFF_COUNT = wholeBetween(1, 100_000);
const DAY_COUNT = wholeBetween(1, 10_000);
/** A roster has a cell for each person and day, however short the instance's text is. */
const MOST_CELLS = 10_000_000;
/** Whether there is such a shift is for the validator to say. */
const ANY_SHIFT: Domain = { ...ANY_ID, offset: 0 };

function checkCells(staffCount: number, dayCount: number, place: Reader | Field): void {
  if (staffCount * dayCount <= MOST_CELLS) return;
  place.fail(`${staffCount} people over ${dayCount} days are more than the limit of ${MOST_CELLS} cells in a roster`);
}

export function readInstance(reader: Reader): Instance {
  const staffCount = reader.number("the number of people", STAFF_COUNT);
  const dayCount = reader.number("the number of days", DAY_COUNT);
  checkCells(staffCount, dayCount, reader);
  const minPerShift = reader.number("the fewest people on a shift", WHOLE);
  const maxPerShift = reader.number("the most people on a shift", WHOLE);
  const staff = Array.from({ length: staffCount }, (_, person) => ({
    leave: reader.listUntil(-1, `the days of leave of person ${person + 1}`, idAmong(dayCount)),
  }));
  return { dayCount, minPerShift, maxPerShift, staff };
}

export function checkInstance(instance: Field): void {
  const dayCount = instance.get("dayCount").number(DAY_COUNT);
  instance.get("minPerShift").number(WHOLE);
  instance.get("maxPerShift").number(WHOLE);
  const staff = instance.get("staff").items(STAFF_COUNT);
  checkCells(staff.length, dayCount, instance.get("staff"));
  for (const person of staff) person.get("leave").numbers(WHOLE, idAmong(dayCount));
}

export function readSolution(reader: Reader, { staff, dayCount }: Instance): Solution {
  return { shifts: reader.table(staff.length, dayCount, "the roster", ANY_SHIFT) };
}

export function checkSolution(solution: Field, { staff, dayCount }: Instance): void {
  solution.get("shifts").table(staff.length, dayCount, ANY_SHIFT);
}

export function answerLayout({ staff, dayCount }: Instance): AnswerLayout {
  return { kind: "rows", rowCount: staff.length, lengthOf: () => dayCount, counts: "none", lastValue: NIGHT };
}
