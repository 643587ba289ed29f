import { exceeds, roundLimit, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { equalLoads } from "../bounds/quick.js";
import type { ProblemData } from "../prepare.js";
import type { Band } from "../state/load-penalty.js";

/** A band of up to `spread`, anywhere within the factory's limits. */
export function drawBand(data: ProblemData, harvested: number, spread: number, { random }: Search<Solution>): Band {
  const { minLoad, maxLoad, yieldGcd } = data;
  const equal = equalLoads(data);
  if (equal.length > 0 && random.chance(Math.max(0.2, yieldGcd / spread))) {
    const load = random.pick(equal);
    return { low: load, high: load };
  }
  const round = (amount: number): number => roundLimit(amount, "down", yieldGcd);
  const width = round(spread * Math.sqrt(random.fraction()));
  // The band must hold the mean load of some number of days.
  const mostDays = Math.min(data.dates.length, Math.floor(harvested / minLoad));
  const mean = harvested / random.between(Math.ceil(mostDays / 2), mostDays);
  const centred = round(mean) - round(width / 2);
  const anywhere = minLoad + round((maxLoad - width - minLoad) * random.fraction() ** 2);
  const low = harvested > 0 && random.chance(0.6) ? Math.max(minLoad, Math.min(maxLoad - width, centred)) : anywhere;
  return { low, high: low + width };
}

/** A band that is at least half as wide as `band`, and lies within it or near it. */
export function drawBandNear(
  { minLoad, maxLoad, yieldGcd }: ProblemData,
  band: Band,
  { random }: Search<Solution>,
): Band {
  const spread = band.high - band.low;
  const width = roundLimit(spread * (1 - random.fraction() ** 2 / 2), "down", yieldGcd);
  const shift = random.chance(0.5)
    ? (spread - width + yieldGcd) * random.fraction()
    : spread * (2 * random.fraction() - 1);
  const low = Math.max(minLoad, Math.min(maxLoad - width, roundLimit(band.low + shift, "down", yieldGcd)));
  return { low, high: low + width };
}

/** A band of any smaller width within `band`, more often at its low end, where the minimum load holds the days. */
export function drawBandWithin({ yieldGcd }: ProblemData, band: Band, { random }: Search<Solution>): Band {
  const spread = band.high - band.low;
  const width = roundLimit(spread * Math.sqrt(random.fraction()), "down", yieldGcd);
  const low = band.low + roundLimit((spread - width + yieldGcd) * random.fraction() ** 2, "down", yieldGcd);
  return { low, high: low + width };
}

/** Whether some number of days with loads in the band can add up to `harvested`. */
export function holdsMean({ low, high }: Band, harvested: number): boolean {
  const days = Math.round((2 * harvested) / (low + high));
  return [days - 1, days, days + 1].some(
    (count) => !exceeds(count * low, harvested) && !exceeds(harvested, count * high),
  );
}
