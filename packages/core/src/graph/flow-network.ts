import { ReleasedFlowNetwork } from "./released-names.js";

/** Arcs looked at between two looks at the clock: about a millisecond. */
const WORK_PER_TIME_CHECK = 50_000;
const UNREACHED = -1;

/** Lets other work run, and says whether to go on: a search's `withinTimeLimit`. */
type WithinTimeLimit = () => boolean | Promise<boolean>;

/**
 * A network with whole capacities below 2^31, and a flow in it that Dinitz's algorithm (1970) makes maximal. The flow
 * is kept when an arc gains capacity, so the next run only adds what is new. Arc `a` has its reverse at `a ^ 1`.
 */
export class FlowNetwork extends ReleasedFlowNetwork {
  readonly source: number;
  readonly sink: number;
  private arcCount = 0;
  private readonly heads: Int32Array;
  private readonly room: Int32Array;
  /** The arcs, by the node that they leave. A node's places run from its `firstPlace` up to the next node's. */
  private leaving = new Int32Array(0);
  private readonly firstPlace: Int32Array;
  /** The fewest arcs with room that lead from the source to each node. */
  private readonly levels: Int32Array;
  /** For each node, the place of the first arc that is not yet known to be a dead end in this phase. */
  private readonly openPlace: Int32Array;
  /** The queue of the labelling, and then the arcs of the path that is being followed. */
  private readonly trail: Int32Array;
  private work = 0;

  /** The nodes count from 0. The source and the sink come on top of `nodeCount`. */
  constructor(nodeCount: number, mostArcs: number) {
    super();
    this.source = nodeCount;
    this.sink = nodeCount + 1;
    this.heads = new Int32Array(2 * mostArcs);
    this.room = new Int32Array(2 * mostArcs);
    this.firstPlace = new Int32Array(nodeCount + 3);
    this.levels = new Int32Array(nodeCount + 2);
    this.openPlace = new Int32Array(nodeCount + 3);
    this.trail = new Int32Array(nodeCount + 2);
  }

  /** Returns the arc's name. A `flow` to start from must balance at every node once all arcs are there. */
  addArc(from: number, to: number, capacity: number, flow = 0): number {
    if (this.arcCount === this.heads.length) throw new RangeError(`the network is full at ${this.arcCount / 2} arcs`);
    this.link(to, capacity - flow);
    this.link(from, flow);
    return this.arcCount - 2;
  }

  addCapacity(arc: number, extraCapacity: number): void {
    this.room[arc] += extraCapacity;
  }

  flowOn(arc: number): number {
    return this.room[arc ^ 1];
  }

  /** After `maxFlow`: how much more the arcs out of the source could carry. */
  unsent(): number {
    const arcs = this.leaving.subarray(this.firstPlace[this.source], this.firstPlace[this.source + 1]);
    return arcs.reduce((total, arc) => total + this.room[arc], 0);
  }

  /** After `maxFlow`: whether the arc leaves the source's side of a minimum cut. */
  isInCut(arc: number): boolean {
    return this.levels[this.heads[arc ^ 1]] !== UNREACHED && this.levels[this.heads[arc]] === UNREACHED;
  }

  /** False if it was told to stop before the flow was maximal. */
  async maxFlow(withinTimeLimit: WithinTimeLimit): Promise<boolean> {
    if (this.leaving.length < this.arcCount) this.sortArcs();
    while (await this.labelLevels(withinTimeLimit)) {
      if (this.levels[this.sink] === UNREACHED) return true;
      this.openPlace.set(this.firstPlace);
      while (this.augmentForAWhile()) if (!(await withinTimeLimit())) return false;
    }
    return false;
  }

  private link(to: number, room: number): void {
    const arc = this.arcCount++;
    this.heads[arc] = to;
    this.room[arc] = room;
  }

  /** A counting sort. */
  private sortArcs(): void {
    const { heads, firstPlace, arcCount } = this;
    const leaving = new Int32Array(arcCount);
    firstPlace.fill(0);
    for (let arc = 0; arc < arcCount; arc++) firstPlace[heads[arc ^ 1]]++;
    for (let node = 1; node < firstPlace.length; node++) firstPlace[node] += firstPlace[node - 1];
    for (let arc = 0; arc < arcCount; arc++) leaving[--firstPlace[heads[arc ^ 1]]] = arc;
    this.leaving = leaving;
  }

  /** Breadth first from the source, until the sink has its level. */
  private async labelLevels(withinTimeLimit: WithinTimeLimit): Promise<boolean> {
    const { levels, trail: queue, source, sink } = this;
    levels.fill(UNREACHED);
    levels[source] = 0;
    queue[0] = source;
    for (let place = 0, queued = 1; place < queued && levels[sink] === UNREACHED; place++) {
      queued = this.labelNeighbours(queue[place], queued);
      if (this.work < WORK_PER_TIME_CHECK) continue;
      this.work = 0;
      if (!(await withinTimeLimit())) return false;
    }
    return true;
  }

  private labelNeighbours(node: number, queued: number): number {
    const { levels, trail: queue, heads, room, leaving, firstPlace } = this;
    this.work += firstPlace[node + 1] - firstPlace[node];
    for (let place = firstPlace[node]; place < firstPlace[node + 1]; place++) {
      const arc = leaving[place];
      if (room[arc] === 0 || levels[heads[arc]] !== UNREACHED) continue;
      levels[heads[arc]] = levels[node] + 1;
      queue[queued++] = heads[arc];
    }
    return queued;
  }

  /** Fills paths that rise a level at each arc. True if it only paused to look at the clock, and false once none is left. */
  private augmentForAWhile(): boolean {
    const { heads, trail: path, openPlace, leaving, source, sink } = this;
    let length = 0;
    for (this.work = 0; length > 0 || this.work < WORK_PER_TIME_CHECK; this.work++) {
      const node = length === 0 ? source : heads[path[length - 1]];
      if (node === sink) {
        this.fillPath(length);
        length = 0;
      } else if (this.findRisingArc(node)) path[length++] = leaving[openPlace[node]];
      else if (length === 0) return false;
      else openPlace[heads[path[--length] ^ 1]]++;
    }
    return true;
  }

  /** Moves the node's open place on to an arc with room that rises a level, and says whether there is one. */
  private findRisingArc(node: number): boolean {
    const { levels, heads, room, leaving, openPlace, sink } = this;
    const level = levels[node] + 1;
    if (level > levels[sink]) return false;
    const end = this.firstPlace[node + 1];
    let place = openPlace[node];
    while (place < end && (room[leaving[place]] === 0 || levels[heads[leaving[place]]] !== level)) place++;
    this.work += place - openPlace[node];
    openPlace[node] = place;
    return place < end;
  }

  private fillPath(length: number): void {
    const { room, trail: path } = this;
    let amount = room[path[0]];
    for (let step = 1; step < length; step++) amount = Math.min(amount, room[path[step]]);
    for (let step = 0; step < length; step++) {
      room[path[step]] -= amount;
      room[path[step] ^ 1] += amount;
    }
  }
}
