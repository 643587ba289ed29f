import { AMOUNT, ANY_ID, type AnswerLayout, type Field, type Reader, WHOLE, wholeBetween } from "@opt/core";
import type { Instance, Solution } from "./types.js";

const ORDER_COUNT = wholeBetween(1, 100_000);
const VEHICLE_COUNT = wholeBetween(1, 10_000);
const ORDER = { quantity: AMOUNT, value: AMOUNT };
const VEHICLE = { minLoad: AMOUNT, maxLoad: AMOUNT };
const ASSIGNMENT = { order: ANY_ID, vehicle: ANY_ID };

export function readInstance(reader: Reader): Instance {
  const orderCount = reader.number("the number of orders", ORDER_COUNT);
  const vehicleCount = reader.number("the number of vehicles", VEHICLE_COUNT);
  const orders = reader.records(orderCount, "order", ORDER);
  const vehicles = reader.records(vehicleCount, "vehicle", VEHICLE, ({ minLoad, maxLoad }) =>
    minLoad > maxLoad ? `its minimum load of ${minLoad} is above its maximum of ${maxLoad}` : undefined,
  );
  return { orders, vehicles };
}

export function checkInstance(instance: Field): void {
  instance.get("orders").records(ORDER_COUNT, ORDER);
  const vehicles = instance.get("vehicles");
  for (const [vehicle, { minLoad, maxLoad }] of vehicles.records(VEHICLE_COUNT, VEHICLE).entries()) {
    if (minLoad > maxLoad) vehicles.items()[vehicle].fail(`minLoad is ${minLoad}, above the maxLoad of ${maxLoad}`);
  }
}

export function readSolution(reader: Reader): Solution {
  return { assignments: reader.records(reader.number("the number of orders served", WHOLE), "assignment", ASSIGNMENT) };
}

export function checkSolution(solution: Field): void {
  solution.get("assignments").records(WHOLE, ASSIGNMENT);
}

export function answerLayout({ orders, vehicles }: Instance): AnswerLayout {
  return {
    kind: "records",
    isCounted: true,
    columns: [
      { names: ["order", "item", "đơn", "hàng"], lastId: orders.length },
      { names: ["vehicle", "truck", "bin", "xe"], lastId: vehicles.length },
    ],
  };
}
