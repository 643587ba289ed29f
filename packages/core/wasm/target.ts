// src/routing/kernel/target.ts for AssemblyScript. The build defines `Cost`, once as u16 and once as f64.

export type Int = i32;
export type Float = f64;
export type Ints = StaticArray<i32>;
export type Floats = StaticArray<f64>;
export type Singles = StaticArray<f32>;
export type Table = StaticArray<Cost>;

export function ints(length: Int): Ints {
  return new StaticArray<i32>(length);
}

export function floats(length: Int): Floats {
  return new StaticArray<f64>(length);
}

export function copyInts(source: Ints, target: Ints): void {
  memory.copy(changetype<usize>(target), changetype<usize>(source), source.length << 2);
}

/** Not cleared, since whoever asks for it fills it. */
export function createTable(length: Int): Table {
  return changetype<Table>(__new(length * sizeof<Cost>(), idof<Table>()));
}

export function tableLike(table: Table): Table {
  return createTable(table.length);
}

export function entry(table: Table, index: Int): Float {
  return f64(table[index]);
}

export function scaleBits(bits: Int, count: Int): Int {
  return i32((u64(bits) * u64(count)) >> 31);
}

export function singles(length: Int): Singles {
  return new StaticArray<f32>(length);
}

export function toSingle(value: Float): f32 {
  return f32(value);
}
