import { NONE } from "../../network.js";

/** Each state has two chains: of all its labels, and of those with more prizes than any shorter one. */
export const [ALL, FRONT] = [0, 1];

/**
 * The labels of a labelling. Each is a path from its state to the depot, without the state's own service and prize. A
 * link is twice a label's number, plus its chain. The numbers below `first` are no labels: each starts a state's chains.
 */
export class Labels {
  first = 0;
  end = 0;
  readonly states: Int32Array;
  readonly lengths: Float64Array;
  readonly prizes: Int32Array;
  readonly memories: Uint8Array;
  /** The label of the rest of the path, which has a lower number, or `NONE`. */
  readonly parents: Int32Array;
  /** By link: the next link of the chain, by rising length, or `NONE`. */
  readonly nextLinks: Int32Array;
  private lastLinks = new Int32Array(0);

  constructor(readonly capacity: number) {
    this.states = new Int32Array(capacity);
    this.lengths = new Float64Array(capacity);
    this.prizes = new Int32Array(capacity);
    this.memories = new Uint8Array(capacity);
    this.parents = new Int32Array(capacity);
    this.nextLinks = new Int32Array(2 * capacity);
  }

  clear(stateCount: number): void {
    this.first = this.end = stateCount;
    this.lastLinks = new Int32Array(2 * stateCount).map((_, link) => link);
    this.nextLinks.fill(NONE, 0, 2 * stateCount);
  }

  /** It is in no chain yet. */
  add(state: number, length: number, prize: number, memory: number, parent: number): number {
    const label = this.end++;
    this.states[label] = state;
    this.lengths[label] = length;
    this.prizes[label] = prize;
    this.memories[label] = memory;
    this.parents[label] = parent;
    return label;
  }

  /** Puts the label at the end of its state's chains. */
  settle(label: number): void {
    const state = this.states[label];
    const lastOfFront = this.lastLinks[2 * state + FRONT] >> 1;
    this.append(2 * state + ALL, 2 * label + ALL);
    if (lastOfFront < this.first || this.prizes[label] > this.prizes[lastOfFront])
      this.append(2 * state + FRONT, 2 * label + FRONT);
  }

  private append(chain: number, link: number): void {
    this.nextLinks[link] = NONE;
    this.nextLinks[this.lastLinks[chain]] = link;
    this.lastLinks[chain] = link;
  }
}
