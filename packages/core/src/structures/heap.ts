/** A binary heap of ids, which gives the one with the lowest key first. */
export class Heap {
  size = 0;
  private readonly ids: Int32Array;
  private readonly keys: Float64Array;

  constructor(capacity: number) {
    this.ids = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
  }

  clear(): void {
    this.size = 0;
  }

  /** This and `pop` need a heap that is not empty. */
  lowestKey(): number {
    return this.keys[0];
  }

  push(id: number, key: number): void {
    const { ids, keys } = this;
    let place = this.size++;
    for (let parent = (place - 1) >> 1; place > 0 && keys[parent] > key; parent = (place - 1) >> 1) {
      ids[place] = ids[parent];
      keys[place] = keys[parent];
      place = parent;
    }
    ids[place] = id;
    keys[place] = key;
  }

  pop(): number {
    const { ids, keys } = this;
    const lowest = ids[0];
    const last = --this.size;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      ids[place] = ids[child];
      keys[place] = keys[child];
      place = child;
    }
    ids[place] = ids[last];
    keys[place] = keys[last];
    return lowest;
  }
}
