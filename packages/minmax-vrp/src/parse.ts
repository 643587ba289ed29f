import { type AnswerLayout, type Field, type Reader, wholeBetween } from "@opt/core";
import { checkMatrix, MOST_POINTS, ROAD, readMatrix, VEHICLE_COUNT } from "@opt/core/routing";
import type { Instance } from "./types.js";

export { checkRouteLists as checkSolution, readRouteLists as readSolution } from "@opt/core/routing";

export function readInstance(reader: Reader): Instance {
  const pointCount = reader.number("the number of points", wholeBetween(1, MOST_POINTS - 1));
  const postmanCount = reader.number("the number of postmen", VEHICLE_COUNT);
  return { postmanCount, distances: readMatrix(reader, pointCount + 1, "the distance matrix", ROAD) };
}

export function checkInstance(instance: Field): void {
  instance.get("postmanCount").number(VEHICLE_COUNT);
  checkMatrix(instance.get("distances"), undefined, ROAD);
}

export function answerLayout({ postmanCount, distances }: Instance): AnswerLayout {
  return { kind: "routes", routeCount: postmanCount, lastPoint: distances.length - 1, endsAtDepot: false };
}
