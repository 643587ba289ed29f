// What differs between Node and a browser, for a browser: no threads, and HiGHS on the calling thread.
import { SolverError } from "../errors.js";
import { BackEndMissing, failureOf } from "../exact/protocol.js";
import { highsBackEnd } from "../ilp/highs.js";
import type * as Platform from "./node.js";

/** A message, because browsers hold nested timers back by 4 ms. */
export const yieldToEventLoop: typeof Platform.yieldToEventLoop = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(undefined);
  });

export const CLOCK_OFFSET: typeof Platform.CLOCK_OFFSET = 0;

export const countCores: typeof Platform.countCores = () => 1;

export const isAscii: typeof Platform.isAscii = (bytes) => {
  let seenBits = 0;
  for (let at = 0; at < bytes.length; at++) seenBits |= bytes[at];
  return seenBits < 0x80;
};

export const findThreads: typeof Platform.findThreads = () => undefined;

/** The loader of HiGHS names modules of Node, which would stop a bundler. So it is kept out of sight, and fetched. */
const HIGHS_FILE = "highs.mjs";

const solveOnHighs = highsBackEnd(async () => {
  const { href } = new URL(HIGHS_FILE, import.meta.url);
  return import(/* @vite-ignore */ /* webpackIgnore: true */ href).catch(() => {
    throw new BackEndMissing(`${href} is missing; copy highs.mjs and highs.wasm there from node_modules/highs/build`);
  });
});

export const startBackEnd: typeof Platform.startBackEnd = async (request, onReply) => {
  if (request.backEnd !== "highs") throw new SolverError("cp needs Node; in a browser, use ilp or a search");
  await solveOnHighs(request, onReply, () => false).catch((error: unknown) => onReply(failureOf("highs", error)));
  return { interrupt() {}, kill() {} };
};
