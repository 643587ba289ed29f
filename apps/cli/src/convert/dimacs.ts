import { toLines, WHOLE, wholeBetween } from "@opt/core";
import { type Converter, skipComments } from "./converter.js";

const COMMENT = /^C/;
/** What colouring ignores, by the letter that opens its lines. */
const PASSED_OVER: Readonly<Record<string, string>> = {
  N: "the weights of the vertices",
  D: "the metric's settings",
  V: "the positions of the vertices",
  X: "the generator's parameters",
};
/** Above the problem line, any other text is a title. */
const TITLE_LINE = /^(?![PE]$)./;

/** A graph to colour: a class of one student for each vertex, and a room for every class. */
export const dimacs: Converter = {
  problems: ["exam-timetabling"],
  parameters: [],
  opensWithText: true,
  convert(reader) {
    skipComments(reader, TITLE_LINE);
    reader.keyword("P");
    if (reader.peekWord() === "BAND") reader.fail("exams cannot express the distances of bandwidth colouring");
    reader.keyword("EDGE", "EDGES", "COL");
    const vertexCount = reader.number("the number of vertices", wholeBetween(1, 1_000_000));
    const promised = reader.number("the number of edges", WHOLE);
    const edges: number[][] = [];
    const remarked = new Set<string>();
    for (skipComments(reader, COMMENT); !reader.atEnd(); skipComments(reader, COMMENT)) {
      const unused = PASSED_OVER[reader.peekWord() ?? ""];
      if (unused) {
        reader.restOfLine();
        if (!remarked.has(unused)) reader.remark(`${unused} are passed over`);
        remarked.add(unused);
      } else {
        reader.keyword("E");
        edges.push(reader.row(2, `edge ${edges.length + 1}`, wholeBetween(1, vertexCount)));
      }
    }
    // Some published files count each edge in both directions, and list it once.
    if (promised !== edges.length && promised !== 2 * edges.length) {
      reader.fail(`the file has ${edges.length} edges, and its header promises ${promised}`);
    }
    const ones = new Array<number>(vertexCount).fill(1);
    return toLines([[vertexCount, vertexCount], ones, ones, edges.length, ...edges]);
  },
};
