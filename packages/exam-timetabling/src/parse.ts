import { ANY_ID, type AnswerLayout, type Field, idAmong, type Reader, WHOLE, wholeBetween } from "@opt/core";
import type { Instance, Solution } from "./types.js";

const CLASS_COUNT = wholeBetween(1, 30_000);
const ROOM_COUNT = wholeBetween(1, 30_000);
const CONFLICT_COUNT = wholeBetween(0, 20_000_000);
const EXAM = { class: ANY_ID, slot: ANY_ID, room: ANY_ID };

export function readInstance(reader: Reader, rules: { readonly numbering?: string | number } = {}): Instance {
  const hasRoomsInHeader = opensWithBothCounts(reader);
  const readRoomCount = (): number => reader.number("the number of rooms", ROOM_COUNT);
  const classCount = reader.number("the number of classes", CLASS_COUNT);
  const roomCount = hasRoomsInHeader ? readRoomCount() : undefined;
  const classSizes = reader.row(classCount, "the list of class sizes");
  const roomSeats = reader.row(roomCount ?? readRoomCount(), "the list of the rooms' seats");
  const conflictCount = reader.number("the number of pairs", CONFLICT_COUNT);
  const { numbering = "auto" } = rules;
  if (numbering === "auto" && namesClassZero(reader, conflictCount)) {
    return { classSizes, roomSeats, conflicts: readPairsWithClassZero(reader, conflictCount, classCount) };
  }
  const someClass = { ...idAmong(classCount), offset: numbering === "0" ? 0 : 1 };
  const pairs = reader.records(conflictCount, "pair", { first: someClass, second: someClass });
  return { classSizes, roomSeats, conflicts: pairs };
}

function namesClassZero(reader: Reader, pairCount: number): boolean {
  for (let ahead = 0; ahead < 2 * pairCount; ahead++) {
    const id = reader.peek(ahead);
    if (!(id > 0)) return id === 0;
  }
  return false;
}

/** Such pairs count from 0, unless they name class N too: then neither reading fits. */
function readPairsWithClassZero(reader: Reader, pairCount: number, classCount: number): Instance["conflicts"] {
  const someClass = wholeBetween(0, classCount);
  let [pair, pairWithZero, pairWithLast] = [0, 0, 0];
  return reader.records(pairCount, "pair", { first: someClass, second: someClass }, ({ first, second }) => {
    pair++;
    if (pairWithLast === 0 && (first === classCount || second === classCount)) pairWithLast = pair;
    if (pairWithZero === 0 && (first === 0 || second === 0)) {
      pairWithZero = pair;
      reader.remark(`the pairs name class 0 and never class ${classCount}, so they are read as counting from 0`);
    }
    if (pairWithZero === 0 || pairWithLast === 0) return undefined;
    return (
      `counting from 1 there is no class 0 (pair ${pairWithZero}), ` +
      `and counting from 0 there is no class ${classCount} (pair ${pairWithLast})`
    );
  });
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
