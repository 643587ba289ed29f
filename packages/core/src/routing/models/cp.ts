import { type ConstraintModel, not } from "../../model/constraint-model.js";
import type { Formulation } from "../../model/formulation.js";
import type { Variable } from "../../model/model.js";
import type { Codec, Network } from "../network.js";
import { FleetModel } from "./formulation.js";

/** A circuit for each vehicle. Pairs add a place and a load for each stop, which follow the arcs. */
export function constraintRoutes<Solution>(
  network: Network,
  codec: Codec<Solution>,
  model: ConstraintModel,
): Formulation<Solution> {
  const fleet = new FleetModel(network, model, network.hasPairs ? 8 : 2);
  for (const tour of fleet.tours) model.circuit(tour.arcs);
  if (network.hasPairs) orderPairs(fleet, model);
  if (fleet.limitsLoads) limitLoads(network, fleet, model);
  const scale = model.scaleFor(fleet.tours.flatMap((_, vehicle) => fleet.lengthOf(vehicle).map(([length]) => length)));
  return fleet.formulate(model.integer("longest", 0, Math.ceil(fleet.longestPossible() * scale) + 1), scale, codec);
}

function orderPairs(fleet: FleetModel, model: ConstraintModel): void {
  const places = fleet.stops.map((stop) => model.integer(`place_${stop}`, 1, fleet.stops.length));
  growAlongArcs(fleet, model, places, () => 1);
  for (const { pickup, delivery } of fleet.pairs)
    model.atLeast(
      [
        [1, places[delivery - 1]],
        [-1, places[pickup - 1]],
      ],
      1,
    );
}

function limitLoads({ loadChanges, loadLimits, capacities }: Network, fleet: FleetModel, model: ConstraintModel): void {
  const scale = model.scaleFor(loadChanges);
  const changeAt = (stop: number): number => Math.round(loadChanges[fleet.nodeOf(stop)] * scale);
  const cargo = fleet.pairs.reduce((total, { pickup }) => total + changeAt(pickup), 0);
  const whole = (limit: number): number => Math.min(cargo, Math.floor(limit * scale));
  const loads = fleet.stops.map((stop) => {
    const least = Math.max(0, changeAt(stop));
    return model.integer(`load_${stop}`, least, Math.max(least, whole(loadLimits[fleet.nodeOf(stop)])));
  });
  growAlongArcs(fleet, model, loads, changeAt);
  for (const [vehicle, capacity] of capacities.entries()) {
    for (const stop of fleet.stops)
      model.onlyIf([not(fleet.skips(vehicle, stop))], 0, [[1, loads[stop - 1]]], whole(capacity));
  }
}

/** Along each travelled arc between stops, the amount grows by at least the head's `growthAt`. */
function growAlongArcs(
  fleet: FleetModel,
  model: ConstraintModel,
  amounts: readonly Variable[],
  growthAt: (stop: number) => number,
): void {
  for (const [from, to, arc] of fleet.tours.flatMap(({ arcs }) => arcs)) {
    if (from !== to && from > 0 && to > 0)
      model.onlyIf(
        [arc],
        growthAt(to),
        [
          [1, amounts[to - 1]],
          [-1, amounts[from - 1]],
        ],
        Infinity,
      );
  }
}
