// Finds the frozen tables of numbers that a bundle can do without. XS keeps a table's slots and the names of its entries in flash.
import type { ProgramNode } from "rollup";

type Statement = ProgramNode["body"][number];
type Expression = Extract<Statement, { type: "ExpressionStatement" }>["expression"];

export interface NumberTable {
  declaration: Statement;
  /** Each entry as it is read, such as "Frame.width", and its number. */
  entries: Map<string, string>;
}

/** For `const name = frozen({ a: 1, b: 2 })` and nothing else. */
function tableIn(declaration: Statement): [string, NumberTable][] {
  if (declaration.type !== "VariableDeclaration" || declaration.kind !== "const" || declaration.declarations.length !== 1) return [];
  const [{ id, init }] = declaration.declarations;
  if (id.type !== "Identifier" || init?.type !== "CallExpression" || init.callee.type !== "Identifier") return [];
  const [table] = init.arguments;
  if (init.callee.name !== "frozen" || table?.type !== "ObjectExpression") return [];
  const entries = new Map<string, string>();
  for (const entry of table.properties) {
    if (entry.type !== "Property" || entry.computed || entry.key.type !== "Identifier") return [];
    if (entry.value.type !== "Literal" || typeof entry.value.value !== "number") return [];
    entries.set(`${id.name}.${entry.key.name}`, String(entry.value.value));
  }
  return [[id.name, { declaration, entries }]];
}

/** The tables whose name appears nowhere but before one of their entries. */
export function tablesOnlyRead({ body }: ProgramNode): NumberTable[] {
  const tables = new Map(body.flatMap(tableIn));
  const declarations = new Set<unknown>(Array.from(tables.values(), ({ declaration }) => declaration));
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null || declarations.has(value)) return;
    const node = value as Expression;
    if (node.type === "Identifier") {
      tables.delete(node.name);
    } else if (node.type === "MemberExpression" && !node.computed && !node.optional && node.property.type === "Identifier") {
      const { object, property } = node;
      if (object.type !== "Identifier" || !tables.get(object.name)?.entries.has(`${object.name}.${property.name}`)) visit(object);
    } else {
      Object.values(node).forEach(visit);
    }
  };
  visit(body);
  return [...tables.values()];
}
