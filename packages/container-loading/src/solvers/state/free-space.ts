/** A rectangle takes four places in the array: its left, bottom, right and top. */
const STRIDE = 4;

/** The free part of one floor, as its maximal rectangles (Jylänki, 2010). They may overlap each other. */
export class FreeSpace {
  /** The rectangle that `chooseLowest` chose. */
  x = 0;
  y = 0;
  width = 0;
  length = 0;
  private edges = new Float64Array(64 * STRIDE);
  private end = 0;
  private chosen = 0;

  /** Rectangles narrower than `shortestSide` are of no use, and are forgotten. */
  constructor(private readonly shortestSide: number) {}

  reset(left: number, bottom: number, right: number, top: number): void {
    this.end = 0;
    this.add(left, bottom, right, top);
  }

  /** Chooses the rectangle whose corner is lowest along an axis (0 is x), and then along the other. False if none is left. */
  chooseLowest(axis: number): boolean {
    const { edges, end } = this;
    if (end === 0) return false;
    let chosen = 0;
    for (let at = STRIDE; at < end; at += STRIDE) {
      const lead = edges[chosen + axis] - edges[at + axis];
      if (lead > 0 || (lead === 0 && edges[at + 1 - axis] < edges[chosen + 1 - axis])) chosen = at;
    }
    this.chosen = chosen;
    this.x = edges[chosen];
    this.y = edges[chosen + 1];
    this.width = edges[chosen + 2] - this.x;
    this.length = edges[chosen + 3] - this.y;
    return true;
  }

  discardChosen(): void {
    this.end -= STRIDE;
    this.copy(this.end, this.chosen);
  }

  /** Each rectangle that the item cuts gives way to its parts on the item's four sides. */
  occupy(left: number, bottom: number, right: number, top: number): void {
    const oldEnd = this.end;
    let untouchedEnd = 0;
    for (let at = 0; at < oldEnd; at += STRIDE) {
      const freeLeft = this.edges[at];
      const freeBottom = this.edges[at + 1];
      const freeRight = this.edges[at + 2];
      const freeTop = this.edges[at + 3];
      if (left >= freeRight || right <= freeLeft || bottom >= freeTop || top <= freeBottom) {
        this.copy(at, untouchedEnd);
        untouchedEnd += STRIDE;
        continue;
      }
      if (left > freeLeft) this.add(freeLeft, freeBottom, left, freeTop);
      if (right < freeRight) this.add(right, freeBottom, freeRight, freeTop);
      if (bottom > freeBottom) this.add(freeLeft, freeBottom, freeRight, bottom);
      if (top < freeTop) this.add(freeLeft, top, freeRight, freeTop);
    }
    let keptEnd = untouchedEnd;
    for (let part = oldEnd; part < this.end; part += STRIDE) {
      if (this.liesWithin(part, 0, keptEnd) || this.liesWithin(part, part + STRIDE, this.end)) continue;
      this.copy(part, keptEnd);
      keptEnd += STRIDE;
    }
    this.end = keptEnd;
  }

  private liesWithin(part: number, from: number, to: number): boolean {
    const { edges } = this;
    for (let at = from; at < to; at += STRIDE) {
      const startsBefore = edges[at] <= edges[part] && edges[at + 1] <= edges[part + 1];
      if (startsBefore && edges[at + 2] >= edges[part + 2] && edges[at + 3] >= edges[part + 3]) return true;
    }
    return false;
  }

  private add(left: number, bottom: number, right: number, top: number): void {
    if (right - left < this.shortestSide || top - bottom < this.shortestSide) return;
    if (this.end === this.edges.length) {
      const larger = new Float64Array(2 * this.end);
      larger.set(this.edges);
      this.edges = larger;
    }
    const { edges, end } = this;
    edges[end] = left;
    edges[end + 1] = bottom;
    edges[end + 2] = right;
    edges[end + 3] = top;
    this.end += STRIDE;
  }

  private copy(from: number, to: number): void {
    const { edges } = this;
    edges[to] = edges[from];
    edges[to + 1] = edges[from + 1];
    edges[to + 2] = edges[from + 2];
    edges[to + 3] = edges[from + 3];
  }
}
