import { InputError, type Reader, range, toLines, wholeBetween } from "@opt/core";
import { ROAD } from "@opt/core/routing";
import type { Assignments } from "../flags.js";
import { COORDINATE, type Converter, distancesBetween, POINT_COUNT, skipComments } from "./converter.js";
import { LAYOUTS, METRICS } from "./tsplib-weights.js";

/** Real distances keep this many decimals: published records have two, and `cp` can still scale these away. */
const DECIMALS = 6;
/** Sections of other problems, or for display, which leave the distances as they are. */
const IGNORED_SECTIONS = ["DISPLAY_DATA_SECTION", "DEMAND_SECTION", "DEPOT_SECTION", "NODE_COORD_SECTION"];
/** A title that starts with a letter passes for a keyword that is of no use. */
const TITLE_LINE = /^[^A-Z]/;

/** TSPLIB: the first node is the depot, and there is no service time. */
export const tsplib: Converter = {
  problems: ["maintenance-routing", "minmax-vrp"],
  parameters: ["vehicles", "round"],
  opensWithText: true,
  convert(reader, problem, parameters) {
    const { vehicles, rounds } = readParameters(parameters);
    const distances = readDistances(reader, rounds);
    const customers = distances.length - 1;
    const serviceTimes = problem === "maintenance-routing" ? [new Array<number>(customers).fill(0)] : [];
    return toLines([[customers, vehicles], ...serviceTimes, ...distances]);
  },
};

function readParameters({ vehicles, round = "yes" }: Assignments): { vehicles: number; rounds: boolean } {
  if (!/^[1-9]\d*$/.test(vehicles ?? ""))
    throw new InputError("tsplib needs --param vehicles=K, with a whole K of at least 1");
  if (round !== "yes" && round !== "no")
    throw new InputError(`parameter round: expected "yes" or "no", found "${round}"`);
  return { vehicles: Number(vehicles), rounds: round === "yes" };
}

function readDistances(reader: Reader, rounds: boolean): number[][] {
  const header = new Map<string, string>();
  let distances: number[][] | undefined;
  skipComments(reader, TITLE_LINE);
  while (!reader.atEnd()) {
    const text = reader.restOfLine();
    const [, key, value] = /^([A-Z_]+)\s*:?\s*(.*)$/.exec(text.toUpperCase()) ?? [];
    if (!key) reader.fail(`expected a keyword of TSPLIB, found "${text.slice(0, 40)}"`);
    const isExplicit = header.get("EDGE_WEIGHT_TYPE") === "EXPLICIT";
    if (!key.endsWith("_SECTION")) header.set(key, value);
    else if (key === "EDGE_WEIGHT_SECTION") distances = readMatrix(reader, header);
    else if (key === "NODE_COORD_SECTION" && !isExplicit) distances = readCoordinates(reader, header, rounds);
    else if (!IGNORED_SECTIONS.includes(key)) reader.fail(`${key} has no meaning in the course's problems`);
    else if (key === "DEPOT_SECTION" && reader.peek() !== 1) reader.fail("the depot must be the first node");
    else while (!Number.isNaN(reader.peek())) reader.restOfLine();
  }
  return distances ?? reader.fail("expected a NODE_COORD_SECTION or an EDGE_WEIGHT_SECTION, found neither");
}

function lookUp<Entry>(
  reader: Reader,
  header: Map<string, string>,
  key: string,
  table: Readonly<Record<string, Entry>>,
): Entry {
  const value = header.get(key) ?? "nothing";
  return table[value] ?? reader.fail(`expected one of ${Object.keys(table).join(", ")} for ${key}, found ${value}`);
}

function dimension(reader: Reader, header: Map<string, string>): number {
  const { min = 0, max = 0 } = POINT_COUNT;
  const count = Number(header.get("DIMENSION"));
  if (Number.isInteger(count) && count >= min && count <= max) return count;
  reader.fail(`expected a DIMENSION from ${min} to ${max} above this line, found ${header.get("DIMENSION") ?? "none"}`);
}

function readCoordinates(reader: Reader, header: Map<string, string>, rounds: boolean): number[][] {
  const { dimensions, distance, round } = lookUp(reader, header, "EDGE_WEIGHT_TYPE", METRICS);
  const points = range(dimension(reader, header)).map((node) => {
    reader.number(`the id of node ${node + 1}`, wholeBetween(node + 1, node + 1));
    return reader.row(dimensions, `the position of node ${node + 1}`, COORDINATE);
  });
  const finish = rounds ? round : (value: number): number => Math.round(value * 10 ** DECIMALS) / 10 ** DECIMALS;
  return distancesBetween(points, (from, to) => finish(distance(from, to)), reader);
}

function readMatrix(reader: Reader, header: Map<string, string>): number[][] {
  const isListed = lookUp(reader, header, "EDGE_WEIGHT_FORMAT", LAYOUTS);
  const nodes = range(dimension(reader, header));
  const listed = nodes.map((row) =>
    nodes.map((column) =>
      isListed(row, column) ? reader.number(`the weight ${row + 1}, ${column + 1}`, ROAD) : undefined,
    ),
  );
  // Asymmetric files put a huge number on the diagonal.
  return nodes.map((row) =>
    nodes.map((column) => (row === column ? 0 : (listed[row][column] ?? listed[column][row] ?? 0))),
  );
}
