import { type Reader, range, wholeBetween } from "@opt/core";
import { ROAD } from "@opt/core/routing";
import { COORDINATE, NODE_ID, POINT_COUNT, remarkOnSlip, wholeIn } from "./converter.js";
import { distancesBetween } from "./distances.js";
import { LAYOUTS, METRICS, type Metric } from "./tsplib-weights.js";

/** A value of the file, and the line to blame for it. */
export interface Stated {
  readonly value: number;
  readonly line: number;
}

export interface TsplibFile {
  /** In the order of the ids. */
  readonly distances: number[][];
  /** The id of the first node, where the nodes have ids. */
  readonly firstId?: number;
  readonly depot?: Stated;
  readonly vehicles?: Stated;
}

type Nodes = Pick<TsplibFile, "distances" | "firstId">;
type Header = Map<string, string>;

/** What the course's problems have no place for, while the nodes and their distances still make sense without it. */
const PASSED_OVER: Readonly<Record<string, string>> = {
  CAPACITY: "vehicles have no capacity here",
  DEMAND_SECTION: "customers have no demands here",
  DISTANCE: "routes have no limit on their length here",
  SCALE: "distances keep the unit of the coordinates",
  SERVICE_TIME: "only travel counts",
  SERVICE_TIME_SECTION: "only travel counts",
};
/** Positions that leave the distances as they are. */
const DISPLAY_SECTIONS = ["DISPLAY_DATA_SECTION", "NODE_COORD_SECTION"];
/** Their data is precedences, a bare graph, or an answer. */
const OTHER_TYPES = /^(SOP|HCP|TOUR)\b/;
const KEYWORD_LINE = /^([A-Z_]+)\s*:?\s*(.*)$/;
/** Of the multiple-salesmen sets: a name, the weight type, perhaps the number of nodes, and the number of vehicles. */
const SHORT_HEADER = new RegExp(`^[^:]+ (${Object.keys(METRICS).join("|")})(?: (\\S+))? (\\d\\S*)$`);
const VEHICLE_COUNT = wholeBetween(1, 1_000_000);

export function readTsplibFile(reader: Reader, rounds: boolean | undefined): TsplibFile {
  const header: Header = new Map();
  let [nodes, depot, vehicles]: [Nodes?, Stated?, Stated?] = [];
  while (!reader.atEnd()) {
    const [line, opensWithNumber] = [reader.line(), !Number.isNaN(reader.peek())];
    const text = reader.restOfLine();
    const [, type, count, fleet] = SHORT_HEADER.exec(text.toUpperCase()) ?? [];
    if (type && !nodes && !Number.isNaN(reader.peek())) {
      vehicles = { value: wholeIn(reader, fleet, "the number of vehicles", VEHICLE_COUNT), line };
      const promised = count === undefined ? undefined : wholeIn(reader, count, "the number of nodes", POINT_COUNT);
      nodes = readListedNodes(reader, METRICS[type], promised, rounds);
      continue;
    }
    const [, key, value] = KEYWORD_LINE.exec(text.toUpperCase()) ?? [];
    // A title that starts with a letter passes for a keyword that is of no use.
    if (!key && !opensWithNumber && !header.has("DIMENSION") && !nodes) continue;
    if (!key) reader.fail(`expected a keyword of TSPLIB, found "${text.slice(0, 40)}"`);
    if (key in PASSED_OVER) reader.remark(`${key} is passed over: ${PASSED_OVER[key]}`);
    if (key === "TYPE" && OTHER_TYPES.test(value)) reader.fail(`the course's problems cannot express TYPE ${value}`);
    else if ((key === "VEHICLES" || key === "SALESMEN") && Number(value) > 0)
      vehicles = { value: wholeIn(reader, value, key, VEHICLE_COUNT), line };
    else if (key === "DEPOT" && /^\d/.test(value))
      depot = soleDepot(reader, depot, { value: wholeIn(reader, value, key, NODE_ID), line });
    else if (key === "DEPOT_SECTION") depot = readDepots(reader, depot);
    else if (!key.endsWith("_SECTION") && key !== "FIXED_EDGES") header.set(key, value);
    else if (key === "EDGE_WEIGHT_SECTION") nodes = { ...nodes, distances: readMatrix(reader, header) };
    else if (key === "NODE_COORD_SECTION" && header.get("EDGE_WEIGHT_TYPE") !== "EXPLICIT") {
      if (nodes) reader.fail("the nodes are given a second time: a file holds one instance");
      nodes = readCoordinates(reader, header, rounds);
    } else if (!DISPLAY_SECTIONS.includes(key) && !(key in PASSED_OVER))
      reader.fail(`${key} has no meaning in the course's problems`);
    else while (!Number.isNaN(reader.peek())) reader.restOfLine();
  }
  if (!nodes) reader.fail("expected a NODE_COORD_SECTION or an EDGE_WEIGHT_SECTION, found neither");
  return { ...nodes, depot, vehicles };
}

