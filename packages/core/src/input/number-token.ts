// The value of a token that is more than a few digits and a point.

const [PLUS, MINUS, POINT, ZERO] = [43, 45, 46, 48];
const [LOWER_CASE, LETTER_E, LETTER_F, LETTER_I, LETTER_N, INFINITY_SIGN_START] = [0x20, 0x65, 0x66, 0x69, 0x6e, 0xe2];
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const INFINITY = /^(\+?inf(inity)?|∞)$/i;
/** Up to here, digits and a power of ten are both exact doubles, so their quotient is correctly rounded. */
export const EXACT_DIGITS = 15;
export const LONGEST_WORD = 60;
/** All that a double holds exactly. */
export const POWERS_OF_TEN: Float64Array = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** Digits are gathered in two parts: the first up to 15 digits, and so many more. */
const MOST_LOW_DIGITS = 7;
/** Splits a double into halves of 26 bits, whose products are exact. */
const SPLITTER = 2 ** 27 + 1;
/** Far above the error of a quotient's correction, and so small that hardly a number is this near a tie. */
const TIE_MARGIN = 1e-9;

const decoder = new TextDecoder();

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
const mayOpenNumber = (byte: number): boolean =>
  (byte >= PLUS && byte <= ZERO + 9) || (byte | LOWER_CASE) === LETTER_I || byte === INFINITY_SIGN_START;

/** The number that the bytes from `start` up to `end` spell, or NaN for a word. */
export function tokenValue(bytes: Uint8Array, start: number, end: number): number {
  // A sparse road map is mostly this word, so it is known without being decoded.
  if (end === start + 3 && bytes[start] === LETTER_I && bytes[start + 1] === LETTER_N && bytes[start + 2] === LETTER_F)
    return Infinity;
  if (!mayOpenNumber(bytes[start]) || end - start > LONGEST_WORD) return Number.NaN;
  const value = longDecimal(bytes, start, end);
  if (value >= 0) return value;
  const text = decoder.decode(bytes.subarray(start, end));
  // Adding zero turns -0 into 0.
  return NUMBER.test(text) ? Number(text) + 0 : INFINITY.test(text) ? Infinity : Number.NaN;
}

/** A double as programs print it, such as 78.00640999302561 or 7.8006e+01, correctly rounded. Otherwise -1. */
function longDecimal(bytes: Uint8Array, start: number, end: number): number {
  let high = 0;
  let low = 0;
  let lowDigits = 0;
  let point = -1;
  let at = start;
  for (; at < end; at++) {
    const byte = bytes[at];
    if (!isDigit(byte)) {
      if (byte !== POINT || point >= 0 || at === start) break;
      point = at;
    } else if (high < POWERS_OF_TEN[EXACT_DIGITS - 1]) high = high * 10 + (byte - ZERO);
    else {
      low = low * 10 + (byte - ZERO);
      lowDigits++;
    }
  }
  const places = (point < 0 ? 0 : at - point - 1) - (at === end ? 0 : exponentAt(bytes, at, end));
  if (at === start || lowDigits > MOST_LOW_DIGITS || !(places >= 0 && places < POWERS_OF_TEN.length)) return -1;
  const divisor = POWERS_OF_TEN[places];
  if (lowDigits === 0) return high / divisor;

  // The digits are `leading + trailing` exactly, and so the remainder of their division is known.
  const leading = high * POWERS_OF_TEN[lowDigits];
  const trailing = productError(high, POWERS_OF_TEN[lowDigits]) + low;
  const quotient = (leading + trailing) / divisor;
  const correction = (leading - quotient * divisor + trailing - productError(quotient, divisor)) / divisor;
  const value = quotient + correction * (1 + TIE_MARGIN);
  return value === quotient + correction * (1 - TIE_MARGIN) ? value : -1;
}

/** NaN unless the bytes are an exponent, such as e+01. */
function exponentAt(bytes: Uint8Array, start: number, end: number): number {
  const sign = bytes[start + 1];
  let at = sign === PLUS || sign === MINUS ? start + 2 : start + 1;
  if ((bytes[start] | LOWER_CASE) !== LETTER_E || at >= end) return Number.NaN;
  let exponent = 0;
  for (; at < end; at++) exponent = isDigit(bytes[at]) ? exponent * 10 + (bytes[at] - ZERO) : Number.NaN;
  return sign === MINUS ? -exponent : exponent;
}

/** What rounding takes from a product (Dekker, 1971). */
function productError(first: number, second: number): number {
  const firstHigh = SPLITTER * first - (SPLITTER * first - first);
  const secondHigh = SPLITTER * second - (SPLITTER * second - second);
  const firstLow = first - firstHigh;
  const secondLow = second - secondHigh;
  return firstHigh * secondHigh - first * second + firstHigh * secondLow + firstLow * secondHigh + firstLow * secondLow;
}
