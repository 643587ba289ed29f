import { isAscii } from "#platform";

/** Nearly every binary format has a zero byte this early. */
const SNIFFED_BYTES = 4096;

/** Text in any encoding that editors save, as UTF-8 in which all that the formats use is ASCII. */
export function toPlainBytes(source: string | Uint8Array): Uint8Array {
  if (typeof source === "string") return new TextEncoder().encode(simplify(source));
  // Without its byte-order mark, UTF-8 is mostly ASCII, which needs no decoding.
  if (source[0] === 0xef && source[1] === 0xbb && source[2] === 0xbf && isAscii(source.subarray(3))) {
    return source.subarray(3);
  }
  const encoding = wideEncodingOf(source);
  // Binary data is left as it is, for the reader to refuse at its start.
  if (!encoding && (source.subarray(0, SNIFFED_BYTES).includes(0) || isAscii(source))) return source;
  return toPlainBytes(encoding ? new TextDecoder(encoding).decode(source) : decodeNarrow(source));
}

function wideEncodingOf([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0)) return "utf-16be";
  return undefined;
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Legacy code pages differ in their letters, which only a title holds, and agree on the no-break space.
    return new TextDecoder("latin1").decode(bytes);
  }
}

function simplify(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text;
  return text
    .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, "")
    .replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, " ")
    .replace(/[\u0085\u2028\u2029]/g, "\n")
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(/[\u2018\u2019\u201c\u201d]/g, '"')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => String.fromCharCode(fullWidth.charCodeAt(0) - 0xfee0));
}