function readDepots(reader: Reader, known: Stated | undefined): Stated | undefined {
  let depot = known;
  while (reader.peek() >= 0) {
    depot = soleDepot(reader, depot, { line: reader.line(), value: reader.number("the depot", NODE_ID) });
  }
  if (!Number.isNaN(reader.peek())) reader.number("the end of the depots", wholeBetween(-1, -1));
  return depot;
}

function soleDepot(reader: Reader, known: Stated | undefined, found: Stated): Stated {
  if (!known || known.value === found.value) return found;
  reader.fail(`node ${found.value} is a second depot beside node ${known.value}, and the course's problems have one`);
}

function lookUp<Entry>(reader: Reader, header: Header, key: string, table: Readonly<Record<string, Entry>>): Entry {
  const value = header.get(key) ?? "nothing";
  return table[value] ?? reader.fail(`expected one of ${Object.keys(table).join(", ")} for ${key}, found ${value}`);
}

function dimension(reader: Reader, header: Header): number {
  return wholeIn(reader, header.get("DIMENSION"), "a DIMENSION above this line", POINT_COUNT);
}

function readNode(reader: Reader, { dimensions }: Metric, place: number): { id: number; line: number; at: number[] } {
  const [line, id] = [reader.line(), reader.number(`the id of node ${place + 1}`, NODE_ID)];
  return { id, line, at: reader.row(dimensions, `the position of node ${place + 1}`, COORDINATE) };
}

/** The ids count from 0 or 1, in any order. */
function readCoordinates(reader: Reader, header: Header, rounds: boolean | undefined): Nodes {
  const metric = lookUp(reader, header, "EDGE_WEIGHT_TYPE", METRICS);
  const nodes = range(dimension(reader, header)).map((place) => readNode(reader, metric, place));
  const firstId = nodes.some(({ id }) => id === 0) ? 0 : 1;
  const points = new Array<number[]>(nodes.length);
  for (const { id, line, at } of nodes) {
    const lastId = firstId + nodes.length - 1;
    if (id > lastId) reader.failOnLine(line, `expected an id from ${firstId} to ${lastId}, found ${id}`);
    if (points[id - firstId]) reader.failOnLine(line, `node ${id} is listed twice`);
    points[id - firstId] = at;
  }
  return { firstId, distances: distancesBetween(points, metric, rounds, reader) };
}

/** The nodes under a short header run to the end. Nothing refers to their ids. */
function readListedNodes(reader: Reader, metric: Metric, promised: number | undefined, rounds?: boolean): Nodes {
  const nodes = [];
  while (!Number.isNaN(reader.peek())) nodes.push(readNode(reader, metric, nodes.length));
  if (!reader.atEnd()) reader.keyword("EOF");
  wholeIn(reader, String(nodes.length), "the number of nodes", POINT_COUNT);
  if (promised !== undefined && promised !== nodes.length)
    reader.fail(`the file has ${nodes.length} nodes, and its header promises ${promised}`);
  remarkOnSlip(reader, nodes);
  const points = nodes.map(({ at }) => at);
  return { distances: distancesBetween(points, metric, rounds, reader) };
}

function readMatrix(reader: Reader, header: Header): number[][] {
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
