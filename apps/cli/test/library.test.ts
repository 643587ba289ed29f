import { InputError, SolverError } from "@opt/core";
import { runExperiment } from "@opt/core/experiment";
import { parse, problem, solve, validate } from "@opt/exam-timetabling";
import { problem as roads } from "@opt/maintenance-routing";
import { problem as postmen } from "@opt/minmax-vrp";
import { expect, test } from "vitest";
import { hardExams } from "./graphs.js";
import { backEndProcesses, until } from "./opt.js";

const instance = parse(hardExams(90));
const ENDLESS = 1e12;

test.each(["auto", "sa", "ga"])("%s on threads gives the same answer every time", async (method) => {
  let threads = 0;
  const count = () => threads++;
  process.on("worker", count);
  const options = { method, iterations: 1500, threads: 3, seed: 9 };
  const [first, second] = [await solve(instance, options), await solve(instance, options)];
  process.off("worker", count);
  expect(threads).toBe(4);
  expect(second.solution).toEqual(first.solution);
  expect(second.iterations).toBe(first.iterations);
  expect(first.iterations).toBeGreaterThan(2 * 1500);
});

test("a search leaves the event loop running, and a signal stops it with the best so far", async () => {
  const controller = new AbortController();
  const seen = [];
  setTimeout(() => controller.abort(), 100);
  const result = await solve(instance, {
    iterations: ENDLESS,
    threads: 2,
    signal: controller.signal,
    onProgress: (progress) => seen.push(progress),
  });
  expect(result.status).toBe("feasible");
  expect(seen.at(-1).objective).toEqual(result.objective);
  expect(result.trace.at(-1).objective).toEqual(result.objective);
});

test.each(["ilp", "cp"])("a signal stops %s, which keeps its warm start", async (method) => {
  const { solution: initial } = await solve(instance, { method: "greedy" });
  const result = await solve(instance, { method, initial, iterations: ENDLESS, signal: AbortSignal.timeout(500) });
  expect(result.status).toBe("feasible");
});

test.each([
  ["ilp", "HiGHS"],
  ["cp", "CP-SAT"],
])("a crash of %s's back end is a clear error", async (method, name) => {
  await until(() => backEndProcesses().length === 0);
  const solving = solve(instance, { method, iterations: ENDLESS }).catch((error) => error);
  await until(() => backEndProcesses().length === 1);
  process.kill(backEndProcesses()[0], "SIGKILL");
  expect(await solving).toBeInstanceOf(SolverError);
  expect((await solving).message).toMatch(new RegExp(`^${name} (crashed|could not be run)`));
});

test.each(["ilp", "cp"])("%s refuses a model that is too large, with its size", async (method) => {
  const result = await solve(problem.generate({ size: "max" }), { method });
  expect(result).toMatchObject({
    status: "unknown",
    reason: expect.stringMatching(/too large: it needs about [\d,]+ variables/),
  });
});

test("ilp proves an optimum whose numbers have more digits than HiGHS can tell apart", async () => {
  const { technicianCount, serviceTimes, travelTimes } = roads.generate({ size: "tiny" });
  for (const scale of [100, 1e6, 1e8]) {
    const scaled = (row) => row.map((time, index) => time * scale + (time > 0 ? index % 3 : 0));
    const large = { technicianCount, serviceTimes: scaled(serviceTimes), travelTimes: travelTimes.map(scaled) };
    const { objective } = await roads.solve(large, { method: "cp", iterations: 100_000 });
    expect(await roads.solve(large, { method: "ilp", iterations: 100_000 })).toMatchObject({
      status: "optimal",
      objective,
    });
  }
});

test("a key that is a near miss of a rule or a field is refused, and any other is the user's own", async () => {
  const round = postmen.generate({ size: "tiny" });
  const misspelt = postmen.solve({ ...round, retrun: "yes" });
  await expect(misspelt).rejects.toThrow('instance.retrun: there is no such field; did you mean "return"?');
  expect(() => postmen.parse(postmen.example.instance, { rule: {} })).toThrow('did you mean "rules"?');
  expect(() => postmen.parse(postmen.example.instance, { return: "yes" })).toThrow("a rule goes into options.rules");
  expect((await postmen.solve({ ...round, comment: "mine" }, { iterations: 10 })).solution).toBeDefined();
});

const { solution: greedy } = await solve(instance, { method: "greedy" });
const mine = { name: "mine", run: (_, search) => void search.submit(greedy) };
const liar = {
  name: "liar",
  run: (_, search) => void search.offer({ objective: () => [99, 99], solution: () => greedy }),
};

test("a solver of one's own is run, and its claims are checked", async () => {
  expect(await solve(instance, { method: mine })).toMatchObject({
    method: "mine",
    objective: validate(instance, greedy).objective,
  });
  await expect(solve(instance, { method: liar })).rejects.toThrow("liar has a bug: it claims the objective 99,99");
});

test("an experiment takes solvers of one's own, and a crash does not stop it", async () => {
  const runs = await runExperiment(problem, {
    instances: { a: instance },
    methods: [liar, mine, "sa"],
    runs: 2,
    iterations: 10,
  });
  expect(runs.map(({ method, seed, status }) => `${method} ${seed} ${status}`)).toEqual([
    ...["liar 1 crashed", "liar 2 crashed", "mine 1 feasible", "mine 2 feasible", "sa 1 feasible", "sa 2 feasible"],
  ]);
});

test("an instance that was parsed as read-only is not walked again", () => {
  const promised = parse(hardExams(90), { readOnly: true });
  Object.defineProperty(promised, "conflicts", { get: () => expect.unreachable() });
  expect(problem.format(promised, greedy)).toBe(problem.format(instance, greedy));
});

test.each([
  [{ methods: ["magic"] }, 'has no method "magic"; it has auto,'],
  [{ instances: { a: { ...instance, roomSeats: [-1] } } }, "instance.roomSeats[0]: expected a number of at least 0"],
  [{ jobs: 0 }, "options.jobs: expected a whole number from 1"],
  [{ timelimit: 1 }, 'options.timelimit: there is no such field; did you mean "timeLimit"?'],
])("a mistake in the call of an experiment is refused before any run (%#)", async (options, message) => {
  await expect(runExperiment(problem, { instances: { a: instance }, ...options })).rejects.toThrow(message);
});

test.each([
  [{ time: 1 }, "options.time: there is no such option"],
  [{ timeLimit: -1 }, "options.timeLimit: expected a number from 0"],
  [{ method: "magic" }, 'has no method "magic"'],
  [{ method: "sa", parameters: { heat: 1 } }, 'sa has no parameter "heat"'],
])("the options %j are refused", async (options, message) => {
  await expect(solve(instance, options)).rejects.toThrow(InputError);
  await expect(solve(instance, options)).rejects.toThrow(message);
});
