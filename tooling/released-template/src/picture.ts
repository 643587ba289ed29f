import type { Picture } from "@opt/core";
import type { Instance, Solution } from "./types.js";

export function picture({ items }: Instance, { packed }: Solution): Picture {
  const isPacked = new Set(packed);
  return {
    kind: "loads",
    title: `${packed.length} of ${items.length} items packed`,
    barTitle: "item",
    loadTitle: "value",
    parts: ["packed", "left out"],
    bars: items.map(({ value }, item) => ({ position: item + 1, loads: isPacked.has(item) ? [value, 0] : [0, value] })),
  };
}
