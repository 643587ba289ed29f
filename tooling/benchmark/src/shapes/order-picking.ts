import { type Random, range, sumOf, toLines } from "@opt/core";
import { generateMatrix } from "@opt/core/routing";
import type { Shape, Shapes } from "./shape.js";

const SIDE = 1000;

/** `ordered` is the share of each product's stock that must be gathered. */
function warehouse(distances: number[][], stock: number[][], ordered: number): Shape {
  const demands = stock.map((amounts) => Math.ceil(ordered * sumOf(amounts)));
  return { text: toLines([[stock.length, distances.length - 1], ...stock, ...distances, demands]) };
}

/** Each product lies on about the share `density` of the shelves. */
function scatteredStock(products: number, shelves: number, density: number, random: Random): number[][] {
  return range(products).map(() => range(shelves).map(() => (random.chance(density) ? random.between(1, 30) : 0)));
}

/** Parallel aisles, which the picker can leave only at their ends. The door is at the front of the first. */
function aisleDistances(aisles: number, depth: number): number[][] {
  const points = [{ x: 0, y: 0 }].concat(
    range(aisles * depth).map((shelf) => ({ x: 3 * Math.floor(shelf / depth), y: 1 + (shelf % depth) })),
  );
  return points.map((from) =>
    points.map((to) => {
      if (from.x === to.x) return Math.abs(from.y - to.y);
      return Math.abs(from.x - to.x) + Math.min(from.y + to.y, 2 * (depth + 1) - from.y - to.y);
    }),
  );
}

function clusteredDistances(clusters: number, size: number, random: Random): number[][] {
  const centres = range(clusters).map(() => ({ x: random.below(SIDE), y: random.below(SIDE) }));
  const points = range(clusters * size + 1).map((point) => {
    const { x, y } = centres[point % clusters];
    return { x: x + random.below(SIDE / 40), y: y + random.below(SIDE / 40) };
  });
  return points.map((from) => points.map((to) => Math.round(Math.sqrt((from.x - to.x) ** 2 + (from.y - to.y) ** 2))));
}

export const shapes: Shapes = {
  aisles: (random) => warehouse(aisleDistances(20, 30), scatteredStock(60, 600, 0.02, random), 0.2),
  clusters: (random) => warehouse(clusteredDistances(40, 12, random), scatteredStock(30, 480, 0.1, random), 0.15),
  "rare-products": (random) =>
    warehouse(generateMatrix(501, SIDE, random), scatteredStock(300, 500, 0.01, random), 0.05),
  "most-of-the-stock": (random) =>
    warehouse(generateMatrix(501, SIDE, random), scatteredStock(20, 500, 0.2, random), 0.85),
  "not-metric": (random) => {
    const distances = range(301).map((from) => range(301).map((to) => (from === to ? 0 : random.between(1, SIDE))));
    return warehouse(distances, scatteredStock(20, 300, 0.2, random), 0.3);
  },
};
