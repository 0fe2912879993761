/** What a setting looks like, as JSON: enough for the set-up page to offer a field for it, and to know whether it is a secret. */
export type Form = Shape & {
  isOptional?: boolean;
  /** The default, written as in the file. */
  fallback?: unknown;
};

type Shape =
  /** A `url` may hold a secret and a `link` is meant to be seen. Nothing is known of an `other`. */
  | { kind: "text" | "secret" | "url" | "link" | "flag" | "other" }
  | { kind: "number"; least: number; most: number }
  | { kind: "choice"; choices: readonly (string | number)[] }
  | { kind: "list"; item: Form; least: number; most: number }
  | { kind: "table"; item: Form }
  | { kind: "record"; fields: Record<string, Form> }
  /** An object whose `type` says which other keys it has. */
  | { kind: "typed"; types: Record<string, Record<string, Form>> };

/** The form of `parent[key]`. Undefined where there is no such setting. */
export function formOfMember(form: Form | undefined, parent: object, key: string): Form | undefined {
  const own = <Value>(table: Record<string, Value> | undefined, name: unknown): Value | undefined =>
    table && typeof name === "string" && Object.hasOwn(table, name) ? table[name] : undefined;
  if (Array.isArray(parent)) return form?.kind === "list" ? form.item : undefined;
  if (form?.kind === "table") return form.item;
  if (form?.kind === "record") return own(form.fields, key);
  if (form?.kind !== "typed") return undefined;
  return key === "type" ? { kind: "text" } : own(own(form.types, (parent as { type?: unknown }).type), key);
}
