import { AMOUNT, type AnswerLayout, type Field, type Reader, WHOLE, wholeBetween } from "@opt/core";
import { ANY_POINT, checkMatrix, MOST_POINTS, ROAD, readMatrix } from "@opt/core/routing";
import type { Instance, Solution } from "./types.js";

const CUSTOMER_COUNT = wholeBetween(1, MOST_POINTS - 1);
const CUSTOMER = { earliest: AMOUNT, latest: AMOUNT, serviceTime: AMOUNT };

export function readInstance(reader: Reader): Instance {
  const customers = reader.records(reader.number("the number of customers", CUSTOMER_COUNT), "customer", CUSTOMER);
  return { customers, travelTimes: readMatrix(reader, customers.length + 1, "the travel times", ROAD) };
}

export function checkInstance(instance: Field): void {
  const customers = instance.get("customers").records(CUSTOMER_COUNT, CUSTOMER);
  checkMatrix(instance.get("travelTimes"), customers.length + 1, ROAD);
}

export function readSolution(reader: Reader): Solution {
  return { tour: reader.row(reader.number("the number of customers", WHOLE), "the tour", ANY_POINT) };
}

export function checkSolution(solution: Field): void {
  solution.get("tour").numbers(WHOLE, ANY_POINT);
}

export function answerLayout({ customers }: Instance): AnswerLayout {
  return { kind: "tour", lastPoint: customers.length, visitsAll: true };
}
