/** Browsers offer shared memory only to isolated pages; without threads, plain memory does as well. */
export function sharedBuffer(bytes: number): ArrayBufferLike {
  return typeof SharedArrayBuffer === "function" ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

/** Zeros that all threads see without a copy. Fill it in `prepare`, and only read it afterwards. */
export function sharedFloat64(length: number): Float64Array {
  return new Float64Array(sharedBuffer(length * Float64Array.BYTES_PER_ELEMENT));
}

/** As `sharedFloat64`, for ids. */
export function sharedInt32(length: number): Int32Array {
  return new Int32Array(sharedBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}

/** A table in one shared array, row after row. */
export function sharedTable(rows: readonly (readonly number[])[]): Float64Array {
  const width = rows[0]?.length ?? 0;
  const flat = sharedFloat64(rows.length * width);
  for (let row = 0; row < rows.length; row++) {
    const values = rows[row];
    for (let column = 0; column < width; column++) flat[row * width + column] = values[column];
  }
  return flat;
}

/** 0, 1, …, `count` - 1. */
export function range(count: number): number[] {
  // Several times faster than `Array.from` with a function.
  const numbers: number[] = [];
  for (let index = 0; index + 1 <= count; index++) numbers.push(index);
  return numbers;
}

export function sumOf(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** Unlike `Math.max(...values)`, it takes any number of values. */
export function maxOf(values: Iterable<number>, initial = Number.NEGATIVE_INFINITY): number {
  let max = initial;
  for (const value of values) if (value > max) max = value;
  return max;
}

export function minOf(values: Iterable<number>, initial = Number.POSITIVE_INFINITY): number {
  let min = initial;
  for (const value of values) if (value < min) min = value;
  return min;
}

/** A longer copy, with zeros at its end. */
export function grown<Numbers extends Int32Array | Float64Array>(numbers: Numbers, length: number): Numbers {
  const copy = new (numbers.constructor as new (length: number) => Numbers)(length);
  copy.set(numbers);
  return copy;
}
