import { exceeds } from "@opt/core";
import { createNetwork, type Network, type Stop } from "@opt/core/routing";
import type { Instance } from "../types.js";

const TRAILER_FEET = 40;

/** The instance as the solvers see it. Request r is the stops 2r and 2r + 1. */
export interface ProblemData extends Network, Pick<Instance, "yard" | "trucks" | "requests"> {
  /** For each point, by row, a 1 for each point that no road leads to from there. Only set if there is such a point. */
  readonly missingRoads?: readonly Uint8Array[];
}

/** A point, and whether a truck has a trailer as it comes there or leaves. */
interface Place {
  readonly point: number;
  readonly hasTrailer: boolean;
  readonly isDepot: boolean;
}

/** Numbers the different places, so that the table grows with the points and not with the requests. */
class Places {
  readonly all: Place[] = [];
  private readonly indices = new Map<string, number>();

  indexOf(point: number, hasTrailer: boolean, isDepot = false): number {
    const key = `${point} ${hasTrailer} ${isDepot}`;
    if (!this.indices.has(key)) this.indices.set(key, this.all.push({ point, hasTrailer, isDepot }) - 1);
    return this.indices.get(key) as number;
  }
}

/**
 * A truck goes by the yard just when one action leaves it with a trailer and the next needs none, or the other way
 * round. So the yard is a cost of the arc, and what is left is a problem of pickups and deliveries.
 */
export function prepare(instance: Instance): ProblemData {
  const { travelTimes, yard, trucks, requests } = instance;
  const [exits, entries] = [new Places(), new Places()];
  const vehicles = trucks.map(({ depot }) => ({
    entry: entries.indexOf(depot, false, true),
    exit: exits.indexOf(depot, false, true),
    capacity: TRAILER_FEET,
  }));
  const stops = requests.flatMap(({ size, pickup, drop }): Stop[] => {
    const bringsTrailer = pickup.action === "PICKUP_CONTAINER_TRAILER";
    const takesTrailer = drop.action === "DROP_CONTAINER_TRAILER";
    // A trailer changes hands only when it carries nothing else.
    return [
      {
        entry: entries.indexOf(pickup.point, !bringsTrailer),
        exit: exits.indexOf(pickup.point, true),
        service: pickup.time,
        loadLimit: bringsTrailer ? size : TRAILER_FEET,
      },
      {
        entry: entries.indexOf(drop.point, true),
        exit: exits.indexOf(drop.point, !takesTrailer),
        service: drop.time,
        loadLimit: takesTrailer ? 0 : TRAILER_FEET,
      },
    ];
  });
  const points = Int32Array.from(entries.all, ({ point }) => point);
  const needsTrailer = Uint8Array.from(entries.all, ({ hasTrailer }) => Number(hasTrailer));
  // The vehicles' places were numbered first.
  const depotCount = entries.all.filter(({ isDepot }) => isDepot).length;
  const costs = new Float64Array(points.length);
  const tableWith = (hitchTime: number, takesShortcuts = false) => ({
    rowCount: exits.all.length,
    rowAt(row: number): Float64Array {
      const { point, hasTrailer, isDepot } = exits.all[row];
      const fromHere = travelTimes[point];
      const fromYard = travelTimes[yard.point];
      const toYard = fromHere[yard.point] + hitchTime;
      const trailer = Number(hasTrailer);
      for (let column = 0; column < points.length; column++) {
        const direct = fromHere[points[column]];
        const byTheYard = toYard + fromYard[points[column]];
        if (needsTrailer[column] !== trailer) costs[column] = byTheYard;
        else if (!takesShortcuts && (hasTrailer || direct < Infinity)) costs[column] = direct;
        // The second action at the yard travels its diagonal entry.
        else costs[column] = Math.min(direct, byTheYard + fromYard[yard.point] + hitchTime);
      }
      return isDepot ? costs.fill(0, 0, depotCount) : costs;
    },
  });
  const provable = provableCriteria(instance);
  const network = createNetwork({
    costs: tableWith(yard.time),
    secondCosts: tableWith(0),
    vehicles,
    stops,
    pairs: requests.map(({ size }, request) => ({ pickup: 2 * request, delivery: 2 * request + 1, size })),
    provableCriteria: provable,
    relaxedCosts: provable === 0 ? tableWith(yard.time, true) : undefined,
  });
  const missingRoads = travelTimes.some((row) => row.includes(Infinity))
    ? travelTimes.map((row) => Uint8Array.from(row, (time) => Number(time === Infinity)))
    : undefined;
  return { ...network, yard, trucks, requests, missingRoads };
}

/**
 * An empty truck may also call at the yard for nothing, to unhitch and hitch again. The solvers only do where a truck
 * without a trailer has no direct road. That loses nothing unless the way by the yard is shorter than the direct one
 * elsewhere: then it saves driving, and perhaps time.
 */
function provableCriteria({ travelTimes, yard, trucks, requests }: Instance): number {
  const depots = trucks.map(({ depot }) => depot);
  const pointsOf = (action: string): number[] =>
    requests.flatMap(({ pickup, drop }) =>
      [pickup, drop].filter((handling) => handling.action === action).map(({ point }) => point),
    );
  const [bareStarts, bareEnds] = [pointsOf("DROP_CONTAINER_TRAILER"), pointsOf("PICKUP_CONTAINER_TRAILER")];
  const emptyLegs = [
    { starts: pointsOf("DROP_CONTAINER"), ends: pointsOf("PICKUP_CONTAINER"), hasTrailer: true },
    { starts: bareStarts, ends: [...bareEnds, ...depots], hasTrailer: false },
    { starts: depots, ends: bareEnds, hasTrailer: false },
  ];
  const fromYard = travelTimes[yard.point];
  function largestSaving(fromHere: readonly number[], ends: Int32Array, hasTrailer: boolean): number {
    let largest = 0;
    for (let index = 0; index < ends.length; index++) {
      const direct = fromHere[ends[index]];
      const byTheYard = fromHere[yard.point] + fromYard[ends[index]];
      if (direct > byTheYard && exceeds(direct, byTheYard) && (hasTrailer || direct < Infinity))
        largest = Math.max(largest, direct - byTheYard);
    }
    return largest;
  }
  let saving = 0;
  for (const { starts, ends, hasTrailer } of emptyLegs) {
    const distinctEnds = Int32Array.from(new Set(ends));
    for (const from of new Set(starts))
      saving = Math.max(saving, largestSaving(travelTimes[from], distinctEnds, hasTrailer));
  }
  return saving > 2 * yard.time ? 0 : saving > 0 ? 1 : 2;
}
