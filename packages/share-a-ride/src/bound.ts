import { maxOf } from "@opt/core";
import { type Network, whyCutOff } from "@opt/core/routing";

// The cheapest arc out of each stop, shared out among the taxis.
export { networkBound as bound } from "@opt/core/routing";

/** With every road, any parcel that fits some taxi can be carried alone. */
export function whyInfeasible(network: Network): string | undefined {
  const pointOf = (stop: number): string => `point ${network.columns[network.vehicleCount + stop]}`;
  return oversizedParcel(network) ?? impossibleRide(network) ?? whyCutOff(network, pointOf);
}

function impossibleRide({
  services,
  missingCost,
  vehicleCount,
  rows,
  columns,
  columnCount,
}: Network): string | undefined {
  const ride = services.indexOf(missingCost ?? Infinity);
  if (ride < 0) return undefined;
  const [from, to] = [columns[ride], rows[ride] / columnCount];
  return `passenger ${ride - vehicleCount + 1} must ride straight from point ${from} to point ${to}, and there is no such road`;
}

function oversizedParcel({ jobs, partners, loadChanges, capacities }: Network): string | undefined {
  const sizes = Array.from(
    jobs.filter((job) => partners[job] >= 0),
    (pickup) => loadChanges[pickup],
  );
  const largestCapacity = maxOf(capacities);
  const parcel = sizes.findIndex((size) => size > largestCapacity);
  if (parcel < 0) return undefined;
  // A capacity carries a hair of slack for sums of decimals, which the message leaves off.
  return `parcel ${parcel + 1} has size ${sizes[parcel]}; the largest taxi holds ${Number(Number(largestCapacity.toFixed(9)).toPrecision(12))}`;
}
