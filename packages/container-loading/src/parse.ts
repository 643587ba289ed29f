import { AMOUNT, ANY_ID, type AnswerLayout, type Domain, type Field, type Reader, wholeBetween } from "@opt/core";
import type { Instance, Solution } from "./types.js";

const COUNT = wholeBetween(1, 20_000);
const ITEM = { width: AMOUNT, length: AMOUNT };
const TRUCK = { width: AMOUNT, length: AMOUNT, cost: AMOUNT };
/** Whether a corner is on the floor is for the validator to say. */
const COORDINATE: Domain = { min: -1e12 };
const POSITION = { item: ANY_ID, truck: ANY_ID, x: COORDINATE, y: COORDINATE };

export function readInstance(reader: Reader): Instance {
  const itemCount = reader.number("the number of items", COUNT);
  const truckCount = reader.number("the number of trucks", COUNT);
  return { items: reader.records(itemCount, "item", ITEM), trucks: reader.records(truckCount, "truck", TRUCK) };
}

export function checkInstance(instance: Field): void {
  instance.get("items").records(COUNT, ITEM);
  instance.get("trucks").records(COUNT, TRUCK);
}

export function readSolution(reader: Reader): Solution {
  const lines = reader.records(undefined, "placement", { ...POSITION, turn: wholeBetween(0, 1) });
  return { placements: lines.map(({ turn, ...position }) => ({ ...position, turned: turn === 1 })) };
}

export function checkSolution(solution: Field): void {
  const placements = solution.get("placements");
  placements.records({}, POSITION);
  placements.eachItem({}, (placement) => placement.get("turned").oneOf([false, true]));
}

export function answerLayout({ items, trucks }: Instance): AnswerLayout {
  return {
    kind: "records",
    columns: [
      { names: ["item", "rectangle", "package", "box", "hàng"], lastId: items.length },
      { names: ["truck", "container", "vehicle", "car", "bin", "xe"], lastId: trucks.length },
      { names: ["x"] },
      { names: ["y"] },
      { names: ["turned", "rotated", "rotation", "rotate", "orientation", "o", "r"] },
    ],
  };
}
