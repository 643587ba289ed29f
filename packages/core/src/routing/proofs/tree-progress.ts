import type { Search } from "../../search/solver.js";

/** No tree is given up before this share of its budget is spent. */
const TRIAL_SHARE = 0.4;
/** It is given up when it seems to need this many times its budget. The estimate is rough, and at first too high. */
const HOPELESS_FACTOR = 30;

/** The share of a search tree that is done, if all children of a node were of one size (Kilby and others, 2006). */
export class TreeProgress {
  private done = 0;
  /** For each node on the path: its share of the tree, and what was done before it. */
  private readonly path = [{ share: 1, before: 0 }];
  private startedAt: number | undefined;

  constructor(private readonly search: Pick<Search<unknown>, "progress">) {}

  descend(childCount: number): void {
    this.startedAt ??= this.search.progress();
    this.path.push({ share: this.path[this.path.length - 1].share / childCount, before: this.done });
  }

  ascend(): void {
    const { share, before } = this.path.pop() ?? this.path[0];
    this.done = before + share;
  }

  isHopeless(): boolean {
    const spent = this.startedAt === undefined ? 0 : (this.search.progress() - this.startedAt) / (1 - this.startedAt);
    return spent > TRIAL_SHARE && spent > HOPELESS_FACTOR * this.done;
  }
}
