// WebAssembly exports only functions of numbers. So each takes the object that it works on, which there is an address.
export * from "./annealing/exports.js";
export * from "./exports.js";
export * from "./tour/exports.js";
