import { createReadStream, fstatSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import type { Readable } from "node:stream";
import { InputError, LARGEST_INPUT_BYTES, ParseError, type Problem, type SolutionOptions } from "@opt/core";
import type { Assignments } from "../flags.js";
import { printRemark } from "../terminal/remark.js";
import { HEAD_BYTES, type Parse, readHead, refuseByHead } from "./head.js";
import { fileError } from "./system-error.js";

const STANDARD_INPUT = "-";
/** A larger text is held in memory only once its size and its head have passed. */
const TRUSTED_BYTES = 32 * 2 ** 20;
const UNPACK_CHUNK_BYTES = 2 ** 20;
/** The ratio cannot tell a bomb, since a matrix of zeros packs as well as one does. But no instance has so much padding. */
const MOST_PADDING_BYTES = 64 * 2 ** 20;
const DIGITS = Buffer.from("0123456789");

export const nameOf = (path: string): string => (path === STANDARD_INPUT ? "standard input" : path);

const tooLarge = (path: string): InputError =>
  new InputError(`${nameOf(path)}: the text is larger than the limit of ${LARGEST_INPUT_BYTES / 2 ** 20} MiB`);

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** A file's bytes, unpacked if they are gzip. `-` is standard input. A large text's head is first tried on `parse`. */
export async function readInput(path: string, parse?: Parse): Promise<Uint8Array> {
  try {
    const bytes = await readRaw(path, parse);
    return isGzip(bytes) ? await gunzip(bytes, path, parse) : bytes;
  } catch (error) {
    throw fileError("read", nameOf(path), error);
  }
}

export async function readInstance(problem: Problem, path: string, rules?: Assignments): Promise<unknown> {
  const options = { name: nameOf(path), rules, readOnly: true };
  const bytes = await readInput(path, (head) => problem.parse(head, options));
  return problem.parse(bytes, { ...options, onRemark: printRemark });
}

/** An instance and its solution, with a hint when the two files were named the wrong way round. */
export async function readPair(
  problem: Problem,
  instancePath: string,
  solutionPath: string,
  rules?: Assignments,
  { strict, onRemark = printRemark }: SolutionOptions = {},
): Promise<{ instance: unknown; solution: unknown }> {
  if (instancePath === STANDARD_INPUT && solutionPath === STANDARD_INPUT) {
    throw new InputError("only one of the instance and the solution can come from standard input");
  }
  const instance = await readInstance(problem, instancePath, rules).catch(async (error: unknown) => {
    const mayBeSwapped = error instanceof ParseError && solutionPath !== STANDARD_INPUT;
    if (!mayBeSwapped || !(await readInstance(problem, solutionPath).then(Boolean, () => false))) throw error;
    throw new InputError(`${error.message}; ${solutionPath} is an instance, and the instance comes first`);
  });
  const name = nameOf(solutionPath);
  const bytes = await readInput(solutionPath, (head) => problem.parseSolution(instance, head, { name, strict: true }));
  return { instance, solution: problem.parseSolution(instance, bytes, { name, strict, onRemark }) };
}

async function readRaw(path: string, parse?: Parse): Promise<Buffer> {
  const stats = path === STANDARD_INPUT ? fstatSync(0) : statSync(path);
  if (stats.size > LARGEST_INPUT_BYTES) throw tooLarge(path);
  if (path === STANDARD_INPUT) return collect(process.stdin, path);
  if (!stats.isFile()) return collect(createReadStream(path), path);
  if (parse && stats.size > TRUSTED_BYTES) {
    const head = await readHead(path);
    if (!isGzip(head)) refuseByHead(head, parse);
  }
  return readFileSync(path);
}

/** A stream's chunks, until they pass the limit. */
async function* withinLimit(stream: Readable, path: string): AsyncGenerator<Buffer> {
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > LARGEST_INPUT_BYTES) throw tooLarge(path);
    yield chunk;
  }
}

async function collect(stream: Readable, path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of withinLimit(stream, path)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Runs through unpacked data, and keeps only its length and its head. */
async function survey(unpacked: Readable, path: string): Promise<{ length: number; head: Buffer }> {
  const head = Buffer.alloc(HEAD_BYTES);
  let length = 0;
  let padding = 0;
  for await (const chunk of withinLimit(unpacked, path)) {
    if (length < HEAD_BYTES) chunk.copy(head, length);
    length += chunk.length;
    if (!DIGITS.some((digit) => chunk.includes(digit))) padding += chunk.length;
    if (padding > MOST_PADDING_BYTES) {
      const limit = `${MOST_PADDING_BYTES / 2 ** 20} MiB`;
      throw new InputError(`${nameOf(path)}: the gzip data unpacks to more than ${limit} without a number`);
    }
  }
  return { length, head };
}

async function gunzip(packed: Buffer, path: string, parse?: Parse): Promise<Buffer> {
  // `import` would start the loader of ES modules, which takes longer than unpacking most files.
  const { createGunzip, gunzipSync }: typeof import("node:zlib") = createRequire(import.meta.url)("node:zlib");
  const chunkSize = UNPACK_CHUNK_BYTES;
  try {
    try {
      return gunzipSync(packed, { maxOutputLength: TRUSTED_BYTES, chunkSize });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    const { length, head } = await survey(createGunzip({ chunkSize }).end(packed), path);
    if (parse) refuseByHead(head, parse);
    // One chunk with room to spare is not copied again.
    return gunzipSync(packed, { chunkSize: length + 1 });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${nameOf(path)}: the gzip data is damaged (${(error as Error).message})`);
  }
}
