// The kernel is written in what TypeScript and AssemblyScript have in common, so that one source runs as JavaScript and
// as WebAssembly. This file holds all that differs; the build puts `wasm/target.ts` in its place.

/**
 * 32 bits in WebAssembly, where a variable that starts as a whole number is one unless it says `Float`. There, a quotient
 * of two is cut to a whole number, and `Math.min` of two is a `Float`.
 */
export type Int = number;
export type Float = number;
export type Ints = Int32Array;
export type Floats = Float64Array;
export type Singles = Float32Array;
export type Table = Uint16Array | Float64Array;

export function ints(length: Int): Ints {
  return new Int32Array(length);
}

export function floats(length: Int): Floats {
  return new Float64Array(length);
}

export function copyInts(source: Ints, target: Ints): void {
  target.set(source);
}

export function tableLike(table: Table): Table {
  return table instanceof Uint16Array ? new Uint16Array(table.length) : new Float64Array(table.length);
}

export function entry(table: Table, index: Int): Float {
  return table[index];
}

/** Scales 31 random bits to a whole number below `count`. */
export function scaleBits(bits: Int, count: Int): Int {
  return ((bits / 0x8000_0000) * count) | 0;
}

export function singles(length: Int): Singles {
  return new Float32Array(length);
}

/** For a value that is stored among `Singles`, which round it. */
export function toSingle(value: Float): number {
  return value;
}
