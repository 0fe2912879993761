import { penUp } from "../../../ui/kernels/stencil.js";
import { printable } from "../../../ui/kit/repertoire.js";
import { Strokes } from "../../../ui/kit/strokes.js";
import { wrap } from "../../../ui/kit/wrap.js";
import { chargeMark, staleMark } from "../../../ui/marks.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";

test("text is made one line of what the fonts hold", () => {
  const cases = [
    ["  Zażółć\r\n\tΚαλημέρα  Ёжик ", "Zażółć Καλημέρα Ёжик"],
    ["Cafe\u0301 и\u0306", "Café й"],
    ["\ufeffsoft\u00adhyphen\u0007", "softhyphen"],
    ["会议 👍🏽 👩‍🚀 🇩🇪", "\ufffd\ufffd \ufffd \ufffd \ufffd"],
    ["a\u2011b “c” – €5", "a-b “c” – €5"],
  ];
  for (const [given, shown] of cases) assert.equal(printable(given), shown);
});

test("wrapped lines fit, keep every letter in order, and end in an ellipsis when some are left out", () => {
  const random = seeded(11);
  const measure = (string) => 5 * string.length;
  const letters = (string) => string.replace(/[ …]/g, "");
  for (let round = 0; round < 200; round++) {
    const string = Array.from({ length: random.between(1, 12) }, () => "abc-defghi/jklmnopq".slice(random.below(18))).join(" ");
    const [width, most] = [random.between(10, 200), random.between(1, 6)];
    const { lines } = wrap(string, width, most, measure);
    const shown = letters(lines.join(""));
    assert.ok(lines.length <= most && lines.every((line) => measure(line) <= width) && letters(string).startsWith(shown), string);
    assert.equal(lines.at(-1).endsWith("…"), shown !== letters(string), string);
  }
});

test("strokes come back from their text, until the pad is full", () => {
  const random = seeded(3);
  const strokes = new Strokes();
  while (!strokes.isFull) {
    const [x, y] = [random.below(1200), random.below(825)];
    strokes[random.below(4) === 0 ? "moveTo" : "lineTo"](x, y);
    if (!strokes.isFull) assert.deepEqual([...strokes.path.subarray(-2)], [x, y]);
  }
  const { text, path } = strokes;
  strokes.moveTo(1, 1);
  assert.deepEqual([strokes.text, path[0], JSON.stringify(text).length <= 2402], [text, penUp, true]);
  assert.deepEqual(new Strokes(text).path, path);
  for (const damaged of ["hello", " ##é#", text + text]) assert.equal(new Strokes(damaged).path.length, 0);
});

test("each mark fits the smallest and largest screens, and each reason has its own", () => {
  for (const screen of [
    [72, 148],
    [148, 72],
    [104, 212],
    [1200, 825],
  ].map(([width, height]) => ({ width, height }))) {
    const marks = [chargeMark(screen), ...["wifi", "server", "content", "certificate"].map((reason) => staleMark(reason, screen))];
    for (const { width, height, rows } of marks) {
      assert.ok(width + 2 <= screen.width && height + 2 <= screen.height, `${width}x${height} on ${screen.width}x${screen.height}`);
      assert.equal(rows.length, ((width + 7) >> 3) * height);
    }
    assert.equal(new Set(marks.map(({ rows }) => rows.join())).size, marks.length);
  }
});
