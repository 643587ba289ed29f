import { LIST_WIDTH, type Neighbourhood } from "../neighbours.js";
import { NONE } from "../problem-data.js";
import type { Routes } from "../state/routes.js";
import { entry, type Float, type Int } from "../target.js";
import type { Placement } from "./placement.js";

/** The neighbours on each side whose arcs are tried. More find better places, and take longer. */
const STOP_NEIGHBOURS: Int = 10;

/** Finds the cheapest place for a stop on its own, among the arcs beside its neighbours and the candidate arcs. */
export function placeStop(stop: Int, routes: Routes, near: Neighbourhood, best: Placement): void {
  const data = routes.data;
  const costs = data.costs;
  const inbound = data.inbound;
  const columns = data.columns;
  const inboundColumns = data.inboundColumns;
  const next = routes.next;
  const arcCosts = routes.arcCosts;
  const fromStop = data.rows[stop];
  const toStop = data.inboundRows[stop];
  const service = data.services[stop];

  const predecessors = near.predecessors;
  for (let at = stop * LIST_WIDTH, end = predecessors.endOf(stop, STOP_NEIGHBOURS); at < end; at++) {
    const arc = predecessors.nodes[at];
    const detour = predecessors.costs[at] + entry(costs, fromStop + columns[next[arc]]) - arcCosts[arc];
    tryArc(arc, routes.routeOf[arc], detour + service, routes, best);
  }
  const successors = near.successors;
  for (let at = stop * LIST_WIDTH, end = successors.endOf(stop, STOP_NEIGHBOURS); at < end; at++) {
    const head = successors.nodes[at];
    const arc = routes.previous[head];
    const detour = entry(inbound, toStop + inboundColumns[arc]) + successors.costs[at] - arcCosts[arc];
    tryArc(arc, routes.routeOf[head], detour + service, routes, best);
  }
  const candidates = best.candidateArcs;
  for (let index = 0; index < candidates.size; index++) {
    const arc = candidates.members[index];
    const detour = entry(inbound, toStop + inboundColumns[arc]) + entry(costs, fromStop + columns[next[arc]]);
    tryArc(arc, routes.routeOf[arc], detour - arcCosts[arc] + service, routes, best);
  }
}

function tryArc(arc: Int, route: Int, extra: Float, routes: Routes, best: Placement): void {
  if (route !== NONE && extra * routes.objective.slopes[route] < best.deltaCost)
    keepIfCheaper(arc, extra, routes, best);
}

function keepIfCheaper(arc: Int, extra: Float, routes: Routes, best: Placement): void {
  const deltaCost = routes.objective.deltaCost(routes.routeOf[arc], extra);
  if (deltaCost < best.deltaCost && !best.blinks()) best.keep(deltaCost, arc, NONE);
}
