import { exceeds, range, sumOf } from "@opt/core";
import { type Formulation, type Model, sum, type Term, type Variable } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/** The variables that both models have, and what ties them to a solution. */
interface AssignmentModel extends Formulation<Solution> {
  /** By order and vehicle. */
  readonly carries: Variable[][];
  readonly isUsed: Variable[];
  /** The terms of a vehicle's load. */
  loadOf(vehicle: number): Term[];
  /** A vehicle's limits, brought near the orders that fit it, so that no sentinel becomes a coefficient. */
  limitsOf(vehicle: number): [min: number, max: number];
}

export function assignmentModel(
  { quantities, values, minLoads, maxLoads, mayIdle }: ProblemData,
  model: Model,
): AssignmentModel {
  const [orders, vehicles] = [range(quantities.length), range(minLoads.length)];
  model.reserve((orders.length + 1) * vehicles.length, 4 * orders.length * vehicles.length);
  const fits = (order: number, vehicle: number): boolean => !exceeds(quantities[order], maxLoads[vehicle]);
  const fitting = vehicles.map((vehicle) => orders.filter((order) => fits(order, vehicle)));
  const carries = orders.map((order) =>
    vehicles.map((vehicle) => model.integer(`order_${order + 1}_on_${vehicle + 1}`, 0, fits(order, vehicle) ? 1 : 0)),
  );
  const isUsed = vehicles.map((vehicle) => model.integer(`used_${vehicle + 1}`, mayIdle ? 0 : 1, 1));
  // An order without a quantity slips past the limits on the load.
  for (const order of orders.filter((order) => quantities[order] === 0)) {
    for (const vehicle of vehicles) model.atMost([...sum([carries[order][vehicle]]), [-1, isUsed[vehicle]]], 0);
  }
  return {
    carries,
    isUsed,
    loadOf: (vehicle) => fitting[vehicle].map((order) => [quantities[order], carries[order][vehicle]]),
    limitsOf(vehicle) {
      const outOfReach = Math.ceil(sumOf(fitting[vehicle].map((order) => quantities[order]))) + 1;
      return [Math.min(minLoads[vehicle], outOfReach), Math.min(maxLoads[vehicle], outOfReach)];
    },
    objectives: [
      orders.flatMap((order) =>
        vehicles
          .filter((vehicle) => fits(order, vehicle))
          .map((vehicle): Term => [values[order], carries[order][vehicle]]),
      ),
    ],
    decode: (assigned) => ({
      assignments: orders
        .map((order) => ({ order, vehicle: carries[order].findIndex((variable) => assigned[variable] === 1) }))
        .filter(({ vehicle }) => vehicle >= 0),
    }),
    encode({ assignments }, set) {
      const vehicleOf = new Map(assignments.map(({ order, vehicle }) => [order, vehicle]));
      const used = new Set(vehicleOf.values());
      for (const vehicle of vehicles) {
        set(isUsed[vehicle], used.has(vehicle) || !mayIdle ? 1 : 0);
        for (const order of orders) set(carries[order][vehicle], vehicleOf.get(order) === vehicle ? 1 : 0);
      }
    },
  };
}
