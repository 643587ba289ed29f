import { type Float, type Int, scaleBits } from "./target.js";

/** Marsaglia's xorshift (2003), in the arithmetic that both targets share. The search's generator seeds it. */
export class Xorshift {
  /** Never 0. */
  state: Int = 1;

  below(count: Int): Int {
    return scaleBits(this.bits(), count);
  }

  fraction(): Float {
    const bits: Float = this.bits();
    return bits / 2147483648;
  }

  chance(probability: Float): boolean {
    return this.fraction() < probability;
  }

  private bits(): Int {
    let state = this.state;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.state = state;
    return state >>> 1;
  }
}
