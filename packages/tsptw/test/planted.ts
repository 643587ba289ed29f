import { Random, range } from "@opt/core";
import { generateMatrix } from "@opt/core/routing";

/**
 * Windows around the visits of a hidden tour, each reaching up to `reach` to either side.
 * - `matrix`: `plane`, `random` (not metric), or `short`, which is random with short legs on the hidden tour.
 * - `exact`: the share of the windows that close just as the hidden tour arrives.
 * - `closed`: the share of the other roads whose length is `closedAs`.
 */
export function plantedInstance({
  count,
  reach,
  matrix = "plane",
  exact = 0,
  closed = 0,
  closedAs = Infinity,
  seed = 1,
}) {
  const random = new Random(seed);
  const points = range(count + 1);
  const travelTimes =
    matrix === "plane"
      ? generateMatrix(count + 1, 100, random)
      : points.map((from) => points.map((to) => (from === to ? 0 : random.between(1, 100))));
  const tour = random.shuffle(points.slice(1));
  const successors = [];
  for (const [place, point] of [0, ...tour].entries()) successors[point] = tour[place] ?? 0;
  const customers = [];
  let clock = 0;
  for (const [place, point] of tour.entries()) {
    const previous = tour[place - 1] ?? 0;
    if (matrix === "short") travelTimes[previous][point] = random.between(1, 25);
    clock += travelTimes[previous][point];
    const serviceTime = random.below(2) * random.below(10);
    const latest = clock + (random.chance(exact) ? 0 : random.between(0, reach));
    customers[point - 1] = { earliest: Math.max(0, clock - random.between(0, reach)), latest, serviceTime };
    clock += serviceTime;
  }
  for (const from of points) {
    for (const to of points) {
      if (from !== to && to !== successors[from] && random.chance(closed)) travelTimes[from][to] = closedAs;
    }
  }
  return { instance: { customers, travelTimes }, tour };
}
