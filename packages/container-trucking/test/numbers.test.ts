import { expect, test } from "vitest";
import { formatInstance, parse, parseSolution, solve, validate } from "../src/index.js";

/** The yard is the first point, and the only one with roads to the others. */
const port = (requests, fromYard = 1) => ({
  travelTimes: [
    [0, 1, fromYard],
    [1, 0, Infinity],
    [1, Infinity, 0],
  ],
  yard: { point: 0, time: 10 },
  trucks: [{ id: 1, depot: 1 }],
  requests: requests.map(([point, suffix], index) => ({
    id: index + 1,
    size: 20,
    pickup: { point, action: `PICKUP_CONTAINER${suffix}`, time: 0 },
    drop: { point, action: `DROP_CONTAINER${suffix}`, time: 0 },
  })),
});
const onTrailer = [[2, "_TRAILER"]];

test("a missing road is written as inf, and read back", () => {
  const text = formatInstance(port(onTrailer));
  expect(text).toContain("\n2 3 inf\n");
  expect(parse(text)).toMatchObject(port(onTrailer));
});

test("a step that no road leads to is refused", () => {
  const instance = port(onTrailer);
  const text = "ROUTES 1\nTRUCK 1\n3 PICKUP_CONTAINER_TRAILER 1\n3 DROP_CONTAINER_TRAILER 1\n2 STOP\n#";
  expect(validate(instance, parseSolution(instance, text)).violations).toEqual([
    "truck 1, step 1 (PICKUP_CONTAINER_TRAILER 1): there is no road from point 2 to point 3",
    "truck 1, step 3 (STOP): there is no road from point 3 to point 2",
  ]);
});

test.each(["auto", "ilp", "cp"])(
  "%s leads a truck without a trailer round a missing road, by the yard",
  async (method) => {
    const result = await solve(port(onTrailer), { method, iterations: 100_000 });
    expect(result).toMatchObject({ status: "optimal", objective: [44, 4] });
  },
);

test("the two actions at the yard travel its diagonal entry", async () => {
  const instance = port(onTrailer);
  instance.travelTimes[0][0] = 3;
  expect(await solve(instance, { iterations: 100 })).toMatchObject({ status: "optimal", objective: [50, 10] });
});

test("a point that is cut off is named with its request", async () => {
  const { status, reason } = await solve(port(onTrailer, Infinity), { iterations: 10 });
  expect([status, reason]).toEqual(["infeasible", expect.stringContaining("point 3 (the pickup of request 1)")]);
});

test.each(["auto", "ilp", "cp"])(
  "%s does not say infeasible where only changing an empty trailer helps",
  async (method) => {
    const instance = port([
      [1, ""],
      [2, ""],
    ]);
    const visit = (point, id) =>
      `1 PICKUP_TRAILER\n${point} PICKUP_CONTAINER ${id}\n${point} DROP_CONTAINER ${id}\n1 DROP_TRAILER`;
    const text = `ROUTES 1\nTRUCK 1\n${visit(2, 1)}\n${visit(3, 2)}\n2 STOP\n#`;
    expect(validate(instance, parseSolution(instance, text)).feasible).toBe(true);
    expect((await solve(instance, { method, iterations: 1000 })).status).not.toBe("infeasible");
  },
);
