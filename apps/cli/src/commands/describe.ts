import { type Method, type Problem, toLines } from "@opt/core";
import { loadProblem } from "../catalogue.js";
import { EXIT } from "../exit.js";
import { columns, paragraph } from "../terminal/layout.js";

export async function run(name: string): Promise<number> {
  const problem = await loadProblem(name);
  const verbatim = (text: string): string[] => text.trimEnd().replace(/^/gm, "  ").split("\n");
  const goals = problem.criteria.map(({ name, sense }) => `${sense === "min" ? "minimise" : "maximise"} ${name}`);
  const sections: [title: string, lines: string[]][] = [
    [problem.number ? `${problem.number}. ${problem.name}` : problem.name, paragraph(problem.description)],
    ["Objective", paragraph(goals.join(", then "))],
    ["Input", paragraph(problem.inputFormat)],
    ["Output", paragraph(problem.outputFormat)],
    ["Example input", verbatim(problem.example.instance)],
    ["Example output", verbatim(problem.example.solution)],
    ["Rules (--rule NAME=VALUE; the default comes first)", describeRules(problem)],
    ["Methods (--method NAME) and their parameters (--param NAME=VALUE)", problem.methods.flatMap(describeMethod)],
  ];
  const filled = sections.filter(([, lines]) => lines.length > 0);
  process.stdout.write(filled.map(([title, lines]) => toLines([title, ...lines])).join("\n"));
  return EXIT.done;
}

function describeRules({ rules }: Problem): string[] {
  return Object.entries(rules).flatMap(([name, rule]) => [
    `  ${name}=${"choices" in rule ? rule.choices.join("|") : rule.default}`,
    ...paragraph(rule.about, "      "),
  ]);
}

function describeMethod({ name, summary, parameters }: Method): string[] {
  const rows = Object.entries(parameters).map(([key, setting]) => [
    `      ${key}=${setting.names?.[setting.default] ?? setting.default}`,
    setting.about,
  ]);
  return [...paragraph(`${name}: ${summary}`), ...columns(rows)];
}
