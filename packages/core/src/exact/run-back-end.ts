import { startBackEnd } from "#platform";
import { SolverError } from "../errors.js";
import { now } from "../search/clock.js";
import type { Search } from "../search/solver.js";
import type { Reply, Request } from "./protocol.js";

const POLL_MS = 10;
/** How long a back end may take to hand in its solution after it is told to stop, before it is killed. */
const GRACE_MS = 150;

/** Runs a request to its end, or to the end of the search's time. `onReply` sees every reply. */
export async function runBackEnd<Solution>(
  request: Request,
  search: Search<Solution>,
  onReply: (reply: Reply) => void,
): Promise<Reply["end"]> {
  const inbox: Reply[] = [];
  let wake = (): void => {};
  const run = await startBackEnd(request, (reply) => {
    inbox.push(reply);
    wake();
  });
  let killAt = Infinity;
  try {
    while (now() < killAt) {
      await new Promise<void>((resolve) => {
        wake = resolve;
        setTimeout(resolve, POLL_MS);
      });
      for (const reply of inbox.splice(0)) {
        if (reply.end === "failed") throw new SolverError(reply.failure);
        onReply(reply);
        if (reply.end) return reply.end;
      }
      if (killAt < Infinity || ((await search.breathe()) && search.secondsLeft() > 0)) continue;
      run.interrupt();
      killAt = Math.min(now(), request.deadline) + GRACE_MS;
    }
    return "stopped";
  } finally {
    run.kill();
  }
}
