import type { Measures } from "@opt/core";
import type { Instance } from "./types.js";

export const measures: Measures<Instance> = {
  quantity: { fields: { "orders.quantity": "amount", "vehicles.minLoad": "minimum", "vehicles.maxLoad": "maximum" } },
  value: { fields: { "orders.value": "amount" }, criteria: [0] },
};
