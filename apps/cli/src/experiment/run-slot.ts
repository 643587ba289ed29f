import { type ChildProcess, fork } from "node:child_process";
import { DEFAULT_EXTERNAL_SECONDS, killGroup } from "./external.js";
import { type Delivery, type Order, withGrace } from "./orders.js";
import type { Assignment, Notice } from "./run-process.js";

/** A process that has not answered this long after its run's limit is stuck, and is killed. */
const STUCK_SECONDS = 2;

/** A process that does one run at a time. It is kept between runs, with its instance, and replaced when it fails. */
export class RunSlot {
  private child: ChildProcess | undefined;
  private loadedKey: string | undefined;
  /** The process group of an external solver that is running. */
  private group: number | undefined;

  async run(order: Order, loadInstance: () => Promise<Uint8Array>, command?: string): Promise<Delivery> {
    const key = JSON.stringify([order.problem, order.instanceHash, order.rules]);
    if (!this.child?.connected) this.start();
    const instanceBytes = key === this.loadedKey ? undefined : await loadInstance();
    this.loadedKey = key;
    const delivery = await this.converse({ order, instanceBytes, command });
    this.group = undefined;
    // After a crash, nothing that the process holds is trusted.
    if (delivery.status === "crashed" && !delivery.origin) this.kill();
    return delivery;
  }

  kill(): void {
    killGroup(this.group);
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private start(): void {
    this.loadedKey = undefined;
    this.child = fork(new URL("./run-process.js", import.meta.url), {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      // Out of the terminal's reach: Ctrl-C must not look like a crash of the run. On Windows it also lets the process
      // outlive a killed parent for long enough to end its external solver.
      detached: true,
    }).on("error", () => {});
  }

  private converse(assignment: Assignment): Promise<Delivery> {
    const { child } = this;
    const limit = assignment.order.time ?? (assignment.command === undefined ? undefined : DEFAULT_EXTERNAL_SECONDS);
    let startedAt = performance.now();
    let watchdog: NodeJS.Timeout | undefined;

    return new Promise((resolve) => {
      const end = (delivery: Delivery): void => {
        clearTimeout(watchdog);
        child?.off("message", onNotice).off("exit", onExit).off("error", onError);
        resolve(delivery);
      };
      const fail = (status: "crashed" | "overran", reason: string): void => {
        this.kill();
        end({ status, reason, seconds: (performance.now() - startedAt) / 1000 });
      };
      const onError = (error: Error): void => fail("crashed", `its process failed: ${error.message}`);
      const onExit = (code: number | null, signal: string | null): void =>
        fail("crashed", `its process ended with ${signal ?? `exit code ${code}`}`);
      const onNotice = (notice: Notice): void => {
        if ("delivery" in notice) {
          end(notice.delivery);
          return;
        }
        startedAt = performance.now();
        this.group = notice.group;
        if (limit === undefined) return;
        const onStuck = (): void => fail("overran", `it was still running after its ${limit} s`);
        watchdog = setTimeout(onStuck, 1000 * (withGrace(limit) + STUCK_SECONDS));
      };
      if (child) child.on("message", onNotice).on("exit", onExit).on("error", onError).send(assignment);
      else fail("crashed", "its process was ended");
    });
  }
}
