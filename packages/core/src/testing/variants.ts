import { type Measure, type Measures, mapAt, type Role, rolesOf, rowsAt } from "../numbers/measure.js";
import type { Random } from "../random.js";

const UNIX_TIME = 1_700_000_000;
const SENTINELS = [999_999, 5_000_000, 1_000_000_000];

/** What a variant may do to a tiny instance. */
export interface Workbench<Instance> {
  readonly measures: Measures<Instance>;
  readonly random: Random;
  /** A test of whether one optimal solution of `instance` holds in another instance. Undefined if it has none. */
  plant(instance: Instance): ((other: Instance) => boolean) | undefined;
}

/** A way to make a tiny instance of whole numbers awkward. */
export interface Variant {
  /** Keeps the numbers whole, so that the brute force stays exact. */
  readonly change?: <Instance>(instance: Instance, bench: Workbench<Instance>) => Instance;
  /** The solvers get each number times the first and divided by the second. */
  readonly ratio?: readonly [times: number, over: number];
}

/** A copy with `change` made to every measured number. */
export function mapMeasured<Instance>(
  measures: Measures<Instance>,
  instance: Instance,
  change: (value: number, role: Role, measure: Measure<Instance>) => number,
): Instance {
  let copy = instance;
  for (const measure of Object.values(measures)) {
    for (const [path, role] of rolesOf(measure)) copy = mapAt(copy, path, (value) => change(value, role, measure));
  }
  return copy;
}

const isTime = (role: Role): boolean => role === "instant" || role === "deadline";
const isAdded = (role: Role): boolean => role === "amount" || role === "road";

const eachNumber =
  (change: (value: number, role: Role, random: Random) => number): NonNullable<Variant["change"]> =>
  (instance, { measures, random }) =>
    mapMeasured(measures, instance, (value, role) => change(value, role, random));

/** Large values that differ in their last digit, so that no common factor makes them small again. */
const nearMultiplesOf = (factor: number): Variant["change"] =>
  eachNumber((value, _, random) => value * factor + random.below(4));

const shiftedBy = (shift: number): Variant["change"] =>
  eachNumber((value, role) => (isTime(role) ? value + shift : value));

/** Moves every limit as far as a planted solution allows, and now and then one unit further. */
function withoutSlack<Instance>(instance: Instance, { measures, random, plant }: Workbench<Instance>): Instance {
  const holds = plant(instance);
  if (!holds) return instance;
  const limits = Object.values(measures)
    .flatMap(rolesOf)
    .filter(([, role]) => role === "maximum" || role === "minimum" || role === "deadline")
    .flatMap(([path, role]) =>
      rowsAt(instance, path)
        .flat()
        .map((value, place) => ({ path, role, place, value })),
    );
  const overdone = random.chance(0.3) ? random.below(limits.length) : -1;
  let tight = instance;
  for (const [index, { path, role, place, value }] of limits.entries()) {
    const withLimit = (limit: number): Instance => {
      let seen = 0;
      return mapAt(tight, path, (old) => (seen++ === place ? limit : old));
    };
    let [kept, broken] = [value, role === "minimum" ? 1e12 : -1];
    while (Math.abs(kept - broken) > 1) {
      const middle = Math.floor((kept + broken) / 2);
      if (holds(withLimit(middle))) kept = middle;
      else broken = middle;
    }
    // A minimum that the solution never meets, such as an idle vehicle's, has no slack to take.
    if (role === "minimum" && broken === 1e12) continue;
    tight = withLimit(index === overdone ? Math.max(0, broken) : kept);
  }
  return tight;
}

const inTurn =
  (...changes: Variant["change"][]): NonNullable<Variant["change"]> =>
  (instance, bench) =>
    changes.reduce((changed, change) => change?.(changed, bench) ?? changed, instance);

export const VARIANTS: Readonly<Record<string, Variant>> = {
  "scaled by 0.1": { ratio: [1, 10] },
  "scaled by 0.01": { ratio: [1, 100] },
  "scaled by 10^6": { ratio: [1e6, 1] },
  "scaled by 10^9": { ratio: [1e9, 1] },
  "near multiples of 10^3": { change: nearMultiplesOf(1e3) },
  "near multiples of 10^6": { change: nearMultiplesOf(1e6) },
  "near multiples of 10^9": { change: nearMultiplesOf(1e9) },
  "billions that differ by hundredths": { change: nearMultiplesOf(1e10), ratio: [1, 100] },
  "Unix times": { change: shiftedBy(UNIX_TIME) },
  "Unix times in thousandths": { change: shiftedBy(1000 * UNIX_TIME), ratio: [1, 1000] },
  "Unix times in tenths, and some times of 0": {
    change: eachNumber((value, role, random) =>
      role === "instant" && random.chance(0.3) ? 0 : isTime(role) ? value + 10 * UNIX_TIME : value,
    ),
    ratio: [1, 10],
  },
  "mostly zeros": { change: eachNumber((value, role, random) => (isAdded(role) && random.chance(0.7) ? 0 : value)) },
  "zeros and ones": { change: eachNumber((value, role, random) => (isAdded(role) ? random.below(2) : value)) },
  sentinels: {
    change: eachNumber((value, role, random) =>
      role !== "minimum" && random.chance(0.2) ? random.pick(SENTINELS) : value,
    ),
  },
  "missing roads": {
    change: eachNumber((value, role, random) => (role === "road" && random.chance(0.3) ? Infinity : value)),
  },
  "no slack, in tenths": { change: withoutSlack, ratio: [1, 10] },
  "no slack, near multiples of 10^9": { change: inTurn(nearMultiplesOf(1e9), withoutSlack) },
  "no slack, in sevenths": { change: withoutSlack, ratio: [1, 7] },
};
