/** Orders in a fixed sequence, each named by its place. A walk along it loses no time on those that were removed. */
export class OrderQueue {
  /** For each place, the first later one whose order has another quantity. */
  readonly runEnds: Int32Array;
  /** A place leads to itself while its order waits, and otherwise to a later one. */
  private readonly leadsTo: Int32Array;

  constructor(
    readonly orders: readonly number[],
    quantities: Float64Array,
  ) {
    this.leadsTo = new Int32Array(orders.length + 1).map((_, place) => place);
    this.runEnds = new Int32Array(orders.length);
    for (let place = orders.length - 1; place >= 0; place--) {
      const runGoesOn = place + 1 < orders.length && quantities[orders[place + 1]] === quantities[orders[place]];
      this.runEnds[place] = runGoesOn ? this.runEnds[place + 1] : place + 1;
    }
  }

  /** The first place from `start` on whose order still waits, or the length of `orders`. It halves the paths it follows. */
  firstFrom(start: number): number {
    const { leadsTo } = this;
    let place = start;
    for (; leadsTo[place] !== place; place = leadsTo[place]) leadsTo[place] = leadsTo[leadsTo[place]];
    return place;
  }

  remove(place: number): void {
    this.leadsTo[place] = place + 1;
  }
}
