import { InputError, type Reader, range, toLines } from "@opt/core";
import type { Converter } from "./converter.js";
import { roundingOf } from "./distances.js";
import { readTsplibFile, type Stated, type TsplibFile } from "./tsplib-file.js";

const NEEDS_VEHICLES = "tsplib needs --param vehicles=K, with a whole K of at least 1";

/** TSPLIB, with LKH's additions and the short header of the multiple-salesmen sets. There is no service time. */
export const tsplib: Converter = {
  problems: ["maintenance-routing", "minmax-vrp"],
  parameters: ["vehicles", "round"],
  opensWithText: true,
  convert(reader, problem, parameters) {
    if (!/^[1-9]\d*$/.test(parameters.vehicles ?? "1")) throw new InputError(NEEDS_VEHICLES);
    const file = readTsplibFile(reader, roundingOf(parameters));
    const distances = withDepotFirst(reader, file);
    const vehicles = vehicleCount(reader, file.vehicles, parameters.vehicles);
    const customers = distances.length - 1;
    const serviceTimes = problem === "maintenance-routing" ? [new Array<number>(customers).fill(0)] : [];
    return toLines([[customers, vehicles], ...serviceTimes, ...distances]);
  },
};

function vehicleCount(reader: Reader, stated: Stated | undefined, parameter: string | undefined): number {
  const count = parameter === undefined ? stated?.value : Number(parameter);
  if (count === undefined) throw new InputError(`${NEEDS_VEHICLES}, since the file does not give their number`);
  if (stated && stated.value !== count)
    reader.remark(`--param vehicles=${count} replaces the file's ${stated.value}`, stated.line);
  return count;
}

function withDepotFirst(reader: Reader, { distances, depot, firstId }: TsplibFile): number[][] {
  if (!depot) return distances;
  const first = firstId ?? Math.min(1, depot.value);
  const place = depot.value - first;
  if (place === 0) return distances;
  if (!distances[place]) {
    const ids = `${first} to ${first + distances.length - 1}`;
    reader.failOnLine(depot.line, `the depot is node ${depot.value}, and the nodes are ${ids}`);
  }
  reader.remark(`the depot, node ${depot.value}, becomes point 0, and the others follow in their order`, depot.line);
  const order = [place, ...range(distances.length).filter((node) => node !== place)];
  return order.map((from) => order.map((to) => distances[from][to]));
}
