import { availableParallelism } from "node:os";
import { runTurbo } from "./workspace.js";

// Where PowerShell has dropped the `--` of `npm test -- --filter=NAME`, npm hands the flag on as a variable.
const filter = process.env.npm_config_filter ? [`--filter=${process.env.npm_config_filter}`] : [];
const flags = [`--concurrency=${availableParallelism()}`, "--log-order=grouped", "--output-logs=new-only"];
runTurbo([...process.argv.slice(2), ...filter, ...flags], 1);
