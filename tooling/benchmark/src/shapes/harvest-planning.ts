import { type Random, range, toLines } from "@opt/core";
import type { Shape, Shapes } from "./shape.js";

interface Season {
  readonly days: number;
  readonly fieldsPerDay: readonly [least: number, most: number];
  readonly longestWait: number;
  /** Every hidden day has the largest load. */
  readonly limits: readonly [minLoad: number, maxLoad: number];
}

/** Splits each day's load into fields, and widens their windows. */
function planted({ days, fieldsPerDay, longestWait, limits }: Season, random: Random): Shape {
  const [, load] = limits;
  const fields = range(days).flatMap((day) => {
    const cuts = new Set([load]);
    for (const count = random.between(...fieldsPerDay); cuts.size < count; ) cuts.add(random.between(1, load - 1));
    const ends = [...cuts].sort((first, second) => first - second);
    return ends.map((end, place) => {
      const wait = random.between(0, longestWait);
      const firstDay = day + 1 - random.between(0, wait);
      return [end - (ends[place - 1] ?? 0), Math.max(1, firstDay), Math.min(days, firstDay + wait)];
    });
  });
  return { text: toLines([[fields.length, ...limits], ...random.shuffle(fields)]), planted: [days * load, 0] };
}

export const shapes: Shapes = {
  "few-fields": (random) => planted({ days: 1000, fieldsPerDay: [2, 3], longestWait: 6, limits: [950, 1000] }, random),
  "wide-windows": (random) =>
    planted({ days: 300, fieldsPerDay: [2, 3], longestWait: 30, limits: [980, 1000] }, random),
  "long-season": (random) =>
    planted({ days: 12_000, fieldsPerDay: [2, 3], longestWait: 6, limits: [950, 1000] }, random),
  "exact-loads": (random) =>
    planted({ days: 200, fieldsPerDay: [4, 8], longestWait: 10, limits: [99_990, 100_000] }, random),
  "many-fields": (random) =>
    planted({ days: 60, fieldsPerDay: [30, 60], longestWait: 8, limits: [999_995, 1_000_000] }, random),
};
