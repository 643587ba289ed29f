import type { NumberSetting } from "../input/settings.js";
import type { Tuning } from "../search/parts.js";

type Parameters<Name extends string = string> = Readonly<Record<Name, NumberSetting>>;
type Acceptance = "startAcceptance" | "endAcceptance";

/** The names of each framework's parameters. */
export interface ParameterNames {
  "hill-climbing": "patience";
  sa: Acceptance | "schedule";
  lns: Acceptance;
  tabu: "sample" | "tenure";
  ga: "population" | "mutations" | "descent";
  aco: "ants" | "evaporation" | "beta" | "exploitation" | "descent";
}

/** A framework's parameters, with the problem's own defaults where it has any. */
export function tuned<Method extends keyof ParameterNames>(
  method: Method,
  tuning: Tuning | undefined,
  parameters: Parameters<ParameterNames[Method]>,
): Parameters {
  return Object.fromEntries(
    Object.entries<NumberSetting>(parameters).map(([name, setting]) => [
      name,
      { ...setting, default: tuning?.[method]?.[name] ?? setting.default },
    ]),
  );
}

export function acceptanceParameters(start: number, end: number): Parameters<Acceptance> {
  const share = { min: 1e-9, max: 0.9 };
  return {
    startAcceptance: { ...share, default: start, about: "the share of worsening steps that is taken at first" },
    endAcceptance: { ...share, default: end, about: "the same share when the budget ends" },
  };
}

export const DESCENT: NumberSetting = {
  default: 100,
  integer: true,
  max: 1e6,
  about: "the most moves tried on each new solution, per item, as far as the budget goes; 0 turns the local search off",
};
