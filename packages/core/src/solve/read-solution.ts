import { InputError, ParseError } from "../errors.js";
import { findAnswer } from "../input/answers/find.js";
import { type Line, splitLines } from "../input/answers/lines.js";
import { type Reading, Unreadable } from "../input/answers/reading.js";
import { findOtherTotal, isPrintOf, remarksOn } from "../input/answers/remarks.js";
import { toPlainBytes } from "../input/decode.js";
import { opensAsJson, parseJson } from "../input/json.js";
import { toLines } from "../input/lines.js";
import { checkSource, LARGEST_FREE_FORM_BYTES, Reader, type Source } from "../input/reader.js";
import type { Definition } from "../problem/definition.js";
import type { SolutionOptions } from "../problem/problem.js";
import { criteriaFor } from "../solution/objective.js";
import type { Verdict } from "../solution/verdict.js";
import type { CheckedInstance } from "./checked.js";

interface Found<Solution> {
  readonly solution: Solution;
  readonly remarks: readonly string[];
}

/** A result, or the error in the input that prevented it. */
export function attempt<Value>(work: () => Value): Value | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Reads the solutions of one instance: in the judge's format, as JSON, or as a program prints them. */
export class SolutionReader<Instance, Solution, Data> {
  constructor(
    private readonly definition: Definition<Instance, Solution, Data>,
    private readonly checked: CheckedInstance<Instance, Solution, Data>,
    private readonly name: string,
  ) {}

  read(source: Source, { strict, onRemark }: SolutionOptions): Solution {
    const bytes = toPlainBytes(checkSource(source, this.name));
    if (strict) return this.inJudgeFormat(bytes);
    const { solution, remarks } = this.inAnyForm(bytes);
    for (const remark of remarks) onRemark?.(remark);
    return solution;
  }

  /** Undefined where a sum is too large to judge. */
  verdictOn(solution: Solution): Verdict | undefined {
    const verdict = attempt(() => this.checked.verdictOn(solution));
    return verdict instanceof InputError ? undefined : verdict;
  }

  private inJudgeFormat(source: Source): Solution {
    const { definition, checked } = this;
    const read = (reader: Reader): Solution => definition.readSolution(reader, checked.instance);
    return Reader.read(source, this.name, read, definition.openingKeywords?.solution);
  }

  private inAnyForm(bytes: Uint8Array): Found<Solution> {
    const json = opensAsJson(bytes) ? attempt(() => parseJson(bytes, this.name)) : undefined;
    if (json && !(json instanceof InputError)) return this.fromJson(json);
    const judged = attempt(() => this.inJudgeFormat(bytes));
    const isValid = !(judged instanceof InputError) && this.verdictOn(judged)?.feasible !== false;
    const isPlain = bytes.every(this.definition.openingKeywords ? isPlainOrKeywordByte : isPlainByte);
    const isFreeForm = !(isValid && isPlain) && bytes.length <= LARGEST_FREE_FORM_BYTES && !bytes.includes(0);
    const printed = isFreeForm ? attempt(() => this.asPrinted(new TextDecoder().decode(bytes))) : undefined;
    const found = printed instanceof InputError ? undefined : printed;
    if (judged instanceof InputError) {
      if (found) return found;
      throw json ?? printed ?? judged;
    }
    // What the judge would accept stands. Its reading of an invalid answer yields to one that follows the lines.
    if (found) {
      const isSame = JSON.stringify(found.solution) === JSON.stringify(judged);
      if (isSame ? !isPlain : !isValid) return found;
    }
    const hasTwoReadings = !isValid && printed instanceof InputError && printed.message.includes("two readings");
    return { solution: judged, remarks: hasTwoReadings ? [`${printed.message} (the judge's reading is taken)`] : [] };
  }

  /** A `Solution`, or the output of `opt solve --json`. */
  private fromJson(json: Record<string, unknown>): Found<Solution> {
    const { name: problem } = this.definition.statement;
    const isResult = "solution" in json && "status" in json;
    if (isResult && typeof json.problem === "string" && json.problem !== problem)
      throw new InputError(`${this.name}: this is a result of ${json.problem}, not of ${problem}`);
    if (isResult && json.solution === null)
      throw new InputError(`${this.name}: this result has no solution; its status is ${JSON.stringify(json.status)}`);
    const solution = attempt(() => this.checked.checkSolution((isResult ? json.solution : json) as Solution));
    if (solution instanceof InputError) throw new InputError(`${this.name}: ${solution.message}`);
    const remarks = [`${this.name}:1: the answer is JSON, and the judge expects the course's text`];
    const [stated, ours] = [isResult && json.objective, this.verdictOn(solution)?.objective ?? []];
    if (Array.isArray(stated) && ours.some((value, criterion) => !isPrintOf(stated[criterion], value)))
      remarks.push(`${this.name}:1: the file states the objective ${stated.join(", ")}, and it is ${ours.join(", ")}`);
    return { solution, remarks };
  }

  private asPrinted(text: string): Found<Solution> | undefined {
    const layout = this.definition.answerLayout?.(this.checked.instance);
    const lines = splitLines(text);
    const solutionOf = (rows: Reading["rows"]): Solution | InputError =>
      attempt(() => this.inJudgeFormat(toLines(rows)));
    try {
      const reading = findAnswer(lines, layout, (rows) => !(solutionOf(rows) instanceof InputError));
      if (!reading) return undefined;
      const solution = solutionOf(reading.rows);
      if (solution instanceof ParseError) {
        if (reading.lines.length === lines.length && lines.every((line) => line.isPlain)) return undefined;
        throw new Unreadable(reading.lines[0].number, `in the answer that begins here, ${solution.reason}`);
      }
      const remarks = [
        ...remarksOn(lines, reading, layout?.kind === "steps"),
        ...this.checkTotals(lines, reading, solution as Solution),
      ];
      return {
        solution: solution as Solution,
        remarks: remarks.map(([line, remark]) => `${this.name}:${line}: ${remark}`),
      };
    } catch (error) {
      throw error instanceof Unreadable ? new ParseError(this.name, error.line, error.message) : error;
    }
  }

  private checkTotals(lines: readonly Line[], reading: Reading, solution: Solution): [number, string][] {
    const { objective = [], details = {} } = this.verdictOn(solution) ?? {};
    const values = [...objective, ...Object.values(details)];
    const { strayCount } = reading;
    if (strayCount) {
      const [stated] = strayCount.numbers;
      if (values.some((value) => isPrintOf(stated, value)))
        return [[strayCount.number, "the total stands where the judge expects none"]];
      throw new Unreadable(
        strayCount.number,
        `${stated} is neither the answer's count nor its total, so a part of the answer may be lost`,
      );
    }
    const names = criteriaFor(this.definition.statement.criteria, this.checked.instance).map(({ name }) => name);
    const other = objective.length > 0 ? findOtherTotal(lines, reading, values, names) : undefined;
    const ours = objective.map((value, criterion) => `${names[criterion]} ${value}`).join(", ");
    return other ? [[other.line, `the file states a total of ${other.total}, which differs from ours: ${ours}`]] : [];
  }
}

/** A blank, or a part of a number. */
function isPlainByte(byte: number): boolean {
  return byte <= 0x20 || (byte >= 0x2d && byte <= 0x39);
}

function isPlainOrKeywordByte(byte: number): boolean {
  return isPlainByte(byte) || (byte >= 0x41 && byte <= 0x5a) || byte === 0x5f || byte === 0x23;
}
