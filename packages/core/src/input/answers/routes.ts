import type { RoutesLayout } from "./layout.js";
import { hasNoWords, isLone, isMostlyWithin, isWholeList, type Line } from "./lines.js";
import { inAnswersOf, placesByLabel, precedingCounts, type Reading, theOnly } from "./reading.js";

/** Every point is checked by the validator, so no count of points decides anything here. */
export function findRoutes(lines: readonly Line[], layout: RoutesLayout): Reading | undefined {
  const listsDepot = lines.some((line) => isWholeList(line) && line.list.length > 1 && pointsOf(line)[0] === 0);
  const routeLines = new Set<Line>();
  for (const [place, line] of lines.entries()) {
    const [before, after] = [lines[place - 1], lines[place + 1]];
    // One number alone is an idle open route, or a route of one stop if a count of 1 announces it.
    const isAnnounced = before && isLone(before) && before.numbers[0] === 1 && !routeLines.has(before);
    const isOneStop = isAnnounced && after?.list.length !== line.list[0];
    const isLoneRoute = listsDepot ? line.list[0] === 0 && !layout.endsAtDepot : isOneStop;
    // Above the first route, a list that lacks the depot of the others is a line of figures.
    if (listsDepot && routeLines.size === 0 && pointsOf(line)[0] !== 0) continue;
    if (isLone(line) ? isLoneRoute : isRoute(line, listsDepot, layout)) routeLines.add(line);
  }
  const counts = precedingCounts(lines, (line) => routeLines.has(line));
  return theOnly(inAnswersOf(layout.routeCount, [...routeLines]).map((routes) => readRoutes(routes, counts, layout)));
}

/** Without a count, or a label's number, that stands before the depot on the same line. */
function pointsOf({ list, label, index }: Line): readonly number[] {
  const isCount = list[0] >= list.length - 3 && list[0] < list.length;
  return list[0] > 0 && list[1] === 0 && (isCount || (label !== "" && index === undefined)) ? list.slice(1) : list;
}

/** One tour that returns to the depot between its routes, cut there if that gives each vehicle one. */
function cutAtDepots(tour: readonly number[], routeCount: number): (readonly number[])[] {
  const depots = tour.flatMap((point, place) => (point === 0 ? [place] : []));
  if (tour[0] !== 0 || tour.at(-1) !== 0 || depots.length !== routeCount + 1) return [tour];
  return depots.slice(1).map((end, route) => tour.slice(depots[route], end + 1));
}

function isRoute(line: Line, listsDepot: boolean, layout: RoutesLayout): boolean {
  const { list } = line;
  if (!isWholeList(line)) return false;
  if (listsDepot && pointsOf(line)[0] === 0) return true;
  if (list.length === 0) return line.isBracketed;
  return (!listsDepot || list.length > 1 || hasNoWords(line)) && isMostlyWithin(list, layout.lastPoint);
}

function readRoutes(lines: readonly Line[], counts: ReadonlyMap<Line, Line>, layout: RoutesLayout): Reading {
  const { routeCount, endsAtDepot } = layout;
  const differences: string[] = [];
  let routes = lines.length === 1 ? cutAtDepots(pointsOf(lines[0]), routeCount) : lines.map(pointsOf);
  if (routes.length > lines.length) differences.push("the routes are written as one tour");
  // A depot that only some routes lack is a fault, and no style.
  const used = routes.filter((route) => route.some((point) => point !== 0));
  if (used.length > 0 && used.every((route) => route[0] !== 0)) {
    differences.push("the routes do not begin with the depot, 0");
    routes = routes.map((route) => (route[0] === 0 ? route : [0, ...route]));
  }
  if (used.length > 0 && used.every((route) => (route.at(-1) === 0) !== endsAtDepot)) {
    differences.push(endsAtDepot ? "the routes do not end with the depot, 0" : "the way back to the depot is listed");
    routes = routes.map((route) => (endsAtDepot ? [...route, 0] : route.slice(0, -1)));
  }
  const idle = endsAtDepot ? [0, 0] : [0];
  routes = routes.map((route) => (route.length <= 3 && route.every((point) => point === 0) ? idle : route));
  const places = routes.length === lines.length ? placesByLabel(lines, routeCount) : undefined;
  if (places) {
    if (places.length < routeCount) differences.push("idle vehicles are left out");
    const labelled = new Map(places.map((place, line) => [place, routes[line]]));
    routes = Array.from({ length: routeCount }, (_, place) => labelled.get(place) ?? idle);
  }

  const ownCounts = lines.flatMap((line) => counts.get(line) ?? []);
  const hasCounts = ownCounts.length === lines.length && (lines.length > 1 || counts.has(ownCounts[0]));
  const isInline = lines.every((line) => pointsOf(line) !== line.list);
  if (!hasCounts && !isInline) differences.push("the routes lack their counts of points");
  else if (hasCounts && ownCounts.some(({ numbers }, place) => numbers[0] !== routes[place].length))
    differences.push("the number before a route is not its count of points, with the depot");
  const header = counts.get(hasCounts ? ownCounts[0] : lines[0]);
  if (!header) differences.push("the number of routes is missing");
  const stated = header?.numbers[0] ?? routes.length;
  const isOnlyCount = lines.length === 1 && !hasCounts && Math.abs(stated - lines[0].list.length) <= 2;
  return {
    rows: [[routes.length], ...routes.map((route) => [route.length, ...route])],
    lines: [...(header ? [header] : []), ...(hasCounts ? ownCounts : []), ...lines],
    differences,
    strayCount: stated === routes.length || stated === lines.length || isOnlyCount ? undefined : header,
  };
}
