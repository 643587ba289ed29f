import { type Random, range, sumOf, toLines } from "@opt/core";
import type { Shape, Shapes } from "./shape.js";

type Sides = [width: number, length: number];
type Truck = [width: number, length: number, cost: number];

function yard(items: Sides[], trucks: Truck[]): string {
  return toLines([[items.length, trucks.length], ...items, ...trucks]);
}

/** Cuts a floor into `count` pieces, each time through the largest. */
function cut([width, length]: Truck, count: number, random: Random): Sides[] {
  const pieces: Sides[] = [[width, length]];
  while (pieces.length < count) {
    pieces.sort((first, second) => first[0] * first[1] - second[0] * second[1]);
    const [short, long] = (pieces.pop() as Sides).sort((first, second) => first - second);
    const part = random.between(Math.ceil(long / 4), Math.floor((3 * long) / 4));
    pieces.push([short, part], [short, long - part]);
  }
  return pieces;
}

/** The items fill `trucks` without a gap. Each truck has a twin that costs a tenth more. */
function cutFrom(trucks: Truck[], pieces: number, random: Random): Shape {
  const items = random.shuffle(trucks.flatMap((truck) => cut(truck, pieces, random)));
  const twins = trucks.map(([width, length, cost]): Truck => [width, length, Math.ceil(1.1 * cost)]);
  return {
    text: yard(items, random.shuffle([...trucks, ...twins])),
    planted: [sumOf(trucks.map((truck) => truck[2]))],
  };
}

function pricedByArea(least: number, most: number, random: Random): Truck {
  const [width, length] = [random.between(least, most), random.between(least, most)];
  return [width, length, Math.round((width * length * random.between(90, 110)) / 10_000)];
}

export const shapes: Shapes = {
  "cut-from-the-floors": (random) =>
    cutFrom(
      range(40).map(() => pricedByArea(100, 300, random)),
      4,
      random,
    ),
  "small-items": (random) => ({
    text: yard(
      range(1000).map(() => [random.between(5, 40), random.between(5, 40)]),
      range(30).map(() => pricedByArea(150, 350, random)),
    ),
  }),
  "long-items": (random) => ({
    text: yard(
      range(400).map(() => [random.between(5, 30), random.between(80, 250)]),
      range(100).map(() => pricedByArea(100, 300, random)),
    ),
  }),
  "large-items": (random) => ({
    text: yard(
      range(400).map(() => [random.between(60, 160), random.between(60, 160)]),
      range(400).map(() => pricedByArea(120, 260, random)),
    ),
  }),
  "few-kinds": (random) => {
    const kinds = range(4).map((): Sides => [random.between(40, 130), random.between(40, 130)]);
    const fleet: Truck[] = [
      [200, 300, 70],
      [235, 590, 140],
      [170, 220, 48],
    ];
    return {
      text: yard(
        range(500).map(() => random.pick(kinds)),
        range(240).map((truck) => fleet[truck % fleet.length]),
      ),
    };
  },
};
