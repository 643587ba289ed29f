import { toLines } from "@opt/core";
import type { Instance, Solution } from "./types.js";

export function formatInstanceText({ capacity, items }: Instance): string {
  return toLines([[items.length, capacity], ...items.map(({ weight, value }) => [weight, value])]);
}

export function formatSolutionText(_: Instance, { packed }: Solution): string {
  return toLines([packed.length, packed.map((item) => item + 1)]);
}
