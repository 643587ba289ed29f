import { InputError } from "../errors.js";
import { hasNoWords, isWholeList, splitLines } from "../input/answers/lines.js";
import { opensAsJson, parseJson } from "../input/json.js";
import { checkSource, Reader, readWithFlatTables, type Source, type Tail } from "../input/reader.js";
import { readSettings } from "../input/settings.js";
import type { Definition } from "../problem/definition.js";
import type { ParseOptions } from "../problem/problem.js";
import { CheckedInstance } from "./checked.js";
import { attempt, SolutionReader } from "./read-solution.js";

const ANSWER_HEADING =
  /^(sample |expected |example )?(out|answer|solution|result|expect|optim|best|kết quả|đáp án|lời giải)/;

/** Reads an instance as the course's text, which its optimum or its answer may follow, or as JSON. */
export function readInstance<Instance extends object, Solution, Data>(
  definition: Definition<Instance, Solution, Data>,
  source: Source,
  { name = "instance", rules, onRemark }: ParseOptions,
): Instance {
  const { statement, openingKeywords } = definition;
  const chosenRules = readSettings("rule", statement.name, statement.rules, rules);
  const json = opensAsJson(checkSource(source, name)) ? attempt(() => parseJson(source, name)) : undefined;
  if (json && !(json instanceof InputError)) {
    const checked = attempt(() => CheckedInstance.of(definition, { ...json, ...chosenRules } as Instance));
    if (checked instanceof InputError) throw new InputError(`${name}: ${checked.message}`);
    return checked.instance;
  }

  const read = (reader: Reader): Instance => ({ ...definition.readInstance(reader, chosenRules), ...chosenRules });
  const describe = (instance: Instance, tail: Tail): string | undefined => describeTail(definition, instance, tail);
  const readWith = (readText: typeof Reader.read): Instance | InputError =>
    attempt(() => readText(source, name, read, openingKeywords?.instance, onRemark, describe));
  const flat = definition.flatTables ? readWith(readWithFlatTables) : undefined;
  const instance = flat && !(flat instanceof InputError) ? flat : readWith(Reader.read);
  if (instance instanceof InputError) throw json ?? instance;
  return instance;
}

/** What the text after an instance is. Undefined if it may be more of the instance, which a wrong count has cut off. */
function describeTail<Instance, Solution, Data>(
  definition: Definition<Instance, Solution, Data>,
  instance: Instance,
  { text, lastWidth }: Tail,
): string | undefined {
  const lines = splitLines(text);
  const [first] = lines;
  if (!first) return undefined;
  const { numbers } = first;
  const mayBeOptimum =
    numbers.length <= definition.statement.criteria.length &&
    numbers.length !== lastWidth &&
    numbers.every((value) => value >= 0);
  const isText = lines.slice(1).every((line) => !hasNoWords(line) && !isWholeList(line));
  if (hasNoWords(first) && mayBeOptimum && isText) return `a figure, ${numbers.join(" ")},`;
  if (!hasNoWords(first) && ANSWER_HEADING.test(first.words.join(" "))) return "an expected answer";
  if (!hasNoWords(first) && !isWholeList(first) && isText) return "text";

  const reader = new SolutionReader(definition, CheckedInstance.unchecked(definition, instance), "answer");
  const solution = attempt(() => reader.read(text, { strict: hasNoWords(first) }));
  return !(solution instanceof InputError) && reader.verdictOn(solution)?.feasible ? "an expected answer" : undefined;
}
