import { type AnswerLayout, type Field, type Reader, wholeBetween } from "@opt/core";
import { checkMatrix, MOST_POINTS, ROAD, readMatrix, VEHICLE_COUNT } from "@opt/core/routing";
import type { Instance } from "./types.js";

export { checkRouteLists as checkSolution, readRouteLists as readSolution } from "@opt/core/routing";

const CUSTOMER_COUNT = wholeBetween(1, MOST_POINTS - 1);

export function readInstance(reader: Reader): Instance {
  const customerCount = reader.number("the number of customers", CUSTOMER_COUNT);
  const technicianCount = reader.number("the number of technicians", VEHICLE_COUNT);
  const serviceTimes = reader.row(customerCount, "the list of service times");
  return {
    technicianCount,
    serviceTimes,
    travelTimes: readMatrix(reader, customerCount + 1, "the matrix of travel times", ROAD),
  };
}

export function checkInstance(instance: Field): void {
  instance.get("technicianCount").number(VEHICLE_COUNT);
  const customerCount = instance.get("serviceTimes").numbers(CUSTOMER_COUNT).length;
  checkMatrix(instance.get("travelTimes"), customerCount + 1, ROAD);
}

export function answerLayout({ technicianCount, travelTimes }: Instance): AnswerLayout {
  return { kind: "routes", routeCount: technicianCount, lastPoint: travelTimes.length - 1, endsAtDepot: true };
}
