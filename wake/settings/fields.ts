// Readers for the values of a settings file. They are plain functions, so that screens can be preloaded into flash.
import { messageOf } from "../../base/errors.js";
import { nearest } from "../../base/nearest.js";
import { parseUrl } from "../../base/url.js";

/** Checks one value and returns it typed. `path` names it in errors, as in `screens[0].url`. */
export type Field<Value> = (value: unknown, path: string) => Value;

/** The reader of each key of an object. */
export type Fields<Shape> = { [Key in keyof Shape]-?: Field<Shape[Key]> };

function show(value: unknown): string {
  return typeof value === "object" && value !== null ? (Array.isArray(value) ? "a list" : "an object") : JSON.stringify(value).slice(0, 40);
}

function wrong(path: string, wanted: string, value: unknown): Error {
  return new Error(value === undefined ? `"${path}" is missing: it must be ${wanted}.` : `"${path}" must be ${wanted}, not ${show(value)}.`);
}

export function text(value: unknown, path: string): string {
  if (typeof value !== "string") throw wrong(path, "text in double quotes", value);
  return value;
}

/** Text that no error repeats. */
export function secret(value: unknown, path: string): string {
  if (value === undefined) throw new Error(`"${path}" is missing.`);
  if (typeof value !== "string") throw new Error(`"${path}" must be text in double quotes.`);
  return value;
}

export function flag(value: unknown, path: string): boolean {
  if (typeof value !== "boolean") throw wrong(path, "true or false", value);
  return value;
}

export function number(least: number, most: number): Field<number> {
  return (value, path) => {
    if (typeof value !== "number" || !(value >= least && value <= most)) throw wrong(path, `a number from ${least} to ${most}`, value);
    return value;
  };
}

export function whole(least: number, most: number): Field<number> {
  return (value, path) => {
    if (!Number.isInteger(value)) throw wrong(path, `a whole number from ${least} to ${most}`, value);
    return number(least, most)(value, path);
  };
}

export function oneOf<const Choice extends string | number>(choices: readonly Choice[]): Field<Choice> {
  return (value, path) => {
    const choice = choices.find((candidate) => candidate === value);
    if (choice !== undefined) return choice;
    const { message } = wrong(path, `one of ${choices.join(", ")}`, value);
    if (typeof value !== "string" && typeof value !== "number") throw new Error(message);
    const closest = typeof choices[0] === "number"
      ? choices.reduce((best, next) => (Math.abs(Number(next) - Number(value)) < Math.abs(Number(best) - Number(value)) ? next : best))
      : nearest(String(value), choices.map(String));
    throw new Error(`${message} Did you mean ${JSON.stringify(closest)}?`);
  };
}

/** Text that `parse` turns into something else, or throws a sentence about. */
export function parsed<Value>(parse: (text: string) => Value): Field<Value> {
  return (value, path) => {
    const source = secret(value, path);
    try {
      return parse(source);
    } catch (error) {
      throw new Error(`"${path}": ${messageOf(error)}`, { cause: error });
    }
  };
}

/** An http or https URL. It may hold a secret, so no error repeats it. */
export function url(value: unknown, path: string): string {
  parsed(parseUrl)(value, path);
  return secret(value, path).trim();
}

export function optional<Value>(field: Field<Value>): Field<Value | undefined> {
  return (value, path) => (value === undefined || value === null ? undefined : field(value, path));
}

/** `fallback` is written as in the file, and read by `field` like any other value. */
export function withDefault<Value>(field: Field<Value>, fallback: unknown): Field<Value> {
  return (value, path) => field(value ?? fallback, path);
}

export function list<Item>(item: Field<Item>, least: number, most: number): Field<Item[]> {
  return (value, path) => {
    if (!Array.isArray(value)) throw new Error(`"${path}" ${value === undefined ? "is missing: it " : ""}must be a list in [square brackets].`);
    if (value.length < least || value.length > most) throw new Error(`"${path}" must have ${least} to ${most} entries, not ${value.length}.`);
    return value.map((entry, index) => item(entry, `${path}[${index}]`));
  };
}

export function members(value: unknown, path: string): Record<string, unknown> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new Error(`${path ? `"${path}"` : "The file"} must be an object in {curly brackets}.`);
}

/** An object whose keys are the owner's own. */
export function table<Value>(field: Field<Value>): Field<Record<string, Value>> {
  return (value, path) => Object.fromEntries(Object.entries(members(value, path)).map(([key, entry]) => [key, field(entry, `${path}.${key}`)]));
}

/** An object with these keys and no others. Absent values are left out, since each key costs heap. */
export function record<Shape>(fields: Fields<Shape>): Field<Shape> {
  return (value, path) => {
    const given = members(value, path);
    const keys = Object.keys(fields);
    const pathOf = (key: string): string => (path ? `${path}.${key}` : key);
    const unknown = Object.keys(given).find((key) => !keys.includes(key));
    if (unknown !== undefined) {
      throw new Error(`There is no setting ${show(pathOf(unknown))}.${keys.length > 0 ? ` Did you mean "${nearest(unknown, keys)}"?` : ""}`);
    }
    const entries = keys.map((key) => [key, fields[key as keyof Shape](given[key], pathOf(key))]);
    return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined)) as Shape;
  };
}
