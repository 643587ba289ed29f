import { ANY_ID, type AnswerLayout, type Field, type Reader, WHOLE, wholeBetween } from "@opt/core";
import { checkMatrix, MOST_POINTS, ROAD, readMatrix } from "@opt/core/routing";
import type { Instance, Solution } from "./types.js";

const PRODUCT_COUNT = wholeBetween(1, 10_000);
const SHELF_COUNT = wholeBetween(1, MOST_POINTS - 1);

export function readInstance(reader: Reader): Instance {
  const productCount = reader.number("the number of products", PRODUCT_COUNT);
  const shelfCount = reader.number("the number of shelves", SHELF_COUNT);
  return {
    stock: reader.table(productCount, shelfCount, "the stock table"),
    distances: readMatrix(reader, shelfCount + 1, "the distance matrix", ROAD),
    demands: reader.row(productCount, "the order"),
  };
}

export function checkInstance(instance: Field): void {
  const shelfCount = checkMatrix(instance.get("distances"), undefined, ROAD) - 1;
  const productCount = instance.get("stock").table(PRODUCT_COUNT, shelfCount).length;
  instance.get("demands").numbers(productCount);
}

export function readSolution(reader: Reader): Solution {
  return { shelves: reader.row(reader.number("the number of shelves visited", WHOLE), "the list of shelves", ANY_ID) };
}

export function checkSolution(solution: Field): void {
  solution.get("shelves").numbers(WHOLE, ANY_ID);
}

export function answerLayout({ distances }: Instance): AnswerLayout {
  return { kind: "tour", lastPoint: distances.length - 1 };
}
