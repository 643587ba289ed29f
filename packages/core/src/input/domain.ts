import { isMissing } from "../numbers/missing.js";

/** The numbers that a field may hold. One domain checks both the text and the plain object. */
export interface Domain {
  /** Default 0. */
  readonly min?: number;
  /** Default 10^12, so that sums of thousands of values stay exact in a double. */
  readonly max?: number;
  readonly integer?: boolean;
  /** What the text adds to the value: 1 for things that the course counts from 1. */
  readonly offset?: number;
  /** Whether `inf` may stand for something that does not exist. So may `null` in an object, and 2^62 or more. */
  readonly mayBeMissing?: boolean;
}

export const LARGEST_VALUE = 1e12;

/** A time, distance, size or price: zero or more, decimals allowed. */
export const AMOUNT: Domain = {};
export const WHOLE: Domain = { integer: true };
/** An id in a solution. Whether such a thing exists is for the validator to say. */
export const ANY_ID: Domain = { integer: true, min: -LARGEST_VALUE, offset: 1 };

/** One of `count` things: from 1 in the text, from 0 in the object. */
export function idAmong(count: number): Domain {
  return { integer: true, max: count - 1, offset: 1 };
}

export function wholeBetween(min: number, max: number): Domain {
  return { integer: true, min, max };
}

export function contains(domain: Domain, value: unknown): value is number {
  if (typeof value !== "number" || !(value >= (domain.min ?? 0) && value <= (domain.max ?? LARGEST_VALUE)))
    return domain.mayBeMissing === true && isMissing(value);
  return !domain.integer || Number.isInteger(value);
}

/** How many of `values`, from the start, are in the domain. It runs over whole matrices, so a plain value costs no call. */
export function countContained(domain: Domain, values: readonly unknown[]): number {
  const { min = 0, max = LARGEST_VALUE, integer = false } = domain;
  let index = 0;
  for (; index < values.length; index++) {
    const value = values[index];
    if (typeof value === "number" && value >= min && value <= max && (!integer || Math.floor(value) === value))
      continue;
    if (!domain.mayBeMissing || !isMissing(value)) break;
  }
  return index;
}

/** "a whole number from 1 to 12", with the limits shifted by `offset`. */
export function describeDomain(domain: Domain, found: unknown, offset = 0): string {
  const kind = `${domain.mayBeMissing ? "inf or " : ""}${domain.integer ? "a whole number" : "a number"}`;
  const min = (domain.min ?? 0) + offset;
  if (domain.max !== undefined) return `${kind} from ${min} to ${domain.max + offset}`;
  if (typeof found === "number" && Math.abs(found) > LARGEST_VALUE) return `${kind} of at most ${LARGEST_VALUE}`;
  return min < -1e9 ? kind : `${kind} of at least ${min}`;
}
