export { capacityBound } from "./bounds/capacity.js";
export type { Notation } from "./deprecated.js";
export { type Codec, prepareSchool, type School } from "./school.js";
export { timetableSolving } from "./solving.js";
export { weekGrid } from "./text/week-grid.js";
export { clashes, outsideSpan } from "./text/week-rules.js";
export { SPAN_RULE } from "./week.js";
