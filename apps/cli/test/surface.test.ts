import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { loadProblem, PROBLEM_NAMES } from "../src/catalogue.js";
import { createProgram } from "../src/program.js";
import { example, workspace } from "./opt.js";

const inPackages = (path) => fileURLToPath(new URL(`../../../packages/${path}`, import.meta.url));

/** Every name that each entry exports, the members of core's types, and the fields of each problem's Instance and Solution. */
function exportedNames() {
  const subpaths = Object.entries(JSON.parse(readFileSync(inPackages("core/package.json"), "utf8")).exports);
  const entries = [
    ...subpaths.map(([subpath, { import: file }]) => [
      `@opt/core${subpath.slice(1)}`,
      inPackages(`core/${file.replace(/js$/, "d.ts")}`),
    ]),
    ...["pictures", ...PROBLEM_NAMES].map((name) => [`@opt/${name}`, inPackages(`${name}/dist/index.d.ts`)]),
  ];
  const options = { module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, strict: true, types: [] };
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();

  function shapeOf(type) {
    const known = checker.getNonNullableType(type);
    if (checker.isTupleType(known)) return `[${checker.getTypeArguments(known).map(shapeOf).join(", ")}]`;
    if (checker.isArrayType(known)) return `${shapeOf(checker.getTypeArguments(known)[0])}[]`;
    if (known.isUnion()) return known.types.map(shapeOf).sort().join("|");
    if (!(known.flags & ts.TypeFlags.Object)) return checker.typeToString(known);
    const fieldOf = (field) =>
      `${field.name}${field.flags & ts.SymbolFlags.Optional ? "?" : ""}: ${shapeOf(checker.getTypeOfSymbol(field))}`;
    return `{ ${known.getProperties().map(fieldOf).join(", ")} }`;
  }

  /** The public members of a class or an object type, inherited and deprecated ones too. */
  function membersOf(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || checker.isArrayLikeType(type)) return [];
    const isPublic = ({ valueDeclaration }) =>
      !valueDeclaration ||
      !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
    const names = type
      .getProperties()
      .filter(isPublic)
      .map(({ name }) => name);
    return names.length > 0 ? [`  ${exported.name}: ${names.sort().join(" ")}`] : [];
  }

  return entries.flatMap(([entry, file]) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    const data = symbols.filter(({ name }) => name === "Instance" || name === "Solution");
    const hasTypes = /^@opt\/(core|pictures)/.test(entry) && !entry.endsWith("/internal");
    return [
      `${entry}: ${symbols
        .map(({ name }) => name)
        .sort()
        .join(" ")}`,
      ...data.map((symbol) => `  ${symbol.name} ${shapeOf(checker.getDeclaredTypeOfSymbol(symbol))}`),
      ...(hasTypes ? symbols.flatMap(membersOf).sort() : []),
    ];
  });
}

async function methodsAndParameters() {
  const problems = await Promise.all(PROBLEM_NAMES.map(loadProblem));
  const written = ({ name, parameters }) => `${name}(${Object.keys(parameters)})`;
  return problems.map(({ name, methods }) => `${name}: ${methods.map(written).join(" ")}`);
}

async function jsonFields() {
  const { opt } = workspace();
  const files = [example("container-trucking"), example("container-trucking", "example.solution.txt")];
  const fieldsOf = async (words) =>
    Object.keys([JSON.parse((await opt([...words, "--json"])).stdout)].flat()[0]).join(" ");
  return [
    `list: ${await fieldsOf(["list"])}`,
    `solve: ${await fieldsOf(["solve", "17", files[0], "-m", "greedy"])}`,
    `solve by ga: ${await fieldsOf(["solve", "17", files[0], "-m", "ga", "--iterations", "100"])}`,
    `validate: ${await fieldsOf(["validate", "17", ...files])}`,
  ];
}

test("the exports, methods, flags and JSON fields are those that were released", async () => {
  const commands = createProgram().commands.map(
    (command) => `opt ${command.name()} ${command.usage()}: ${command.options.map(({ flags }) => flags).join("; ")}`,
  );
  const sections = [exportedNames(), await methodsAndParameters(), commands, await jsonFields()];
  await expect(sections.map((lines) => `${lines.join("\n")}\n`).join("\n")).toMatchFileSnapshot("surface.txt");
});
