import { NARROW, WIDE } from "#routing-kernel";
import type { Random } from "../../random.js";
import { maxOf, minOf } from "../../structures/arrays.js";
import type { CostTable } from "../cost-table.js";
import * as javaScript from "../kernel/index.js";
import type { Neighbourhood } from "../kernel/neighbours.js";
import type { ProblemData } from "../kernel/problem-data.js";
import type { Xorshift } from "../kernel/random.js";
import { limitsLoads, type Network, type Routes } from "../network.js";
import { NeighbourLists } from "../state/neighbour-lists.js";

/** WebAssembly needs a copy of the table for each worker. Past this size of all copies, the workers share it in JavaScript. */
const MOST_COPIED_BYTES = 2 ** 27;

type Functions = typeof javaScript;
/** In WebAssembly, what has the type of an array or an object here is its address. */
type Exports = Functions & {
  readonly memory: { readonly buffer: ArrayBuffer };
  createTable(length: number): CostTable;
};

/** Its types come only with those of the DOM. */
declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  instantiate(module: object): Promise<{ readonly exports: Exports }>;
};

const modules = new Map<string, Promise<object>>();

/** Undefined where WebAssembly is forbidden, as by a page's security policy, or has no address space left. */
async function instantiate(base64: string): Promise<Exports | undefined> {
  try {
    if (!modules.has(base64)) modules.set(base64, WebAssembly.compile(decode(base64)));
    const { exports } = await WebAssembly.instantiate(await (modules.get(base64) as Promise<object>));
    return exports;
  } catch {
    return undefined;
  }
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/**
 * The inner loops of `auto` on one network. They run as WebAssembly, which is fast from the first step, where JavaScript
 * takes half a second to be compiled. The same source also runs as JavaScript, and gives the same answers.
 */
export class Kernel {
  readonly functions: Functions;
  readonly data: ProblemData;
  readonly near: Neighbourhood;
  readonly random: Xorshift;
  private readonly successors: Int32Array;

  static async load(network: Network, random: Random, workerCount: number): Promise<Kernel> {
    const { costs, secondCosts = costs } = network;
    const isNarrow = costs instanceof Uint16Array && secondCosts instanceof Uint16Array;
    const bytes = costs.length * (isNarrow ? 2 : 8) * (network.secondCosts ? 2 : 1) * workerCount;
    return new Kernel(
      network,
      random,
      bytes > MOST_COPIED_BYTES ? undefined : await instantiate(isNarrow ? NARROW : WIDE),
      isNarrow,
    );
  }

  constructor(
    readonly network: Network,
    random: Random,
    private readonly wasm?: Exports,
    private readonly isNarrow = false,
  ) {
    const { costs, columnCount, vehicleCount, nodeCount, rows, columns, services } = network;
    const functions = wasm ?? javaScript;
    this.functions = functions;
    this.data = functions.createData(
      this.table(costs),
      costs.length / columnCount,
      columnCount,
      vehicleCount,
      nodeCount,
    );
    const rowNumbers = this.ints(rows.map((row) => row / columnCount));
    const { closedAbove } = NeighbourLists.of(network);
    functions.setPlaces(this.data, rowNumbers, this.ints(columns), this.floats(services), closedAbove);
    const limits = network.loadLimits.slice();
    limits.set(network.capacities);
    const [partners, isDelivery] = [this.ints(network.partners), this.ints(network.isDelivery)];
    const loadChanges = this.floats(network.loadChanges);
    functions.setPairs(
      this.data,
      partners,
      isDelivery,
      loadChanges,
      this.floats(limits),
      limitsLoads(network),
      minOf(network.loadLimits) < maxOf(network.capacities),
    );
    this.near = functions.createNeighbourhood(this.data);
    this.random = functions.createRandom(1 + random.below(2 ** 31 - 1));
    this.successors = functions.createInts(nodeCount);
  }

  /** The routes as the kernel takes them: each node's successor. The next call writes over them. */
  successorsOf(routes: Routes): Int32Array {
    const successors = this.intsAt(this.successors);
    for (let route = 0; route < routes.length; route++) {
      let node = route;
      for (const stop of routes[route]) {
        successors[node] = stop;
        node = stop;
      }
      successors[node] = route;
    }
    return this.successors;
  }

  routesOf(array: Int32Array): number[][] {
    const successors = this.intsAt(array);
    const routes: number[][] = [];
    for (let route = 0; route < this.network.vehicleCount; route++) {
      const stops: number[] = [];
      for (let stop = successors[route]; stop !== route; stop = successors[stop]) stops.push(stop);
      routes.push(stops);
    }
    return routes;
  }

  table(costs: CostTable): CostTable {
    if (!this.wasm) return costs;
    const table = this.wasm.createTable(costs.length);
    new (this.isNarrow ? Uint16Array : Float64Array)(this.wasm.memory.buffer, Number(table), costs.length).set(costs);
    return table;
  }

  floats(values: ArrayLike<number>): Float64Array {
    const array = this.functions.createFloats(values.length);
    (this.wasm ? new Float64Array(this.wasm.memory.buffer, Number(array), values.length) : array).set(values);
    return array;
  }

  private ints(values: ArrayLike<number>): Int32Array {
    const array = this.functions.createInts(values.length);
    this.intsAt(array).set(values);
    return array;
  }

  /** A view of an array by node, which holds until the kernel allocates again. */
  private intsAt(array: Int32Array): Int32Array {
    return this.wasm ? new Int32Array(this.wasm.memory.buffer, Number(array), this.network.nodeCount) : array;
  }
}
