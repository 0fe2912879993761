import assert from "node:assert/strict";
import { test } from "node:test";
import { parseAst } from "rollup/parseAst";
import { tablesOnlyRead } from "../../../tools/command/esp32/number-tables.js";

const entriesIn = (code) => tablesOnlyRead(parseAst(code)).flatMap(({ entries }) => [...entries]);
const table = "const T = frozen({ a: 1, b: 0x10 });";

test("a table of numbers that is only read by name can go", () => {
  assert.deepEqual(Object.fromEntries(entriesIn(`${table} function f(x) { return x[T.a] + x.T; }`)), { "T.a": "1", "T.b": "16" });
});

test("one that is used in any other way, or holds anything else, stays", () => {
  for (const use of ["T[a]", "T.c", "T?.a", "f(T)", "f({ T })", "const { a } = T", "export { T }", "(T) => T.a", "x[T]"]) {
    assert.deepEqual(entriesIn(`${table} ${use};`), [], use);
  }
  for (const value of ['frozen({ a: "1" })', "frozen({ [a]: 1 })", "frozen({ a: 1, ...more })", "other({ a: 1 })", "{ a: 1 }"]) {
    assert.deepEqual(entriesIn(`const T = ${value}; T.a;`), [], value);
  }
});
