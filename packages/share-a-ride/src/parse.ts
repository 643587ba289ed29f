import { type AnswerLayout, type Field, type Reader, WHOLE } from "@opt/core";
import { checkMatrix, ROAD, readMatrix, VEHICLE_COUNT } from "@opt/core/routing";
import type { Instance } from "./types.js";

export { checkRouteLists as checkSolution, readRouteLists as readSolution } from "@opt/core/routing";

const NOTHING_TO_CARRY = "there must be a passenger or a parcel";

export function readInstance(reader: Reader): Instance {
  const passengerCount = reader.number("the number of passengers", WHOLE);
  const parcelCount = reader.number("the number of parcels", WHOLE);
  if (passengerCount + parcelCount === 0) reader.fail(NOTHING_TO_CARRY);
  const taxiCount = reader.number("the number of taxis", VEHICLE_COUNT);
  return {
    passengerCount,
    parcelSizes: reader.row(parcelCount, "the list of parcel sizes"),
    taxiCapacities: reader.row(taxiCount, "the list of taxi capacities"),
    distances: readMatrix(reader, 2 * (passengerCount + parcelCount) + 1, "the distance matrix", ROAD),
  };
}

export function checkInstance(instance: Field): void {
  const tripCount = instance.get("passengerCount").number(WHOLE) + instance.get("parcelSizes").numbers(WHOLE).length;
  if (tripCount === 0) instance.fail(NOTHING_TO_CARRY);
  instance.get("taxiCapacities").numbers(VEHICLE_COUNT);
  checkMatrix(instance.get("distances"), 2 * tripCount + 1, ROAD);
}

export function answerLayout({ taxiCapacities, distances }: Instance): AnswerLayout {
  return { kind: "routes", routeCount: taxiCapacities.length, lastPoint: distances.length - 1, endsAtDepot: true };
}
