import type { Redis } from "ioredis";
import { warn } from "../terminal/status-line.js";
import { addressOf } from "./redis.js";

/** How long Redis may be silent before the user is told. */
const PATIENCE_SECONDS = 3;

/**
 * Pings Redis every second, until the returned function is called: a frozen server keeps its connections open, so
 * nothing else fails. `onSilence` is told how long the answer has been due.
 */
export function startHeartbeat(redis: Redis, url: URL, onSilence?: (seconds: number) => void): () => void {
  // A connection of its own, on which no ping waits behind the upload of an instance.
  const probe = redis.duplicate().on("error", () => {});
  // Counted in ticks, so that a pause of this process is not blamed on Redis.
  let seconds = 0;
  let isDue = false;

  function onAnswer(): void {
    if (seconds >= PATIENCE_SECONDS) warn(`Redis at ${addressOf(url)} answers again`);
    [seconds, isDue] = [0, false];
  }

  const timer = setInterval(() => {
    if (isDue) {
      if (++seconds === PATIENCE_SECONDS) warn(`Redis at ${addressOf(url)} has not answered for ${seconds} s; waiting`);
      onSilence?.(seconds);
    } else {
      isDue = true;
      probe.ping().then(onAnswer, onAnswer);
    }
  }, 1000);
  return () => {
    clearInterval(timer);
    seconds = 0;
    probe.disconnect();
  };
}
