import { ANY_ID, type AnswerLayout, type Domain, type Field, type Reader, WHOLE, wholeBetween } from "@opt/core";
import type { Instance, Solution } from "./types.js";

const PERIODS = 60;
const CLASS_COUNT = wholeBetween(1, 100_000);
const ROOM_COUNT = wholeBetween(1, 10_000);
const DURATION: Domain = { integer: true, min: 1 };
const CLASS = { duration: DURATION, teacher: { ...wholeBetween(0, 999_999_999), offset: 1 }, students: WHOLE };
const LESSON = { class: ANY_ID, start: ANY_ID, room: ANY_ID };

export function readInstance(reader: Reader): Instance {
  const classCount = reader.number("the number of classes", CLASS_COUNT);
  const roomCount = reader.number("the number of rooms", ROOM_COUNT);
  const classes = reader.records(classCount, "class", CLASS);
  return { classes, seats: reader.row(roomCount, "the list of seats", WHOLE) };
}

export function checkInstance(instance: Field): void {
  instance.get("classes").records(CLASS_COUNT, CLASS);
  instance.get("seats").numbers(ROOM_COUNT, WHOLE);
}

export function readSolution(reader: Reader): Solution {
  return { lessons: reader.records(reader.number("the number of classes scheduled", WHOLE), "lesson", LESSON) };
}

export function checkSolution(solution: Field): void {
  solution.get("lessons").records(WHOLE, LESSON);
}

export function answerLayout({ classes, seats }: Instance): AnswerLayout {
  return {
    kind: "records",
    isCounted: true,
    columns: [
      { names: ["class", "lớp"], lastId: classes.length },
      { names: ["start", "slot", "period", "time", "tiết"], lastId: PERIODS },
      { names: ["room", "phòng"], lastId: seats.length },
    ],
  };
}
