import { type Random, range, toLines } from "@opt/core";
import { generateMatrix } from "@opt/core/routing";
import type { Shape, Shapes } from "./shape.js";

const SIDE = 100;

/** Windows round the visits of `tour`, which reach up to `reach()` to either side. */
function around(tour: number[], times: number[][], reach: () => number, random: Random): Shape {
  const windows: number[][] = [];
  let clock = 0;
  for (const [place, point] of tour.entries()) {
    clock += times[tour[place - 1] ?? 0][point];
    const most = reach();
    windows[point - 1] = [Math.max(0, clock - random.between(0, most)), clock + random.between(0, most), 0];
  }
  return { text: toLines([[tour.length], ...windows, ...times]), planted: [clock + times[tour[tour.length - 1]][0]] };
}

function randomTour(count: number, random: Random): number[] {
  return random.shuffle(range(count).map((customer) => customer + 1));
}

function nearestNeighbourTour(times: number[][]): number[] {
  const left = new Set(range(times.length).slice(1));
  const tour: number[] = [];
  while (left.size > 0) {
    const row = times[tour.at(-1) ?? 0];
    tour.push([...left].reduce((nearest, point) => (row[point] < row[nearest] ? point : nearest)));
    left.delete(tour[tour.length - 1]);
  }
  return tour;
}

function plane(count: number, reach: () => number, random: Random): Shape {
  return around(randomTour(count, random), generateMatrix(count + 1, SIDE, random), reach, random);
}

export const shapes: Shapes = {
  "medium-windows": (random) => plane(400, () => 1000, random),
  "many-customers": (random) => plane(3000, () => 3000, random),
  "narrow-among-wide": (random) => plane(300, () => (random.chance(0.15) ? 30 : 6000), random),
  "round-a-short-tour": (random) => {
    const times = generateMatrix(501, 10 * SIDE, random);
    return around(nearestNeighbourTour(times), times, () => 1500, random);
  },
  "not-metric": (random) => {
    const times = range(201).map((from) => range(201).map((to) => (from === to ? 0 : random.between(1, SIDE))));
    return around(randomTour(200, random), times, () => 2000, random);
  },
};
