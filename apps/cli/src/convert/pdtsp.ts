import { type Reader, range, toLines, wholeBetween } from "@opt/core";
import { ROAD } from "@opt/core/routing";
import { COORDINATE, type Converter, NODE_ID, POINT_COUNT, remarkOnSlip, wholeIn } from "./converter.js";
import { distancesBetween, roundingOf } from "./distances.js";
import { METRICS } from "./tsplib-weights.js";

const PICKUP = 0;
const END = -999;

interface Node {
  readonly id: number;
  readonly line: number;
  readonly at: readonly number[];
  /** The depot has neither. */
  readonly kind?: number;
  readonly partner?: number;
}

/** The travelling salesman with pickups and deliveries: a bus with a seat for everyone. */
export const pdtsp: Converter = {
  problems: ["cbus"],
  parameters: ["round"],
  opensWithText: true,
  convert(reader, _, parameters) {
    const rounds = roundingOf(parameters);
    const size = readHeader(reader);
    // A list opens with its count, and a matrix with its diagonal.
    const isMatrix = size !== undefined && (reader.peek() !== size || reader.remaining() === size ** 2);
    const distances = isMatrix ? readMatrix(reader, size) : readList(reader, rounds);
    const passengers = (distances.length - 1) / 2;
    return toLines([[passengers, passengers], ...distances]);
  },
};

function isAtText(reader: Reader): boolean {
  const word = reader.peekWord();
  if (word !== undefined && !/^[-+.]?\d/.test(word)) return true;
  return reader.remainingOnLine(3) === 3 && Number.isNaN(reader.peek(1)) && Number.isNaN(reader.peek(2));
}

/** Passes over the text above the data, and returns its DIMENSION. */
function readHeader(reader: Reader): number | undefined {
  let size: number | undefined;
  while (isAtText(reader)) {
    const text = reader.restOfLine().toUpperCase();
    const [, stated] = /^DIMENSION\b\s*:?\s*(.*)$/.exec(text) ?? [];
    if (stated !== undefined) size = wholeIn(reader, stated, "the DIMENSION", POINT_COUNT);
    if (/^\w+_SECTION\b/.test(text))
      reader.fail("expected a count and a list of nodes, or a DIMENSION and a matrix, found a section of TSPLIB");
  }
  return size;
}

/** Grubhub's layout: after the depot, each pickup is followed by its delivery. */
function readMatrix(reader: Reader, size: number): number[][] {
  if (size % 2 === 0) reader.fail(`expected an odd DIMENSION, for a depot and pairs of nodes, found ${size}`);
  const matrix = reader.table(size, size, "the distances", ROAD);
  const pickups = range(size).filter((node) => node % 2 === 1);
  const order = [0, ...pickups, ...pickups.map((node) => node + 1)];
  return order.map((from) => order.map((to) => (from === to ? 0 : matrix[from][to])));
}

/** The layout of Renaud's and of Dumitrescu's sets. */
function readList(reader: Reader, rounds: boolean | undefined): number[][] {
  const count = reader.number("the number of nodes", POINT_COUNT);
  const nodes = range(count).map((place) => readNode(reader, place));
  if (reader.peek() === END) reader.number("the end mark", COORDINATE);
  const partners = partnersOf(reader, nodes);
  const pickups = range(count).filter((place) => nodes[place].kind === PICKUP);
  const order = [0, ...pickups, ...pickups.map((place) => partners[place])];
  const points = order.map((place) => nodes[place].at);
  return distancesBetween(points, METRICS.EUC_2D, rounds, reader);
}

function readNode(reader: Reader, place: number): Node {
  const [line, name] = [reader.line(), `node ${place + 1}`];
  const id = reader.number(`the id of ${name}`, NODE_ID);
  const at = [reader.number(`the x of ${name}`, COORDINATE), reader.number(`the y of ${name}`, COORDINATE)];
  if (place === 0) return { id, line, at };
  const kind = reader.number(`the kind of ${name}`, wholeBetween(0, 1));
  return { id, line, at, kind, partner: reader.number(`the partner of ${name}`, NODE_ID) };
}

/** The place of each node's partner. A partner is an id, or a place in the list where the ids have slipped. */
function partnersOf(reader: Reader, nodes: readonly Node[]): number[] {
  const placeOf = new Map(nodes.map(({ id }, place) => [id, place]));
  const byId = nodes.map(({ partner }) => (partner === undefined ? 0 : (placeOf.get(partner) ?? -1)));
  const byPlace = nodes.map(({ partner = 1 }) => partner - 1);
  const [idFault, placeFault] = [byId, byPlace].map((partners) =>
    nodes.findIndex(
      ({ kind }, place) => place > 0 && (partners[partners[place]] !== place || nodes[partners[place]].kind === kind),
    ),
  );
  if (idFault < 0) {
    const place = placeFault < 0 ? byId.findIndex((partner, index) => partner !== byPlace[index]) : -1;
    if (place < 0) return byId;
    reader.failOnLine(nodes[place].line, "the partners may be ids or places in the list, and the pairs differ");
  }
  if (placeFault < 0) {
    remarkOnSlip(reader, nodes, 1);
    return byPlace;
  }
  // The reading that holds for longer is the one that was meant.
  const place = Math.max(idFault, placeFault);
  const { id, partner, line } = nodes[place];
  const pair = `nodes ${place === placeFault ? place + 1 : id} and ${partner}`;
  reader.failOnLine(line, `${pair} are not a pickup and a delivery that name each other`);
}
