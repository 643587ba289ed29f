import { type AnswerLayout, type Field, type Reader, WHOLE, wholeBetween } from "@opt/core";
import { ANY_POINT, checkMatrix, MOST_POINTS, ROAD, readMatrix } from "@opt/core/routing";
import type { Instance, Solution } from "./types.js";

export function readInstance(reader: Reader): Instance {
  const passengerCount = reader.number("the number of passengers", wholeBetween(1, (MOST_POINTS - 1) / 2));
  const seatCount = reader.number("the number of seats", WHOLE);
  return { seatCount, distances: readMatrix(reader, 2 * passengerCount + 1, "the distance matrix", ROAD) };
}

export function checkInstance(instance: Field): void {
  instance.get("seatCount").number(WHOLE);
  const distances = instance.get("distances");
  const pointCount = checkMatrix(distances, undefined, ROAD);
  if (pointCount % 2 === 0) distances.fail(`has ${pointCount} points, expected the depot and two for each passenger`);
}

export function readSolution(reader: Reader): Solution {
  return { tour: reader.row(2 * reader.number("the number of passengers", WHOLE), "the tour", ANY_POINT) };
}

export function checkSolution(solution: Field): void {
  solution.get("tour").numbers(WHOLE, ANY_POINT);
}

export function answerLayout({ distances }: Instance): AnswerLayout {
  return { kind: "tour", lastPoint: distances.length - 1, visitsAll: true, pointsPerCount: 2 };
}
