import { startBackEnd } from "#platform";
import { SolverError } from "../errors.js";
import { now } from "../search/clock.js";
import type { Search } from "../search/solver.js";
import type { Reply, Request } from "./protocol.js";

const POLL_MS = 10;
/** How long a back end may take to end after it is told to stop, before it is killed. */
const GRACE_MS = 150;
/** The same for one that would take its solution with it. */
const WITHHOLDING_GRACE_MS = 5000;
/** The share of its time by which such a one may also pass the deadline. A time limit is kept within 10%. */
const OVERRUN = 0.08;

/**
 * Runs a request to its end, or to the end of the search's time. `onReply` sees every reply. A back end that dies has
 * "stopped" if the search has a solution, and is a `SolverError` otherwise.
 */
export async function runBackEnd<Solution>(
  request: Request,
  search: Search<Solution>,
  onReply: (reply: Reply) => void,
): Promise<Reply["end"]> {
  const latestEnd = request.deadline + OVERRUN * Math.max(0, request.deadline - now()) + GRACE_MS;
  const inbox: Reply[] = [];
  let wake = (): void => {};
  const run = await startBackEnd(request, (reply) => {
    inbox.push(reply);
    wake();
  });
  let stoppedAt = Infinity;
  let withholds = false;
  const killAt = (): number =>
    withholds
      ? Math.min(stoppedAt + WITHHOLDING_GRACE_MS, latestEnd)
      : Math.min(stoppedAt, request.deadline) + GRACE_MS;
  try {
    // One more wait follows the time to kill, since a busy caller may not have read what was sent before it.
    for (let isLastWait = false; ; isLastWait = now() >= killAt()) {
      if (inbox.length === 0) {
        await new Promise<void>((resolve) => {
          wake = resolve;
          setTimeout(resolve, POLL_MS);
        });
      }
      for (const reply of inbox.splice(0)) {
        if (reply.end === "failed") return keepBest(search, reply);
        withholds ||= reply.withholds === true;
        onReply(reply);
        if (reply.end) return reply.end;
      }
      if (isLastWait) return "stopped";
      if (stoppedAt < Infinity || ((await search.withinTimeLimit()) && search.secondsLeft() > 0)) continue;
      run.interrupt();
      stoppedAt = now();
    }
  } finally {
    run.kill();
  }
}

function keepBest<Solution>(
  search: Search<Solution>,
  { failure = "the back end failed", isMissing }: Reply,
): "stopped" {
  if (isMissing || !search.best()) throw new SolverError(failure);
  search.reportFailure(failure);
  return "stopped";
}
