import assert from "node:assert/strict";
import { test } from "node:test";
import { parseAst } from "rollup/parseAst";
import { withIndexedPatterns } from "../../../tools/command/esp32/indexed-patterns.js";

const rewrite = (code) => withIndexedPatterns(code, parseAst(code));
const run = (code) => new Function(`${code}; return result;`)();

test("a pattern read by index gives what it gave by iteration", () => {
  for (const code of [
    "const [a, , b = 7, c] = [1, 2, undefined]; const result = [a, b, c]",
    "const [[a], { b: [c] = [4], d = (([e]) => e)([5]) }] = [[1], {}]; const result = { a, c, d }",
    "const result = []; for (const [key, value] of new Map([['é😀', 1]])) result.push(`${key}${(([x]) => x)([value])}`)",
    "const [, year] = /(\\d+)/.exec('in 2027'), [low] = Uint8Array.of(9); const result = year + low",
  ]) {
    assert.doesNotMatch(JSON.stringify(parseAst(rewrite(code))), /ArrayPattern/);
    assert.deepEqual(run(rewrite(code)), run(code), code);
  }
});

test("a rest, an assignment and an array are left as they are", () => {
  const code = "let [a, ...b] = [1, 2];\n[a, b] = [b, a]; // [c]\nconst result = [a, b];";
  assert.equal(rewrite(code), code);
});
