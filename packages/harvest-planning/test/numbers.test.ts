import { range } from "@opt/core";
import { expect, test } from "vitest";
import { generate, parse, parseSolution, solve, validate } from "../src/index.js";

const solved = (instance, options = {}) => solve(instance, { iterations: 100_000, threads: 1, ...options });

test.each(["auto", "ilp", "cp"])("%s finds the one unit more in a day of nine million", async (method) => {
  const instance = parse("3 8999997 9000004\n4500000 2 4\n4500000 1 3\n4500001 2 4\n");
  expect(await solved(instance, { method })).toMatchObject({ status: "optimal", objective: [9000001, 0] });
});

test.each(["auto", "ilp", "cp"])("%s levels yields of millions to the hundredth", async (method) => {
  const instance = parse("4 0 6000015\n3000000.08 2 3\n3000000.05 2 3\n3000000.04 2 4\n3000000.08 1 2\n");
  expect(await solved(instance, { method })).toMatchObject({ status: "optimal", objective: [12000000.25, 0.01] });
});

test("the validator's yield and spread are exact on decimals", () => {
  const instance = parse("3 0 1e12\n0.1 1 1\n500000000000.7 1 1\n500000000000.79 2 2\n");
  const solution = parseSolution(instance, "3\n1 1\n2 1\n3 2\n");
  expect(validate(instance, solution).objective).toEqual([1000000000001.59, 0.01]);
});

test("the bound knows that yields in thousands cannot fill the last 999 of a day", async () => {
  const instance = parse("3 1 2999\n1000 1 1\n1000 1 1\n1000 1 1\n");
  expect(await solved(instance, { method: "greedy" })).toMatchObject({ status: "optimal", bound: 2000 });
});

test("a vast field does not keep open the days on which too little is ripe", async () => {
  const instance = parse("2 10 1e12\n9 1 1\n1e12 5 5\n");
  expect(await solved(instance, { method: "greedy" })).toMatchObject({ status: "optimal", bound: 1e12 });
});

const crowdedOut = {
  minLoad: 3e8,
  maxLoad: 1e9,
  fields: range(40).flatMap((day) => [7, 1e9, 8, 9].map((amount) => ({ yield: amount, firstDay: day, lastDay: day }))),
};

test("greedy lets no small fields keep out the one that fills the day", async () => {
  expect((await solved(crowdedOut, { method: "greedy" })).objective).toEqual([40e9, 0]);
});

test("a move opens a day for a field that fills it, among many small ones", async () => {
  const initial = { harvests: [] };
  const fields = [...range(30).map((day) => ({ yield: 1, firstDay: 0, lastDay: 39 + day })), ...crowdedOut.fields];
  const { objective } = await solved({ ...crowdedOut, fields }, { method: "hill-climbing", iterations: 500, initial });
  expect(objective[0]).toBeGreaterThan(25e9);
});

test("a vast field does not spoil the search for the other days", async () => {
  const { fields } = generate({ size: "medium" });
  const plain = { minLoad: 450, maxLoad: 1e9, fields };
  const vast = { ...plain, fields: [...fields, { yield: 1e9, firstDay: 1e6, lastDay: 1e6 }] };
  const yieldOf = async (instance) => (await solved(instance, { iterations: 1500 })).objective[0];
  expect((await yieldOf(vast)) - 1e9).toBeGreaterThan(0.995 * (await yieldOf(plain)));
});
