import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { OWN_QUEUE } from "../src/queue/names.js";
import { hardExams } from "./graphs.js";
import { canRun, example, IS_POSIX, launch, until, workspace } from "./opt.js";

const PASSWORD = "s3cret-word";
const urlAt = (port, password = PASSWORD) => `redis://:${password}@127.0.0.1:${port}`;

/** A server on a free port of loopback that accepts connections and says nothing. */
async function silentServer() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return { server, port: server.address().port };
}

async function freePort() {
  const { server, port } = await silentServer();
  await once(server.close(), "close");
  return port;
}

async function startRedis(folder) {
  const port = await freePort();
  const flags = ["--port", `${port}`, "--bind", "127.0.0.1", "--requirepass", PASSWORD, "--save", ""];
  const { printed, child } = launch("redis-server", flags, { cwd: folder });
  await until(() => printed.stdout.includes("Ready to accept"));
  const client = new Redis(urlAt(port), { retryStrategy: () => null }).on("error", () => {});
  onTestFinished(() => client.disconnect());
  return { port, url: urlAt(port), client, child };
}

test("a Redis that is not there, or says nothing, is one clear line without the password", async () => {
  const { opt } = workspace({ "a.txt": hardExams(5) });
  const [closed, silent] = [await freePort(), (await silentServer()).port];
  for (const [words, message] of [
    [`worker --queue ${urlAt(closed)}`, `cannot use Redis at redis://127.0.0.1:${closed}: connect ECONNREFUSED`],
    [`experiment 13 a.txt --out out --queue ${urlAt(silent)}`, "no answer in 2 s"],
    [`worker --queue ${urlAt("port")}`, "--queue expects redis://"],
    [`worker --queu=${urlAt(closed)} --queue ${urlAt(closed)}`, "unknown option"],
  ]) {
    const { code, stderr } = await opt(words);
    expect(stderr).toMatch(/^opt: .*\n$/);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain(PASSWORD);
    expect(code).toBe(2);
  }
});

