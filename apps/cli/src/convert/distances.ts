import { InputError, LARGEST_INPUT_BYTES, type Reader, sumOf } from "@opt/core";
import type { Assignments } from "../flags.js";
import type { Metric } from "./tsplib-weights.js";

/** Real distances keep this many decimals: published records have two, and `cp` can still scale these away. */
const DECIMALS = 6;
/** Rows enough to foresee the length of a matrix's text within a few percent. */
const SAMPLED_ROWS = 20;
/** Rounding that moves the distances by more than this share of their sum makes another instance of them. */
const HARMFUL_ROUNDING = 0.05;

const toDecimals = (distance: number): number => Math.round(distance * 10 ** DECIMALS) / 10 ** DECIMALS;

/** Undefined leaves it to the weight type. */
export function roundingOf({ round }: Assignments): boolean | undefined {
  if (round === undefined) return undefined;
  if (round === "yes" || round === "no") return round === "yes";
  throw new InputError(`parameter round: expected "yes" or "no", found "${round}"`);
}

/** The matrix of `points`, unless its text would be too long to read back. */
export function distancesBetween(
  points: readonly (readonly number[])[],
  { distance, round, isReal }: Metric,
  rounds: boolean | undefined,
  reader: Reader,
): number[][] {
  const finish = (rounds ?? !isReal) ? round : toDecimals;
  const rowOf = (from: readonly number[]): number[] =>
    points.map((to) => (from === to ? 0 : finish(distance(from, to))));
  const step = Math.ceil(points.length / SAMPLED_ROWS);
  const sample = points.filter((_, index) => index % step === 0);
  const bytes = (sumOf(sample.map((from) => rowOf(from).join(" ").length)) / sample.length) * points.length;
  if (bytes > LARGEST_INPUT_BYTES) {
    const [needed, limit] = [bytes, LARGEST_INPUT_BYTES].map((count) => Math.ceil(count / 2 ** 20));
    reader.fail(`the distances of ${points.length} nodes take about ${needed} MiB, and a text's limit is ${limit} MiB`);
  }
  const real = sample.flatMap((from) => points.filter((to) => to !== from).map((to) => distance(from, to)));
  const change = sumOf(real.map((value) => Math.abs(finish(value) - value))) / sumOf(real);
  if (change > HARMFUL_ROUNDING && change < Infinity) {
    const cure =
      finish === round ? `--param round=no keeps ${DECIMALS} decimals` : "give the positions in a smaller unit";
    reader.remark(`rounding changes the distances by about ${Math.round(100 * change)}%; ${cure}`);
  }
  return points.map(rowOf);
}
