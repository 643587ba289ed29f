import { createReadStream } from "node:fs";
import { ParseError } from "@opt/core";

export type Parse = (bytes: Uint8Array) => unknown;

/** Room for a header, and for the few hundred thousand values that the reader looks ahead. */
export const HEAD_BYTES: number = 4 * 2 ** 20;
/** Binary data in every encoding, which the reader refuses as soon as it sees it. */
const TRIPWIRE = new Uint8Array(2);

export async function readHead(path: string): Promise<Buffer> {
  return Buffer.concat(await createReadStream(path, { end: HEAD_BYTES - 1 }).toArray());
}

/**
 * Throws the error of a text, if its head alone decides it. That is so when a tripwire after the head leaves the error
 * as it is: the reader never looked that far.
 */
export function refuseByHead(head: Uint8Array, parse: Parse): void {
  // JSON is only read whole.
  if (
    /^[^\w]*\{/.test(
      Buffer.from(head.subarray(0, 64))
        .toString("latin1")
        .replace(/[\x80-\xff]/g, ""),
    )
  )
    return;
  // Half a character would change how all the others are decoded. Steps of two keep UTF-16 whole too.
  let end = head.length;
  while (head[end - 1] >= 0x80) end -= 2;
  const text = head.subarray(0, end);
  const error = errorOf(text, parse);
  if (error && error.message === errorOf(Buffer.concat([text, TRIPWIRE]), parse)?.message) throw error;
}

function errorOf(text: Uint8Array, parse: Parse): ParseError | undefined {
  try {
    parse(text);
    return undefined;
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}
