import type { ProblemData } from "../prepare.js";

/** A sum of decimals is right to this many digits. */
const SHOWN_DIGITS = 15;
const MOST_NAMED = 5;

/** With every road any shelves can be toured, so only a lack of stock leaves no solution. */
export function whyInfeasible({ shortage }: ProblemData): string | undefined {
  if (!shortage) return undefined;
  const { product, demand, cutOff } = shortage;
  const held = Number(shortage.held.toPrecision(SHOWN_DIGITS));
  const asked = `the order asks for ${demand} of product ${product + 1}`;
  if (cutOff.length === 0) return `${asked}, and all shelves together hold ${held}`;
  const named = cutOff.slice(0, MOST_NAMED).map((shelf) => `shelf ${shelf + 1}`);
  if (cutOff.length > MOST_NAMED) named.push(`${cutOff.length - MOST_NAMED} more`);
  return `${asked}, and the shelves within reach hold ${held}: no roads lead from the door and back by ${named.join(", ")}`;
}
