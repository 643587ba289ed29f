import { range } from "@opt/core";
import { amounts, conformance, everyDeal, matrices } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";

const POINTS = 4;
const point = fc.nat(POINTS - 1);
const request = (id, size, from, bringsTrailer, to, takesTrailer, [pickupTime, dropTime] = [1, 2]) => ({
  id,
  size,
  pickup: { point: from, action: bringsTrailer ? "PICKUP_CONTAINER_TRAILER" : "PICKUP_CONTAINER", time: pickupTime },
  drop: { point: to, action: takesTrailer ? "DROP_CONTAINER_TRAILER" : "DROP_CONTAINER", time: dropTime },
});
/** The yard is point 0. No way is longer than the one by the yard, so no optimum calls there for nothing. */
const port = (matrix, time, depots, requests) => ({
  travelTimes: matrix.map((row, from) =>
    row.map((direct, to) =>
      from > 0 && to > 0 ? Math.min(direct, Math.floor(row[0]) + Math.floor(matrix[0][to])) : direct,
    ),
  ),
  yard: { point: 0, time },
  trucks: depots.map((depot, truck) => ({ id: 7 * truck, depot })),
  requests,
});
const road = range(POINTS).map((from) => range(POINTS).map((to) => 10 * Math.abs(from - to)));

/** The handlings in order, with a call at the yard wherever the trailer is wrong for what comes next, or a truck without one has no road. */
function stepsFor(handlings, depot, travelTimes) {
  return [...handlings, { point: depot, action: "STOP" }].flatMap((step, place) => {
    const has = place > 0 && handlings[place - 1].action !== "DROP_CONTAINER_TRAILER";
    const needs = !["STOP", "PICKUP_CONTAINER_TRAILER"].includes(step.action);
    if (
      !has &&
      !needs &&
      handlings.length > 0 &&
      travelTimes[handlings[place - 1]?.point ?? depot][step.point] === Infinity
    )
      return [{ point: 0, action: "PICKUP_TRAILER" }, { point: 0, action: "DROP_TRAILER" }, step];
    return has === needs ? [step] : [{ point: 0, action: has ? "DROP_TRAILER" : "PICKUP_TRAILER" }, step];
  });
}
const changeSteps =
  (change) =>
  (instance, { routes }) => {
    const steps = change(routes[0].steps, instance);
    return steps && { routes: routes.with(0, { ...routes[0], steps }) };
  };
const without = (action) =>
  changeSteps((steps) =>
    steps.some((step) => step.action === action) ? steps.filter((step) => step.action !== action) : undefined,
  );

conformance(problem, {
  exampleObjective: [5700, 9600],
  tiny: fc
    .tuple(
      matrices(POINTS),
      amounts(1, 5),
      fc.array(point, { minLength: 1, maxLength: 2 }),
      fc.array(fc.tuple(fc.constantFrom(20, 20, 40), point, fc.boolean(), point, fc.boolean(), amounts(2, 5)), {
        minLength: 1,
        maxLength: 2,
      }),
    )
    .map(([matrix, [time], depots, requests]) =>
      port(
        matrix,
        time,
        depots,
        requests.map((fields, index) => request(9 - index, ...fields)),
      ),
    ),
  awkward: {
    "one point, and idle trucks": port([[0.5]], 0, [0, 0, 0], [request(1, 40, 0, false, 0, false)]),
    "two containers that interleave, and a third": port(
      road,
      3,
      [1],
      [request(1, 20, 1, true, 2, false), request(2, 20, 1, false, 3, true), request(3, 40, 3, true, 1, true)],
    ),
    "two containers that both keep the trailer": port(
      road,
      3,
      [1],
      [request(1, 20, 1, false, 3, true), request(2, 20, 1, false, 3, true)],
    ),
  },
  *everySolution({ travelTimes, trucks, requests }) {
    const handlings = requests.flatMap(({ id, pickup, drop }) =>
      [pickup, drop].map(({ point, action }) => ({ point, action, request: id })),
    );
    for (const deal of everyDeal(handlings, trucks.length)) {
      yield {
        routes: trucks.map(({ id, depot }, truck) => ({ truck: id, steps: stepsFor(deal[truck], depot, travelTimes) })),
      };
    }
  },
  breakages: {
    "a truck that does not exist": {
      message: /there is no truck 999/,
      change: (_, { routes }) => ({ routes: routes.with(0, { ...routes[0], truck: 999 }) }),
    },
    "a route given twice": {
      message: /request \d+ is picked up 2 times/,
      change: (_, { routes }) => ({ routes: [...routes, routes[0]] }),
    },
    "a route left out": { message: /is never picked up/, change: (_, { routes }) => ({ routes: routes.slice(1) }) },
    "a route without its end": { message: /does not end with STOP/, change: without("STOP") },
    "a container without a trailer": { message: /has no trailer/, change: without("PICKUP_TRAILER") },
    "a trailer that is kept": { message: /(still|already) has a trailer/, change: without("DROP_TRAILER") },
    "a step at another point": {
      message: /it belongs at point/,
      change: changeSteps((steps, { travelTimes }) =>
        travelTimes.length > 1 ? steps.with(0, { ...steps[0], point: steps[0].point === 0 ? 1 : 0 }) : undefined,
      ),
    },
  },
});
