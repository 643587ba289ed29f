import { ANY_ID, type AnswerLayout, type Field, idAmong, type Reader, WHOLE, wholeBetween } from "@opt/core";
import type { Instance, Solution } from "./types.js";

const CLASS_COUNT = wholeBetween(1, 30_000);
const ROOM_COUNT = wholeBetween(1, 30_000);
const CONFLICT_COUNT = wholeBetween(0, 20_000_000);
const EXAM = { class: ANY_ID, slot: ANY_ID, room: ANY_ID };

export function readInstance(reader: Reader): Instance {
  const hasRoomsInHeader = opensWithBothCounts(reader);
  const readRoomCount = (): number => reader.number("the number of rooms", ROOM_COUNT);
  const classCount = reader.number("the number of classes", CLASS_COUNT);
  const roomCount = hasRoomsInHeader ? readRoomCount() : undefined;
  const classSizes = reader.row(classCount, "the list of class sizes");
  const roomSeats = reader.row(roomCount ?? readRoomCount(), "the list of the rooms' seats");
  const conflictCount = reader.number("the number of pairs", CONFLICT_COUNT);
  const someClass = idAmong(classCount);
  const pairs = reader.records(conflictCount, "pair", { first: someClass, second: someClass });
  return { classSizes, roomSeats, conflicts: pairs };
}

/** Tells `N M; sizes` from `N; sizes; M` by which one accounts for the whole file, and failing that by the first line. */
function opensWithBothCounts(reader: Reader): boolean {
  const classCount = reader.peek();
  const addsUp = (roomCount: number): boolean => {
    const beforePairCount = 2 + classCount + roomCount;
    const length = beforePairCount + 1 + 2 * reader.peek(beforePairCount);
    return reader.remaining(length + 1) === length;
  };
  const [withBoth, withOne] = [addsUp(reader.peek(1)), addsUp(reader.peek(1 + classCount))];
  return withBoth === withOne ? reader.remainingOnLine() > 1 : withBoth;
}

export function checkInstance(instance: Field): void {
  const someClass = idAmong(instance.get("classSizes").numbers(CLASS_COUNT).length);
  instance.get("roomSeats").numbers(ROOM_COUNT);
  instance.get("conflicts").records(CONFLICT_COUNT, { first: someClass, second: someClass });
}

export function readSolution(reader: Reader): Solution {
  return { exams: reader.records(undefined, "exam", EXAM) };
}

export function checkSolution(solution: Field): void {
  solution.get("exams").records(WHOLE, EXAM);
}

export function answerLayout({ classSizes, roomSeats }: Instance): AnswerLayout {
  return {
    kind: "records",
    columns: [
      { names: ["class", "exam", "course", "subject", "môn", "lớp"], lastId: classSizes.length },
      { names: ["slot", "period", "shift", "time", "kíp"], lastId: Infinity },
      { names: ["room", "hall", "phòng"], lastId: roomSeats.length },
    ],
  };
}
