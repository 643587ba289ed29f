import { AMOUNT, ANY_ID, type Field, type Reader, WHOLE, wholeBetween } from "@opt/core";
import type { Instance, Solution } from "./types.js";

const ITEM_COUNT = wholeBetween(1, 1_000_000);
const ITEM = { weight: AMOUNT, value: AMOUNT };

export function readInstance(reader: Reader): Instance {
  const itemCount = reader.number("the number of items", ITEM_COUNT);
  const capacity = reader.number("the capacity");
  return { capacity, items: reader.records(itemCount, "item", ITEM) };
}

export function checkInstance(instance: Field): void {
  instance.get("capacity").number();
  instance.get("items").records(ITEM_COUNT, ITEM);
}

export function readSolution(reader: Reader): Solution {
  return { packed: reader.row(reader.number("the number of items packed", WHOLE), "the list of items", ANY_ID) };
}

export function checkSolution(solution: Field): void {
  solution.get("packed").numbers(WHOLE, ANY_ID);
}
