import { exceeds, Random, range } from "@opt/core";
import { describe, expect, test } from "vitest";
import { solve, validate } from "../src/index.js";
import { Beam } from "../src/solvers/auto/beam.js";
import { proveByNgPaths } from "../src/solvers/auto/proof.js";
import { assignmentDuals } from "../src/solvers/bounds/duals.js";
import { prepare } from "../src/solvers/prepare.js";
import { Precedences } from "../src/solvers/state/windows.js";
import { plantedInstance } from "./planted.js";

const SEEDS = process.env.OPT_TEST_LONG ? 200 : 20;

const changed = ({ customers, travelTimes }, { travel = (time) => time, scale = 1, shift = 0, ...rules }) => ({
  customers: customers.map(({ earliest, latest, serviceTime }) => ({
    earliest: earliest * scale + shift,
    latest: latest * scale + shift,
    serviceTime: serviceTime * scale,
  })),
  travelTimes: travelTimes.map((row, from) => row.map((time, to) => travel(time * scale, from, to))),
  ...rules,
});

const kinds = {
  "whole times": {},
  "no way back": { return: "no" },
  "times with all their digits": { scale: Math.SQRT1_2 / 100, travel: (time) => time * 0.97 },
  "times of many ticks": { scale: 1009, travel: (time, from, to) => Math.max(0, time - ((from * to) % 50)) },
  "huge times": { scale: 1e9, travel: (time, from, to) => Math.max(0, time - ((from * to) % 3)) },
  "Unix times": { shift: 1.7e9, start: 1.7e9 },
  "windows long after the start": { shift: 1e6 },
  "many zeros": { travel: (time) => (time < 40 ? 0 : time) },
};

/** The best tour and the runner-up, by trying every order. */
function bestTwo({ customers, travelTimes, start = 0, return: returns }) {
  let found = [];
  (function extend(tour, clock, travel) {
    const last = tour.at(-1) ?? 0;
    if (travel >= (found[1]?.travel ?? Infinity)) return;
    if (tour.length === customers.length) {
      const total = travel + (returns === "no" ? 0 : travelTimes[last][0]);
      if (total < Infinity && found.every((other) => other.travel !== total))
        found = [...found, { tour, travel: total }].sort((one, other) => one.travel - other.travel).slice(0, 2);
    }
    for (const [index, { earliest, latest, serviceTime }] of customers.entries()) {
      const time = travelTimes[last][index + 1];
      if (!tour.includes(index + 1) && !exceeds(clock + time, latest))
        extend([...tour, index + 1], Math.max(clock + time, earliest) + serviceTime, travel + time);
    }
  })([], start, 0);
  return found;
}

/** Runs the proof from a tour, with beams of at most `widest`, and keeps every bound that it claims. */
async function proveFrom(instance, tour, widest) {
  let best = { solution: { tour }, objective: validate(instance, { tour }).objective };
  const bounds = [0];
  const search = {
    best: () => best,
    next: () => bounds.at(-1) < best.objective[0],
    withinTimeLimit: () => true,
    progress: () => 0,
    phase: () => search,
    proveBound: ([bound]) => bounds.push(Math.max(bound, bounds.at(-1))),
    offer(candidate) {
      const { objective } = validate(instance, candidate.solution());
      if (objective[0] < best.objective[0]) best = { solution: candidate.solution(), objective };
    },
  };
  const data = prepare(instance);
  const precedences = new Precedences(data);
  const duals = await assignmentDuals(data, precedences.allows, search);
  // The proof has nothing to do where the duals settle it.
  bounds.push(duals.total);
  const beam = new Beam(data, precedences, duals);
  const sweep = (width, ...rest) => (widest ? beam.sweep(Math.min(width, widest), ...rest) : {});
  await proveByNgPaths(data, precedences, duals, { sweep }, search);
  return { bound: bounds.at(-1), travel: best.objective[0] };
}

describe.each(Object.entries(kinds))("on %s", (_, change) => {
  test("from the runner-up no bound passes the optimum, and a beam with room finds it", async () => {
    let closed = 0;
    for (const seed of range(SEEDS)) {
      const random = new Random(seed);
      const [reach, matrix] = [random.pick([80, 150, 400]), random.pick(["plane", "random"])];
      const shape = { count: 8, reach, matrix, exact: random.pick([0, 0.3]), closed: random.pick([0, 0.3]), seed };
      const instance = changed(plantedInstance(shape).instance, change);
      const [optimum, runnerUp = optimum] = bestTwo(instance);
      for (const widest of [0, 1, Infinity]) {
        const { bound, travel } = await proveFrom(instance, runnerUp.tour, widest);
        expect(exceeds(bound, optimum.travel), `seed ${seed}, width ${widest}`).toBe(false);
        if (widest === Infinity && !exceeds(travel, optimum.travel) && bound >= (1 - 1e-9) * travel) closed++;
      }
    }
    // A long cycle that takes no time makes the relaxation give up.
    expect(closed).toBeGreaterThan(0.9 * SEEDS);
  });
});

test("where paths forget most customers, the bounds still agree with plain dynamic programming", async () => {
  for (const seed of range(SEEDS)) {
    const { instance, tour } = plantedInstance({ count: 24, reach: 300, matrix: seed % 3 ? "plane" : "random", seed });
    const data = prepare(instance);
    const endless = { next: () => true, progress: () => 0 };
    const plain = await new Beam(data, new Precedences(data)).sweep(30_000, { upperBound: Infinity }, endless);
    const [optimum] = validate(instance, plain.solution).objective;
    expect(plain.isComplete).toBe(true);
    expect((await proveFrom(instance, tour, 2)).bound).toBeLessThanOrEqual(optimum);
    expect(await proveFrom(instance, tour, Infinity)).toEqual({ bound: optimum, travel: optimum });
  }
});

test("auto proves a tour in windows too wide for the plain beam", async () => {
  const { instance } = plantedInstance({ count: 50, reach: 700 });
  const { status, provedBy } = await solve(instance, { iterations: 40_000, threads: 1, seed: 1 });
  expect(status).toBe("optimal");
  expect(String(provedBy)).toMatch(/ng-path/);
});
