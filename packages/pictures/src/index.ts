export { type DrawOptions, toSvg } from "./svg.js";
