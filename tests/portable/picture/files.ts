import { crc32 } from "../../../base/kernels/crc32.js";
import { adler32 } from "../../../content/inflate/kernels/deflate.js";

export const ascii = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const bigEndian = (value) => [value >>> 24, value >>> 16, value >>> 8, value];

export function join(...parts) {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

function stored(bytes) {
  const blocks = [];
  for (let at = 0; at === 0 || at < bytes.length; at += 65_535) {
    const block = bytes.subarray(at, at + 65_535);
    blocks.push([at + 65_535 >= bytes.length ? 1 : 0, block.length, block.length >> 8, ~block.length, ~block.length >> 8], block);
  }
  return join(...blocks);
}

export const zlib = (bytes) => join([0x78, 1], stored(bytes), bigEndian(adler32(bytes, 1)));
export const gzip = (bytes) =>
  join([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3], stored(bytes), bigEndian(crc32(bytes)).reverse(), bigEndian(bytes.length).reverse());

export function chunk(type, data = []) {
  const body = join(ascii(type), data);
  return join(bigEndian(data.length), body, bigEndian(crc32(body)));
}

/** `rows` are the stored rows, each with its filter type first. `before` are chunks that go ahead of the pixels. */
export function png({ width, height, depth = 8, colourType = 0, interlace = 0, before = [], pack = zlib }, rows) {
  const header = chunk("IHDR", [...bigEndian(width), ...bigEndian(height), depth, colourType, 0, 0, interlace]);
  return join(ascii("\x89PNG\r\n\x1a\n"), header, ...before, chunk("IDAT", pack(join(...rows))), chunk("IEND"));
}

/** A valid PNG of any type, whose filtered bytes are noise. */
export function randomPng(random) {
  const [colourType, samples, depths] = random.pick([
    [0, 1, [1, 2, 4, 8, 16]],
    [2, 3, [8, 16]],
    [3, 1, [1, 2, 4, 8]],
    [4, 2, [8, 16]],
    [6, 4, [8, 16]],
  ]);
  const [width, height, depth, interlace] = [random.between(1, 19), random.between(1, 11), random.pick(depths), random.below(2)];
  const passes = interlace
    ? [
        [0, 0, 8, 8],
        [4, 0, 8, 8],
        [0, 4, 4, 8],
        [2, 0, 4, 4],
        [0, 2, 2, 4],
        [1, 0, 2, 2],
        [0, 1, 1, 2],
      ]
    : [[0, 0, 1, 1]];
  const rows = [];
  for (const [left, top, across, down] of passes.filter(([x]) => x < width)) {
    const rowBytes = (Math.ceil((width - left) / across) * samples * depth + 7) >> 3;
    for (let y = top; y < height; y += down) rows.push(join([random.below(5)], random.bytes(rowBytes)));
  }
  const before =
    colourType === 3 ? [chunk("PLTE", random.bytes(3 << depth)), chunk("tRNS", random.bytes(random.between(1, 1 << depth)))] : [];
  return png({ width, height, depth, colourType, interlace, before }, rows);
}
