/** 2^62, less what reading its 19 digits can lose. Programs write the largest 64-bit integer for infinity. */
const LEAST_MISSING = 2 ** 62 - 2 ** 12;

/** Whether an entry stands for something that does not exist. */
export function isMissing(value: unknown): boolean {
  return value === null || (typeof value === "number" && value >= LEAST_MISSING);
}
