import { assert } from "../../support/harness.js";

/** Runs a decoder over `file` in pieces of `nextSize()` bytes, and returns its header with every pixel it sent. */
export function collect(Decoder, file, options = { spareBytes: 0 }, nextSize = () => file.length) {
  let header,
    pixels,
    filled = 0;
  const decoder = new Decoder(
    {
      start(given) {
        assert.equal(header, undefined);
        header = given;
        pixels = new Uint8Array(given.width * given.height * given.channels);
      },
      rows(rows, count) {
        assert.equal(rows.length, count * header.width * header.channels);
        pixels.set(rows, filled);
        filled += rows.length;
      },
    },
    options,
  );
  for (let at = 0; at < file.length;) decoder.push(file.slice(at, (at += nextSize())));
  decoder.end();
  assert.equal(filled, pixels.length);
  return { ...header, pixels };
}

/** `file` with a few bytes changed, more often near the start, where the headers are. */
export function damaged(file, random) {
  const copy = file.slice();
  for (let count = random.between(1, 4); count > 0; count--) {
    const at = random.below(random.below(2) ? copy.length : Math.min(copy.length, 200));
    copy[at] = random.pick([0, 1, 255, random.below(256), copy[at] ^ (1 << random.below(8)), copy[at] + 1]);
  }
  return copy;
}

/** What a decoder makes of a file that may be broken: a checksum of its rows, or its complaint. */
export function outcome(Decoder, file, options = { spareBytes: 0 }, nextSize = () => file.length) {
  let sum = 0,
    rowsLeft;
  try {
    const decoder = new Decoder(
      {
        start({ width, height }) {
          if (width * height > 20_000) throw new Error("The picture is too large for a quick test.");
          rowsLeft = height;
        },
        rows(rows, count) {
          rowsLeft -= count;
          for (let at = 0; at < rows.length; at++) sum = (sum * 31 + rows[at]) | 0;
        },
      },
      options,
    );
    for (let at = 0; at < file.length;) decoder.push(file.subarray(at, (at += nextSize())));
    decoder.end();
  } catch (error) {
    assert.match(String(error), /^Error: The (BMP|JPEG|picture) .*\.$/);
    return error.message;
  }
  assert.equal(rowsLeft, 0);
  return sum;
}
