import { type Random, range, type Size, sumOf } from "@opt/core";
import type { Instance } from "./types.js";

const ITEM_COUNTS: Record<Size, number> = { tiny: 6, small: 30, medium: 200, large: 1000, max: 5000 };

export function generateInstance(size: Size, random: Random): Instance {
  const items = range(ITEM_COUNTS[size]).map(() => ({ weight: random.between(1, 100), value: random.between(1, 100) }));
  return { capacity: Math.floor(sumOf(items.map(({ weight }) => weight)) / 3), items };
}
