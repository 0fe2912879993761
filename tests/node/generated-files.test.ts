// The generators need fonts that a test cannot count on, so this holds only what a move of files would break.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/common/paths.js";

const read = (path) => readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");

for (const path of ["ui/kit/fonts.ts", "ui/kit/icon-set.ts", "ui/mark-set.ts", "wake/screens/agenda/room-fonts.ts"]) {
  test(`the generator of ${path} writes it there, with the imports that it has`, () => {
    const [head, generator] = /^\/\/ Written by (\S+)\.\n(?:.+\n)+/.exec(read(path));
    assert.match(head, /^import /m);
    assert.ok(read(generator).includes(head), head);
    assert.ok(read(generator).includes(`"${path}"`));
  });
}
