import { type Random, range, toLines } from "@opt/core";
import type { Shape, Shapes } from "./shape.js";

type Pair = readonly [first: number, second: number];

const SLOTS_PER_DAY = 4;

function pairsWhere(classCount: number, areInConflict: (first: number, second: number) => boolean): Pair[] {
  return range(classCount).flatMap((first) =>
    range(first)
      .filter((second) => areInConflict(first, second))
      .map((second): Pair => [first, second]),
  );
}

function shapeOf(sizes: number[], seats: number[], pairs: Pair[], slots?: number): Shape {
  const lines = pairs.map(([first, second]) => [first + 1, second + 1]);
  const text = toLines([[sizes.length, seats.length], sizes, seats, [pairs.length], ...lines]);
  return { text, planted: slots ? [Math.ceil(slots / SLOTS_PER_DAY), slots] : undefined };
}

/** With a room for every class, the problem is graph colouring. */
function colouring(classCount: number, pairs: Pair[], slots?: number): Shape {
  const ones = range(classCount).map(() => 1);
  return shapeOf(ones, ones, pairs, slots);
}

/** Half of the pairs between two hidden slots are in conflict, spread so evenly that degrees give no hint. */
function flat(classCount: number, slotCount: number, random: Random): Shape {
  const classes = random.shuffle(range(classCount));
  const slots = range(slotCount).map((slot) => classes.filter((_, place) => place % slotCount === slot));
  const pairs: Pair[] = [];
  for (const [one, other] of pairsWhere(slotCount, () => true).map((pair) => pair.map((slot) => slots[slot]))) {
    const count = Math.floor((one.length * other.length) / 2);
    const spare = new Int32Array(classCount);
    for (const slot of [one, other]) for (const member of slot) spare[member] = Math.floor(count / slot.length) + 1;
    const end = pairs.length + count;
    for (const [first, second] of random.shuffle(one.flatMap((first) => other.map((second) => [first, second])))) {
      if (pairs.length === end || spare[first] === 0 || spare[second] === 0) continue;
      spare[first]--;
      spare[second]--;
      pairs.push([first, second]);
    }
  }
  return colouring(classCount, pairs, slotCount);
}

/** Classes are points of the unit square, and near ones are in conflict. */
function geometric(classCount: number, reach: number, random: Random): Shape {
  const [x, y] = range(2).map(() => range(classCount).map(() => random.fraction()));
  const areNear = (first: number, second: number): boolean =>
    (x[first] - x[second]) ** 2 + (y[first] - y[second]) ** 2 < reach ** 2;
  return colouring(classCount, pairsWhere(classCount, areNear));
}

/** Each class nearly fills one of the rooms, and each room has as many as the others. */
function fullRooms(classCount: number, roomCount: number, random: Random): Shape {
  const seats = range(roomCount).map(() => random.between(60, 100));
  const sizes = random.shuffle(range(classCount).map((place) => seats[place % roomCount] - random.between(1, 10)));
  return shapeOf(
    sizes,
    seats,
    pairsWhere(classCount, () => random.chance(0.5)),
  );
}

export const shapes: Shapes = {
  "full-rooms": (random) => fullRooms(700, 10, random),
  "flat-large": (random) => flat(1000, 60, random),
  "flat-small": (random) => flat(300, 26, random),
  geometric: (random) => geometric(1000, 0.5, random),
  sparse: (random) =>
    colouring(
      1000,
      pairsWhere(1000, () => random.chance(0.1)),
    ),
};
