// The members' names of the first release.

export abstract class ReleasedFlowNetwork {
  abstract addCapacity(arc: number, extraCapacity: number): void;
  abstract maxFlow(withinTimeLimit: () => boolean | Promise<boolean>): Promise<boolean>;

  /** @deprecated Use `addCapacity`. */
  widen(arc: number, extraCapacity: number): void {
    this.addCapacity(arc, extraCapacity);
  }
  /** @deprecated Use `maxFlow`. */
  maximise(withinTimeLimit: () => boolean | Promise<boolean>): Promise<boolean> {
    return this.maxFlow(withinTimeLimit);
  }
}
