import { InputError } from "../errors.js";
import { AMOUNT, contains, countContained, type Domain, describeDomain } from "./domain.js";
import { isNearMiss } from "./near-miss.js";

/** An exact length, or a domain of lengths. */
type Length = number | Domain;

function show(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return typeof value === "function" ? "a function" : String(value);
}

/** A part of a plain object that a user wrote, with its path: it checks objects as the `Reader` checks text. */
export class Field {
  /** While keys are checked: the keys that were asked of each object. */
  private asked: Map<object, { readonly field: Field; readonly keys: string[] }> | undefined;
  /** For a field that is absent: a key that may have been meant for it. */
  private misspelling: string | undefined;

  constructor(
    private readonly value: unknown,
    private readonly path: string,
  ) {}

  /** Runs `check`, and then refuses any key that is a near miss of one that it asked for. Other keys are the user's own. */
  static checkKeys(value: unknown, path: string, check: (field: Field) => void): void {
    const root = new Field(value, path);
    root.asked = new Map();
    check(root);
    for (const { field, keys } of root.asked.values()) field.refuseNearMisses(keys);
  }

  get(key: string): Field {
    if (typeof this.value !== "object" || this.value === null) this.expected("an object");
    const keys = this.asked?.get(this.value)?.keys;
    if (!keys) this.asked?.set(this.value, { field: this, keys: [key] });
    else if (!keys.includes(key)) keys.push(key);
    const child = this.child((this.value as Record<string, unknown>)[key], `.${key}`);
    if (this.asked && !child.isPresent())
      child.misspelling = Object.keys(this.value).find((other) => isNearMiss(other, key));
    return child;
  }

  isPresent(): boolean {
    return this.value !== undefined;
  }

  number(domain: Domain = AMOUNT): number {
    if (!contains(domain, this.value)) this.expected(describeDomain(domain, this.value));
    return this.value;
  }

  oneOf<Choice>(choices: readonly Choice[]): Choice {
    if (!choices.includes(this.value as Choice)) this.expected(choices.map(show).join(" or "));
    return this.value as Choice;
  }

  items(length: Length = {}): Field[] {
    return Array.from(this.array(length), (_, index) => this.item(index));
  }

  /** As `items`, for a long array: no field outlives its check, which spares the garbage collector. */
  eachItem(length: Length, check: (item: Field) => void): void {
    const count = this.array(length).length;
    for (let index = 0; index < count; index++) check(this.item(index));
  }

  numbers(length: Length, domain: Domain = AMOUNT): readonly number[] {
    const array = this.array(length);
    const valid = countContained(domain, array);
    if (valid < array.length) this.item(valid).number(domain);
    return array as number[];
  }

  table(rows: Length, columns: Length, domain: Domain = AMOUNT): readonly (readonly number[])[] {
    const array = this.array(rows);
    for (let row = 0; row < array.length; row++) this.item(row).numbers(columns, domain);
    return array as number[][];
  }

  records<Key extends string>(length: Length, fields: Readonly<Record<Key, Domain>>): readonly Record<Key, number>[] {
    const array = this.array(length) as Record<Key, number>[];
    const keys = Object.keys(fields) as Key[];
    for (const key of keys) {
      const domain = fields[key];
      for (let index = 0; index < array.length; index++) {
        if (!contains(domain, array[index]?.[key])) this.item(index).get(key).number(domain);
      }
    }
    const harmless = new Set<string>(keys);
    for (let index = 0; this.asked && index < array.length; index++) {
      for (const key in array[index]) {
        if (harmless.has(key)) continue;
        // The record may have further fields, which the check asks for later.
        const meant = keys.find((name) => isNearMiss(key, name));
        if (meant) for (const name of keys) this.item(index).get(name);
        else harmless.add(key);
      }
    }
    return array;
  }

  fail(reason: string): never {
    throw new InputError(`${this.path}: ${reason}`);
  }

  private item(index: number): Field {
    return this.child((this.value as unknown[])[index], `[${index}]`);
  }

  private child(value: unknown, step: string): Field {
    const child = new Field(value, this.path + step);
    child.asked = this.asked;
    return child;
  }

  private refuseNearMisses(known: readonly string[]): void {
    for (const [key, value] of Object.entries(this.value as object)) {
      const meant = value !== undefined && !known.includes(key) && known.find((name) => isNearMiss(key, name));
      if (meant) this.child(value, `.${key}`).fail(`there is no such field; did you mean "${meant}"?`);
    }
  }

  private array(length: Length): unknown[] {
    if (!Array.isArray(this.value)) this.expected("an array");
    const found = this.value.length;
    if (typeof length === "number" ? found !== length : !contains(length, found)) {
      this.fail(`has ${found} items, expected ${typeof length === "number" ? length : describeDomain(length, found)}`);
    }
    return this.value;
  }

  private expected(what: string): never {
    const hint = this.misspelling === undefined ? "" : `; is "${this.misspelling}" meant for it?`;
    this.fail(`expected ${what}, found ${show(this.value)}${hint}`);
  }
}
