import type { Formulation } from "../../model/formulation.js";
import type { LinearModel, Term } from "../../model/model.js";
import { sumOf } from "../../structures/arrays.js";
import type { Codec, Network } from "../network.js";
import { forbidSubtours, travelled } from "./arcs.js";
import { FleetModel } from "./formulation.js";

/** The three-index flow model: a Boolean for each vehicle and arc, and a place and a load for each stop. */
export function linearRoutes<Solution>(
  network: Network,
  codec: Codec<Solution>,
  model: LinearModel,
): Formulation<Solution> {
  const fleet = new FleetModel(
    network,
    model,
    (network.hasPairs ? 6 : 5) + (network.hasPairs ? 4 : 2) / network.vehicleCount,
  );
  for (const tour of fleet.tours) tour.requireDegrees(model);
  const places = forbidSubtours(model, fleet.tours);
  for (const { pickup, delivery } of fleet.pairs)
    model.atLeast(
      [
        [1, places[delivery]],
        [-1, places[pickup]],
      ],
      1,
    );
  if (fleet.limitsLoads) limitLoads(network, fleet, model);
  const most = fleet.longestPossible();
  return fleet.formulate(
    network.costGcd > 0 ? model.integer("longest", 0, most) : model.real("longest", 0, most + 1),
    1,
    codec,
  );
}

/** A stop's load is at least that of the stop before, with its own change, and fits the vehicle that visits it. */
function limitLoads({ loadChanges, loadLimits, capacities }: Network, fleet: FleetModel, model: LinearModel): void {
  const { stops, tours, heaviestLoad } = fleet;
  const changeAt = (stop: number): number => loadChanges[fleet.nodeOf(stop)];
  const loads = new Map(
    stops.map((stop) => [
      stop,
      model.impliedInteger(
        `load_${stop}`,
        Math.max(0, changeAt(stop)),
        Math.min(heaviestLoad, loadLimits[fleet.nodeOf(stop)]),
      ),
    ]),
  );
  const usable = Array.from(capacities, (capacity) => Math.min(capacity, heaviestLoad));
  for (const [to, load] of loads) {
    model.atMost(
      [[1, load], ...usable.map((capacity, vehicle): Term => [capacity, fleet.skips(vehicle, to)])],
      sumOf(usable),
    );
    const slack = heaviestLoad + changeAt(to);
    for (const [from, loadBefore] of loads) {
      const arcs = from === to ? [] : travelled(tours, from, to, -slack);
      if (arcs.length > 0) model.atLeast([[1, load], [-1, loadBefore], ...arcs], -heaviestLoad);
    }
  }
}
