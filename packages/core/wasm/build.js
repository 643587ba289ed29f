// Compiles the routing kernel to WebAssembly, once for each width of the cost table, as the module `#routing-kernel`.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { main as compile } from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const KERNEL = "src/routing/kernel";
const COST_TYPES = { NARROW: "u16", WIDE: "f64" };
/** Nothing is freed before the instance is dropped. No index is checked: the tests compare with the JavaScript. */
const OPTIONS =
  "-O3 --enable simd --noAssert --runtime stub --uncheckedBehavior always --use abort= --outFile kernel.wasm";
/** V8 inlines no WebAssembly, and AssemblyScript only the smallest functions. In Binaryen's expressions. */
const LARGEST_INLINED = 60;

/** A file as AssemblyScript takes it, which knows neither `.js` in a path nor `import type`. One of this folder goes first. */
function sourceOf(path, costType) {
  const twin = `wasm/${basename(path)}`;
  const text = existsSync(twin)
    ? `type Cost = ${costType};\n${readFileSync(twin, "utf8")}`
    : readFileSync(path, "utf8");
  const source = text
    .replace(/^import [^;]*;/gm, (statement) => statement.replace(/\btype /g, ""))
    .replaceAll('.js";', '";');
  return path === `${KERNEL}/index.ts` ? `${source}export { createTable } from "./target";` : source;
}

async function base64For(costType) {
  let bytes;
  const { error, stderr } = await compile([`${KERNEL}/index.ts`, ...OPTIONS.split(" ")], {
    readFile: (path) => (path.startsWith(KERNEL) ? sourceOf(path, costType) : null),
    writeFile(_, contents) {
      bytes = contents;
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  const module = binaryen.readBinary(bytes);
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } = binaryen.Features;
  module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128);
  binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
  module.runPasses(["inlining-optimizing"]);
  return Buffer.from(module.emitBinary()).toString("base64");
}

const modules = [];
for (const [name, costType] of Object.entries(COST_TYPES)) modules.push([name, await base64For(costType)]);
const withPrefix = (prefix) => modules.map(([name, base64]) => `${prefix}${name} = "${base64}";\n`).join("");
writeFileSync("dist/routing-kernel.js", withPrefix("export const "));
writeFileSync("dist/routing-kernel.cjs", withPrefix("exports."));
