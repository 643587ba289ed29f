// What experiments and workers call things in Redis.
import { version } from "../../package.json";

export const PREFIX = "opt";

/** Another version may read a rule otherwise, or find another answer from the same seed, so each has its own queues. */
export const OWN_QUEUE: string = `runs-v${version}`;

/** That of the first release, whose experiments and workers know of no other. */
export const UNVERSIONED_QUEUE = "runs-1";

/** An external solver has a queue of its own, so that only workers that were given its command take its runs. */
export function queueName(external: string | undefined, builtIn: string = OWN_QUEUE): string {
  if (external === undefined) return builtIn;
  return `${builtIn}${builtIn === UNVERSIONED_QUEUE ? "-" : "_"}${Buffer.from(external).toString("hex")}`;
}

/** Whose queue this is, in words. */
export function releaseOf(queue: string): string {
  const named = /^runs-v([^_]+)/.exec(queue);
  return named ? `opt ${named[1]}` : "an earlier opt";
}

export const instanceKey = (hash: string): string => `${PREFIX}:instance:${hash}`;

/** How long instances and uncollected answers stay. BullMQ has no timer: it drops old answers only as it adds a new one. */
export const KEPT_SECONDS: number = 7 * 24 * 3600;
