import { InputError } from "@opt/core";
import { Redis } from "ioredis";

const CONNECT_MS = 2000;
const RECONNECT_MS = 500;

/** The server and its database, without the user and the password. */
export function addressOf(url: URL): string {
  const database = Number(url.pathname.slice(1) || url.searchParams.get("db"));
  return `${url.protocol}//${url.hostname}:${url.port || 6379}${database ? `/${database}` : ""}`;
}

/** An error's message, with no password in it. */
export function causeOf(error: unknown, url: URL): string {
  const { message, code } = error as NodeJS.ErrnoException;
  const secrets = [url.password, new URLSearchParams(`p=${url.password}`).get("p"), url.searchParams.get("password")];
  return secrets.reduce<string>(
    (text, secret) => (secret ? text.replaceAll(secret, "***") : text),
    message || `${code}`,
  );
}

/** Fails at once if Redis cannot be reached. Later, a lost connection is sought again for as long as the client lives. */
export async function connectTo(url: URL): Promise<Redis> {
  let wasReady = false;
  let firstError: unknown;
  let timer: NodeJS.Timeout | undefined;
  let redis: Redis | undefined;
  try {
    redis = new Redis(url.href, {
      lazyConnect: true,
      connectTimeout: CONNECT_MS,
      disconnectTimeout: 100,
      // BullMQ's workers require that a command waits for the connection instead of failing.
      maxRetriesPerRequest: null,
      retryStrategy: () => (wasReady ? RECONNECT_MS : null),
    });
    redis.on("error", (error) => {
      firstError ??= error;
    });
    const silence = new Promise((_, reject) => {
      timer = setTimeout(reject, CONNECT_MS, new Error(`no answer in ${CONNECT_MS / 1000} s`));
    });
    await Promise.race([redis.connect(), silence]);
    if (firstError) throw firstError;
    wasReady = true;
    return redis;
  } catch (error) {
    redis?.disconnect();
    throw new InputError(`cannot use Redis at ${addressOf(url)}: ${causeOf(firstError ?? error, url)}`);
  } finally {
    clearTimeout(timer);
  }
}