describe.runIf(IS_POSIX && canRun("redis-server"))("on a real Redis", () => {
  test("a wrong password is named, and not repeated", async () => {
    const { opt, folder } = workspace();
    const { code, stderr } = await opt(`worker --queue ${urlAt((await startRedis(folder)).port, "guess-word")}`);
    expect([code, stderr.includes("WRONGPASS"), stderr.includes("guess-word")]).toEqual([2, true, false]);
  });

  test("two workers, one of them killed in a run, give the table of an undisturbed experiment", async () => {
    const { opt, start, read, folder } = workspace({ "a.txt": hardExams(70), "b.txt": hardExams(80) });
    const { url, client } = await startRedis(folder);
    const command = "experiment 13 a.txt b.txt --methods sa,ga --runs 3 --iterations 1500 --out";
    await opt(`${command} calm`);

    // The workers have folders of their own: all that they need comes through Redis.
    const startWorker = () => workspace().start(`worker --queue ${url} --jobs 1`);
    const victim = startWorker();
    const experiment = start(`${command} spread --queue ${url}`);
    await until(async () => {
      victim.child.kill("SIGSTOP");
      const holdsARun = (await client.llen(`opt:${OWN_QUEUE}:active`)) > 0;
      return holdsARun || !victim.child.kill("SIGCONT");
    });
    victim.child.kill("SIGKILL");
    startWorker();

    expect((await experiment.ended).code).toBe(0);
    expect(read("spread/runs.jsonl").trim().split("\n")).toHaveLength(12);
    expect(read("spread/table.csv")).toBe(read("calm/table.csv"));
    expect(JSON.stringify(await client.xrange(`opt:${OWN_QUEUE}:events`, "-", "+"))).toContain("stalled");
    expect(read("spread/report.html") + read("spread/runs.jsonl")).not.toContain(PASSWORD);
  });

  /** Stands in for a worker of another build, and lists the runs that it is given. */
  function foreignWorker(queue, port, db, delivery) {
    const taken = [];
    const connection = { host: "127.0.0.1", port, password: PASSWORD, db };
    const worker = new Worker(queue, async (job) => taken.push(job.data) && delivery, { connection, prefix: "opt" });
    worker.on("error", () => {});
    onTestFinished(() => worker.close(true));
    return taken;
  }
  const ONE_RUN = "experiment 13 a.txt --out out --methods greedy --runs 1 --queue";

  test("workers of another version or database get no run, and are named; so are the first release's runs", async () => {
    const { opt, start, folder } = workspace({ "a.txt": hardExams(5) });
    const { url, port, client } = await startRedis(folder);
    const taken = [
      foreignWorker("runs-1", port, 3),
      foreignWorker("runs-v9.0.0", port, 3),
      foreignWorker(OWN_QUEUE, port, 0),
    ];
    await until(async () => (await client.client("LIST")).match(/name=opt:/g).length === 3);
    const experiment = start(`${ONE_RUN} ${url}/3`);
    await until(() => experiment.printed.stderr.endsWith("\n"));
    for (const part of [
      `--queue redis://127.0.0.1:${port}/3\``,
      "version (an earlier opt)",
      "version (opt 9.0.0)",
      "database 0, not 3",
    ])
      expect(experiment.printed.stderr).toContain(part);

    start(`worker --queue ${url}/3`);
    expect((await experiment.ended).code).toBe(0);
    expect(taken.flat()).toEqual([]);
    expect(await opt(`worker --queue ${url}/99`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/\/99: .*out of range/),
    });

    const released = new Queue("runs-1", { connection: client, prefix: "opt" }).on("error", () => {});
    await released.add("run", {});
    const { printed } = start(`worker --queue ${url}`);
    await until(() => printed.stderr.includes("runs of another version (an earlier opt) are waiting"));
    expect(await released.getWaitingCount()).toBe(1);
  });

  test("a worker with another version of the problem's package is named", async () => {
    const { opt, folder } = workspace({ "a.txt": hardExams(5) });
    const { url, port } = await startRedis(folder);
    const origin = { versions: "@opt/exam-timetabling 9.0.0, Node 20.19.0", machine: "any" };
    foreignWorker(OWN_QUEUE, port, 0, { status: "unknown", seconds: 0, origin });
    expect((await opt(`${ONE_RUN} ${url}`)).stderr).toContain(
      "a worker has other versions (@opt/exam-timetabling 9.0.0)",
    );
  });

  test("an experiment and a worker both tell of a frozen Redis, and go on when it answers", async () => {
    const { start, folder } = workspace({ "a.txt": hardExams(5) });
    const { url, client, child } = await startRedis(folder);
    const [experiment, worker] = [start(`${ONE_RUN} ${url}`), start(`worker --queue ${url}/1`)];
    await until(
      async () => worker.printed.stderr.includes("taking runs") && (await client.exists(`opt:${OWN_QUEUE}:wait`)),
    );
    child.kill("SIGSTOP");
    await until(() => [experiment, worker].every(({ printed }) => printed.stderr.includes("has not answered for 3 s")));
    child.kill("SIGCONT");
    await until(() => worker.printed.stderr.includes("/1 answers again"));
    start(`worker --queue ${url}`);
    expect((await experiment.ended).code).toBe(0);
  });

  test("a command never travels: only a worker that was given the external solver runs it, with its own command", async () => {
    const { start, read, path, folder } = workspace({ "a.txt": readFileSync(example("bounded-bin-packing")) });
    const { url, client } = await startRedis(folder);
    const monitor = await client.monitor();
    onTestFinished(() => monitor.disconnect());
    const traffic = [];
    monitor.on("monitor", (_, words) => traffic.push(words.join(" ")));

    start(`worker --queue ${url}`);
    const flags = `experiment 15 a.txt --out out --methods greedy --runs 1 --queue ${url} --external`.split(" ");
    const experiment = start([...flags, "mine=touch travelled"]);
    await until(() => experiment.printed.stderr.includes("--external mine=COMMAND"));
    start([
      "worker",
      "--queue",
      url,
      "--external",
      `mine=cat '${example("bounded-bin-packing", "example.solution.txt")}'`,
    ]);

    expect((await experiment.ended).code).toBe(0);
    expect(read("out/table.csv")).toMatch(/,27,27,27,-,[^,]*mine,/);
    expect(traffic.join()).toContain("mine");
    expect(traffic.join()).not.toContain("travelled");
    expect(existsSync(path("travelled"))).toBe(false);
  });
});
