export { evenPeak, minimisePeak } from "./deprecated.js";
export { FlowNetwork } from "./flow-network.js";
export { LoadTally } from "./load-tally.js";
export { maxLoadBound, minimiseMaxLoad } from "./max-load.js";
