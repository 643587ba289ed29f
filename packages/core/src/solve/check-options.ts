import { type Domain, wholeBetween } from "../input/domain.js";
import { Field } from "../input/field.js";

const NUMERIC_OPTIONS: Readonly<Record<string, Domain>> = {
  timeLimit: { max: 1e6 },
  iterations: wholeBetween(1, Number.MAX_SAFE_INTEGER),
  seed: wholeBetween(0, Number.MAX_SAFE_INTEGER),
  threads: wholeBetween(1, 256),
};
const OPTIONS = ["method", ...Object.keys(NUMERIC_OPTIONS), "parameters", "initial", "signal", "onProgress"];

export function checkOptions(options: object): void {
  const field = new Field(options, "options");
  for (const [name, domain] of Object.entries(NUMERIC_OPTIONS)) {
    if (field.get(name).isPresent()) field.get(name).number(domain);
  }
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) field.get(unknown).fail(`there is no such option; there are ${OPTIONS.join(", ")}`);
}
