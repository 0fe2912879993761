import assert from "node:assert/strict";
import { test } from "node:test";
import { constants, deflateSync, gzipSync } from "node:zlib";
import { Inflater } from "../../../content/inflate/inflater.js";
import { seeded } from "../../support/random.js";
import { compressible } from "../../portable/picture/streams.js";

function inflate(wrapper, packed, pieceLength = () => packed.length) {
  const pieces = [];
  const inflater = new Inflater(wrapper, (bytes) => pieces.push(Buffer.from(bytes)));
  for (let at = 0; at < packed.length;) inflater.push(packed.subarray(at, (at += pieceLength())));
  inflater.end();
  return Buffer.concat(pieces);
}

test("unpacks whatever zlib packs, however it is split", () => {
  const random = seeded(1);
  for (let round = 0; round < 60; round++) {
    const plain = compressible(random, random.pick([0, 1, 300, 5000, 70_000]));
    const options = {
      level: random.pick([0, 1, 6, 9]),
      windowBits: random.between(9, 15),
      memLevel: random.pick([1, 8]),
      strategy: random.pick([constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY, constants.Z_RLE]),
    };
    const longest = random.pick([1, 40, 5000]);
    const [wrapper, pack] = random.pick([
      ["zlib", deflateSync],
      ["gzip", gzipSync],
    ]);
    assert.ok(inflate(wrapper, pack(plain, options), () => random.between(1, longest)).equals(plain), `round ${round}`);
  }
});

test("reads gzip's optional fields and further members, and ignores padding", () => {
  const plain = gzipSync("one ");
  const fields = Buffer.from("\x03\x00abcname\0comment\0\x12\x34", "latin1");
  const first = Buffer.concat([plain.subarray(0, 10), fields, plain.subarray(10)]);
  first[3] = 2 | 4 | 8 | 16;
  const file = Buffer.concat([first, gzipSync("two"), Buffer.alloc(9)]);
  assert.equal(inflate("gzip", file).toString(), "one two");
  assert.equal(inflate("gzip", file, () => 1).toString(), "one two");
});

test("a stream that is cut short or has a wrong checksum is refused", () => {
  for (const [wrapper, pack] of [
    ["zlib", deflateSync],
    ["gzip", gzipSync],
  ]) {
    const packed = pack("the last good picture stays on the glass");
    for (let length = 0; length < packed.length; length++) assert.throws(() => inflate(wrapper, packed.subarray(0, length)), /cut short/);
    packed[packed.length - 1] ^= 1;
    assert.throws(() => inflate(wrapper, packed), /(checksum|length) is wrong/);
    assert.throws(() => inflate(wrapper, Buffer.from("<html>")), /header is wrong/);
  }
});

test("the window is as small as the zlib header allows", () => {
  const held = (windowBits) => {
    const inflater = new Inflater("zlib", () => {});
    inflater.push(deflateSync(Buffer.alloc(50_000), { windowBits }).subarray(0, 8));
    return inflater.heldBytes;
  };
  assert.equal(held(15) - held(13), 32_768 - 8192);
});
