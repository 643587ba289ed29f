import { messageOf, ParseError } from "../errors.js";
import { toPlainBytes } from "./decode.js";

const SNIFFED_LENGTH = 1024;
/** A line that is a comment, or a fence of Markdown. */
const NO_JSON = /^[ \t]*(?:```|\/\/|#).*/gm;

function textOf(source: string | Uint8Array): string {
  return new TextDecoder().decode(toPlainBytes(source)).replace(NO_JSON, "");
}

export function opensAsJson(source: string | Uint8Array): boolean {
  return textOf(source.slice(0, SNIFFED_LENGTH)).trimStart().startsWith("{");
}

/** Python writes `Infinity` for a road that does not exist, which JSON lacks, so that is read as `null`. */
export function parseJson(source: string | Uint8Array, name: string): Record<string, unknown> {
  const text = textOf(source).replace(/(?<=[[,:]\s{0,64})Infinity(?=\s*[,\]}])/g, "null    ");
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const line = text.slice(0, positionOf(message, text)).split("\n").length;
    throw new ParseError(name, line, `this is not valid JSON: ${message.replace(/\s+/g, " ").slice(0, 160)}`);
  }
}

/** The engine names a position, or quotes the ten characters on either side of it, or says that the text ended. */
function positionOf(message: string, text: string): number {
  const [, isCut, quoted] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid/s.exec(message) ?? [];
  if (quoted !== undefined) return Math.max(0, text.indexOf(quoted)) + (isCut ? 10 : 0);
  return Number(/position (\d+)/.exec(message)?.[1] ?? text.length);
}
