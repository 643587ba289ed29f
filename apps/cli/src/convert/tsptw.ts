import { AMOUNT, exceeds, toLines } from "@opt/core";
import { ROAD, shortestPaths } from "@opt/core/routing";
import { type Converter, POINT_COUNT, skipComments } from "./converter.js";

const COMMENT = /^#/;
/** An id, x, y, a demand, a window and a service time. */
const SOLOMON_COLUMNS = 7;

/** At least 0, and to the 15 digits of `time`: 1700000000.3 less 1700000000.1 is 0.2. */
function difference(time: number, earlier: number): number {
  return Number(Math.max(0, time - earlier).toFixed(Math.max(0, 15 - String(Math.floor(time)).length)));
}

/** The format of López-Ibáñez and Blum's collection, whose travel times include the service. */
export const tsptw: Converter = {
  problems: ["tsptw"],
  parameters: [],
  convert(reader) {
    if (reader.peek() <= 1 && reader.remainingOnLine() === SOLOMON_COLUMNS) {
      const reason = "this is a table of positions, whose travel times each set rounds in its own way";
      reader.failOnLine(reader.line(), `${reason}; expected the number of nodes and a matrix`);
    }
    const count = reader.number("the number of nodes", POINT_COUNT);
    skipComments(reader, COMMENT);
    const times = reader.table(count, count, "the travel times", ROAD);
    skipComments(reader, COMMENT);
    const line = reader.line();
    const [depot, ...customers] = reader.records(count, "window", { opening: AMOUNT, closing: AMOUNT });
    skipComments(reader, COMMENT);
    // The course's depot has no window. Its opening becomes time 0, and its closing goes into the customers' windows:
    // nobody is served too late to drive straight home, which is the same rule when no detour is a short cut.
    // Where no road leads straight home, the shortest way counts.
    const shortestWays = shortestPaths(count, (to, from) => times[from][to]);
    const waysHome = times.map(([direct], node) => (direct < Infinity ? direct : shortestWays[node]));
    const windows = customers.map(({ opening, closing }, customer) => {
      const latest = Math.min(closing, difference(depot.closing, waysHome[customer + 1]));
      return [difference(opening, depot.opening), difference(latest, depot.opening), 0];
    });
    if (depot.opening > 0) reader.remark(`the depot opens at ${depot.opening}, which becomes time 0`, line);
    const cut = customers.findIndex(({ closing }, customer) => {
      const [direct, shortest] = [waysHome[customer + 1], shortestWays[customer + 1]];
      return exceeds(closing + direct, depot.closing) && exceeds(direct, shortest);
    });
    if (cut >= 0) {
      const rule = `customer ${cut + 1} must be served in time to drive straight home before the depot closes`;
      reader.remark(`${rule}, though a detour is quicker: some tours of the original may be lost`, line);
    }
    return toLines([customers.length, ...windows, ...times]);
  },
};
