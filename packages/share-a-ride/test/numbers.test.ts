import { expect, test } from "vitest";
import { parse, solve } from "../src/index.js";

test("a passenger without a direct road is named", async () => {
  expect(await solve(parse("1 0 1  5  0 1 1  1 0 inf  1 1 0"), { iterations: 10 })).toMatchObject({
    status: "infeasible",
    reason: "passenger 1 must ride straight from point 1 to point 2, and there is no such road",
  });
});

test.each(["auto", "ilp", "cp"])("%s fits parcels of 0.1 and 0.2 into 0.3, on the only roads", async (method) => {
  const ring = [0, 1, 2, 3, 4].map((from) => [0, 1, 2, 3, 4].map((to) => (to === (from + 1) % 5 ? 0.1 : Infinity)));
  const taxi = (capacity) => ({
    passengerCount: 0,
    parcelSizes: [0.1, 0.2],
    taxiCapacities: [capacity],
    distances: ring,
  });
  const options = { method, iterations: 100_000 };
  expect(await solve(taxi(0.3), options)).toMatchObject({ status: "optimal", objective: [0.5] });
  expect(await solve(taxi(0.2999999), options)).toMatchObject({ status: "infeasible" });
});
