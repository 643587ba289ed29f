// Finds out why nobody takes a queue's runs.
import type { Redis } from "ioredis";
import { OWN_QUEUE, PREFIX, queueName, releaseOf } from "./names.js";
import { addressOf } from "./redis.js";

/** BullMQ names a worker's connection after its queue. Its own count takes in the workers of every database. */
async function listWorkers(redis: Redis): Promise<{ queue: string; database: number }[]> {
  const clients = String(await redis.client("LIST")).matchAll(new RegExp(` name=${PREFIX}:(\\S+) .*? db=(\\d+)`, "g"));
  return Array.from(clients, ([, name, database]) => ({
    queue: Buffer.from(name, "base64").toString(),
    database: Number(database),
  }));
}

/** What to tell the user, unless a worker serves this method's queue. */
export async function explainWait(redis: Redis, url: URL, external: string | undefined): Promise<string | undefined> {
  // A hosted Redis may keep its list of clients to itself.
  const workers = await listWorkers(redis).catch(() => undefined);
  const [name, own] = [queueName(external), redis.options.db ?? 0];
  const isServed = workers
    ? workers.some(({ queue, database }) => queue === name && database === own)
    : (await redis.llen(`${PREFIX}:${name}:active`)) > 0;
  if (isServed) return undefined;

  const causes = (workers ?? []).flatMap(({ queue, database }) => {
    if (database !== own) return queue === name ? [`a worker is on database ${database}, not ${own}`] : [];
    if (releaseOf(queue) === releaseOf(OWN_QUEUE)) return [];
    return [`a worker is of another version (${releaseOf(queue)}), and gets no runs from ${releaseOf(OWN_QUEUE)}`];
  });
  const flag = external === undefined ? "" : ` --external ${external}=COMMAND`;
  const advice = `waiting for a worker: start \`opt worker --queue ${addressOf(url)}${flag}\``;
  return [advice, ...new Set(causes)].join("; ");
}
