import { crc32 } from "../../../base/kernels/crc32.js";
import { encodeUtf8 } from "../../../base/kernels/text.js";
import { adoptBuiltIn, loadSettings, saveSettingsJson } from "../../../wake/settings/stored.js";
import { fingerprint } from "../../../wake/storage/envelope.js";
import { Journal } from "../../../wake/storage/journal.js";
import { loadRetained, saveRetained } from "../../../wake/storage/retained.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";

/** NOR flash that loses power after `budget` bytes, leaving the next one half-way there. `isBackward` erases from a sector's end. */
function flashOf(bytes, sectorSize, { budget = Infinity, isBackward = false } = {}) {
  const erases = new Array(bytes.length / sectorSize).fill(0);
  const put = (at, value, torn) => {
    bytes[at] = budget > 0 ? value : torn;
    if (budget-- <= 0) throw new Error("The power was cut.");
  };
  return {
    bytes,
    sectorSize,
    erases,
    erase(sector) {
      erases[sector]++;
      for (let index = 0; index < sectorSize; index++) {
        const at = sector * sectorSize + (isBackward ? sectorSize - 1 - index : index);
        put(at, 0xff, bytes[at] | 0x55);
      }
    },
    write: (offset, data) =>
      data.forEach((byte, index) => put(offset + index, bytes[offset + index] & byte, bytes[offset + index] & (byte | 0x55))),
  };
}

const blank = (size) => new Uint8Array(size).fill(0xff);

test("a power cut at any byte of any write or erase leaves the old value or the new, and the next write works", () => {
  for (const [banks, sectorSize, isBackward] of [
    [2, 32, false],
    [4, 64, true],
  ]) {
    const random = seeded(banks);
    const open = (bytes, options) => new Journal(flashOf(bytes, sectorSize, options), banks, 1);
    let [bytes, old] = [blank(banks * 64), undefined];
    for (let round = 0; round < 14; round++) {
      const value = `${round}${"x".repeat(random.below(24))}`;
      const states = [];
      for (let budget = 0, isCut = true; isCut; budget++) {
        const cut = bytes.slice();
        try {
          open(cut, { budget, isBackward }).write(value);
          isCut = false;
        } catch (error) {
          assert.match(error.message, /power was cut/);
        }
        const found = open(cut).read();
        assert.ok(found === value || (isCut && found === old), `round ${round}, cut at ${budget}: ${found}`);
        states.push(cut.slice());
        open(cut).write("next");
        assert.equal(open(cut).read(), "next");
      }
      // Some rounds start from a torn state.
      bytes = round % 3 === 2 ? random.pick(states) : states[states.length - 1];
      old = open(bytes).read();
    }
  }
});

test("a flipped bit never reads as a value that was not written", () => {
  const bytes = blank(128);
  for (const value of ["a", "b", "c", "d", "e", "f"]) new Journal(flashOf(bytes, 64), 2, 1).write(value);
  for (let bit = 0; bit < 8 * bytes.length; bit++) {
    const flipped = bytes.slice();
    flipped[bit >> 3] ^= 1 << (bit & 7);
    assert.match(new Journal(flashOf(flipped, 64), 2, 1).read(), /^[d-f]$/);
  }
});

test("noise and a later format read as nothing, and what is too large or does not stick is refused", () => {
  for (const bytes of [new Uint8Array(128), seeded(1).bytes(128)]) assert.equal(new Journal(flashOf(bytes, 64), 2, 1).read(), undefined);
  const flash = flashOf(blank(128), 64);
  new Journal(flash, 2, 2).write("later");
  const journal = new Journal(flash, 2, 1);
  assert.equal(journal.read(), undefined);
  journal.write("now");
  assert.throws(() => journal.write("x".repeat(60)), /too many to store/);
  assert.throws(() => new Journal({ ...flash, write() {} }, 2, 1).write("lost"), /did not keep/);
  assert.equal(journal.read(), "now");
});

test("writes wear every sector alike", () => {
  const flash = flashOf(blank(256), 64);
  for (let count = 100; count < 260; count++) new Journal(flash, 4, 1).write(count);
  assert.deepEqual(flash.erases, [10, 10, 10, 10]);
});

test("a value has one fingerprint, however far it is taken apart", () => {
  const { below, pick } = seeded(5);
  const make = (depth) => {
    const members = depth > 0 && below(4) > 0 && Array.from({ length: below(4) }, () => make(depth - 1));
    if (!members) return pick([null, true, 1.5, "", 'é"\n', "😀".repeat(1100)]);
    return below(2) ? members : Object.fromEntries(members.map((member, at) => [`k"${at}`, member]));
  };
  for (let round = 0; round < 40; round++) {
    const value = make(3);
    const whole = crc32(encodeUtf8(JSON.stringify(value)));
    assert.deepEqual(
      [0, 1, 2, 9].map((depth) => fingerprint(value, depth)),
      [whole, whole, whole, whole],
    );
  }
});

test("long text is encoded as short text is", () => {
  for (const text of ["a", "é", "€", "😀", "\0"]) {
    const [one, many] = [encodeUtf8(text), encodeUtf8(text.repeat(3000))];
    assert.equal(many.length, 3000 * one.length);
    assert.ok(many.every((byte, at) => byte === one[at % one.length]));
  }
});

test("the latest word stands: a newly flashed file, or the set-up page", () => {
  const flash = flashOf(blank(4 * 256), 256);
  const file = (name) => name && encodeUtf8(JSON.stringify({ name }));
  const boot = (name) => {
    const { json, isNewlyBuiltIn } = loadSettings(flash, file(name));
    if (isNewlyBuiltIn) adoptBuiltIn(flash, file(name), json);
    return json?.name;
  };
  assert.equal(boot(), undefined);
  assert.equal(boot("A"), "A");
  assert.equal(boot(), "A", "firmware without settings keeps them");
  saveSettingsJson(flash, file("A"), { name: "edited" });
  assert.equal(boot("A"), "edited", "the same file again keeps the page's changes");
  assert.equal(boot("B"), "B");
  assert.equal(boot("A"), "A", "changes that were replaced never come back");
  const large = "C".repeat(600);
  assert.deepEqual([boot(large), boot(large), boot()], [large, large, undefined]);
});

test("retained state that is torn, flipped or from before power-up is not trusted", () => {
  const memory = new Uint8Array(4096);
  const power = (bytes, cause = "timer") => ({ cause, readRetained: () => bytes, writeRetained: (written) => bytes.set(written) });
  const [old, next, fresh] = [
    { page: 3, failures: 1 },
    { page: 4, failures: 0, dueAt: 1234 },
    { page: 0, failures: 0 },
  ];
  saveRetained(power(memory), old);
  assert.deepEqual(loadRetained(power(memory)), old);
  assert.deepEqual(loadRetained(power(memory, "power-on")), fresh);
  const after = memory.slice();
  saveRetained(power(after), next);
  for (let cut = 0; cut < 60; cut++) {
    const torn = memory.slice();
    torn.set(after.subarray(0, cut));
    assert.ok([old, next, fresh].map((state) => JSON.stringify(state)).includes(JSON.stringify(loadRetained(power(torn)))));
  }
  after[20] ^= 1;
  assert.deepEqual(loadRetained(power(after)), fresh);
});
