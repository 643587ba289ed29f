import { range } from "@opt/core";
import type { Formulation, Model } from "@opt/core/ilp";
import type { Solution } from "../types.js";
import type { Knapsack } from "./prepare.js";

export function linearModel({ weights, values, capacity }: Knapsack, model: Model): Formulation<Solution> {
  const items = range(weights.length);
  model.reserve(items.length, items.length);
  const isPacked = items.map((item) => model.boolean(`packed_${item + 1}`));
  model.atMost(
    items.map((item) => [weights[item], isPacked[item]]),
    capacity,
  );
  return {
    objectives: [items.map((item) => [values[item], isPacked[item]])],
    decode: (assigned) => ({ packed: items.filter((item) => assigned[isPacked[item]] === 1) }),
    encode({ packed }, set) {
      for (const variable of isPacked) set(variable, 0);
      for (const item of packed) set(isPacked[item], 1);
    },
  };
}
