import { InputError } from "../errors.js";
import type { Domain } from "./domain.js";
import { Field } from "./field.js";

/** A rule or a parameter that is a number. */
export interface NumberSetting extends Domain {
  readonly about: string;
  readonly default: number;
  /** Words that may be given for the values 0, 1 and so on. */
  readonly names?: readonly string[];
}

/** A rule that is one of a few words. The first is the default. */
export interface ChoiceSetting {
  readonly about: string;
  readonly choices: readonly string[];
}

export type Setting = NumberSetting | ChoiceSetting;
export type SettingValues = Readonly<Record<string, string | number | undefined>>;

export function checkSetting(setting: Setting, field: Field): string | number {
  return "choices" in setting ? field.oneOf(setting.choices) : field.number(setting);
}

/** Checks the given rules or parameters. Numbers may come as text, and words in any case, as on a command line. */
export function readSettings(
  kind: "rule" | "parameter",
  owner: string,
  settings: Readonly<Record<string, Setting>>,
  given: SettingValues = {},
): Record<string, string | number> {
  const values: Record<string, string | number> = {};
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(settings, name)) {
      const known = Object.keys(settings).join(", ");
      throw new InputError(`${owner} has no ${kind} "${name}"; it has ${known || "none"}`);
    }
    const isText = typeof value === "string";
    const isNumeric = isText && value.trim() !== "" && !Number.isNaN(Number(value));
    const setting = settings[name];
    // A choice may be a digit, and stays text.
    const choice = "choices" in setting ? setting.choices.find((word) => word === String(value)) : undefined;
    const typed = choice ?? (isNumeric ? Number(value) : isText ? value.toLowerCase() : value);
    const field = new Field(typed, `${kind} ${name}`);
    const names = "choices" in setting || typeof typed === "number" ? undefined : setting.names;
    values[name] = names ? names.indexOf(field.oneOf(names)) : checkSetting(setting, field);
  }
  return values;
}
