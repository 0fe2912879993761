import { encodeUtf8 } from "../../../base/kernels/text.js";
import { parseJsonFile } from "../../../wake/settings/json.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";

const parse = (text) => parseJsonFile(encodeUtf8(text));
const pieces = ["a", "ü", "€", "😀", " ", '"', "\\", "//", "/*", "*/", ",]", ",}", "\n", "\t", "http://x/", "__proto__"];
const textOf = (random) => Array.from({ length: random.below(5) }, () => random.pick(pieces)).join("");

function valueOf(random, depth = 0) {
  const members = (make) => Array.from({ length: random.below(4) }, make);
  switch (depth === 0 ? 5 : random.below(depth < 4 ? 6 : 4)) {
    case 0:
      return random.pick([true, false, null]);
    case 1:
      return random.pick([0, -1, 90, 3.25, -1.5e-7, 1e21]);
    case 2:
    case 3:
      return textOf(random);
    case 4:
      return members(() => valueOf(random, depth + 1));
    default:
      return Object.fromEntries(members(() => [textOf(random), valueOf(random, depth + 1)]));
  }
}

/** With comments, trailing commas and one kind of line ending. */
function typed(random, value, newline) {
  const gap = () => random.pick(["", "", " ", "\t", newline, `// it's "a" /* note ü${newline}`, `/* "b" // ${newline} * */`, "/**/"]);
  if (typeof value !== "object" || value === null) return gap() + JSON.stringify(value) + gap();
  const isList = Array.isArray(value);
  const members = Object.entries(value).map(
    ([key, member]) => (isList ? "" : `${typed(random, key, newline)}:`) + typed(random, member, newline),
  );
  return (
    gap() +
    (isList ? "[" : "{") +
    members.join(",") +
    (members.length > 0 ? random.pick(["", ","]) : "") +
    gap() +
    (isList ? "]" : "}") +
    gap()
  );
}

/** By code points, since on XS a string is not made of UTF-16 units. */
function utf16(text, isLittle) {
  const units = [...text]
    .map((character) => character.codePointAt(0))
    .flatMap((point) => (point < 0x10000 ? [point] : [0xd7c0 + (point >> 10), 0xdc00 + (point & 0x3ff)]));
  const view = new DataView(new ArrayBuffer(2 * units.length));
  units.forEach((unit, at) => view.setUint16(2 * at, unit, isLittle));
  return new Uint8Array(view.buffer);
}

test("any value reads the same in every encoding, with any line ending, comments and trailing commas", () => {
  const random = seeded(6);
  for (let round = 0; round < 150; round++) {
    const value = valueOf(random);
    const text = typed(random, value, random.pick(["\n", "\r\n", "\r"]));
    for (const marked of [text, `\ufeff${text}`]) {
      for (const bytes of [encodeUtf8(marked), utf16(marked, true), utf16(marked, false)]) {
        assert.equal(JSON.stringify(parseJsonFile(bytes)), JSON.stringify(value), text);
      }
    }
  }
});

test("a damaged file reads as JSON would, or is refused with a line and without its password", () => {
  const random = seeded(7);
  const good = JSON.stringify({ wifi: [{ ssid: "home", password: "hunter2hunter2" }], rotation: 90, cycle: true }, null, 1);
  let refused = 0;
  for (let round = 0; round < 600; round++) {
    const at = random.below(good.length);
    const text =
      good.slice(0, at) + random.pick(["", '"', "\\", "{", "]", ":", ",", "\n", "'", "/*", "0"]) + good.slice(at + random.below(3));
    let strict;
    try {
      strict = JSON.parse(text);
    } catch {
      // Then either answer will do.
    }
    try {
      const value = parse(text);
      if (strict !== undefined) assert.deepEqual(value, strict);
    } catch (error) {
      refused++;
      assert.equal(strict, undefined, text);
      assert.match(error.message, /^Line \d+: /);
      assert.doesNotMatch(error.message, /hunt|ter2/);
    }
  }
  assert.ok(refused > 200);
});

test("each slip is named, with its line", () => {
  const slips = [
    ["", /Line 1: expected a value, but the file ends/],
    ['{\r\n"a": 1\r\n"b": 2}', /Line 3: expected a comma or }/],
    ["{\n'a': 1}", /Line 2: .*straight and double/],
    ["{\u201ca\u201d: 1}", /straight and double/],
    ['{\n"a": "b,\n"c": 1}', /Line 2: this text needs a closing quote/],
    ['{"a": "C:\\pictures"}', /backslash/],
    ['{"a": 1,\n"a": 2}', /Line 2: the key "a" is given twice/],
    ["{}\n/* a", /Line 2: this comment needs a closing/],
    ["{} {}", /expected the end of the file/],
    ["[1,,2]", /expected a value/],
    ["[".repeat(5000), /nested too deeply/],
  ];
  for (const [text, message] of slips) assert.throws(() => parse(text), message);
  assert.throws(() => parseJsonFile(Uint8Array.from([0x22, 0x43, 0x61, 0x66, 0xe9, 0x22])), /save the file as UTF-8/);
});
