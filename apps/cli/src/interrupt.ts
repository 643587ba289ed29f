import { EXIT } from "./exit.js";

/** Under `npm start` one Ctrl-C arrives several times, so only a signal this much later is a second one. */
const ECHO_MS = 1000;

/** Fires on Ctrl-C, Ctrl-Break or SIGTERM, so that the command can hand in what it has. A second Ctrl-C ends it at once. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt = Infinity;
  const onSignal = (): void => {
    if (performance.now() > firstAt + ECHO_MS) process.exit(EXIT.interrupted);
    firstAt = Math.min(firstAt, performance.now());
    controller.abort();
  };
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal).on("SIGBREAK", onSignal);
  return controller.signal;
}
