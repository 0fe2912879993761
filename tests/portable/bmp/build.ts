const little = (value, count) => Array.from({ length: count }, (_, index) => (value >>> (8 * index)) & 255);

/** A BMP file round `data`. `palette` holds [red, green, blue]; `gap` bytes lie between it and the data. */
export function buildBmp({ width, height, bits, data, info = 40, compression = 0, palette = [], masks = [], gap = 0 }) {
  const fields =
    info === 12
      ? [
          [info, 4],
          [width, 2],
          [height, 2],
          [1, 2],
          [bits, 2],
        ]
      : [
          [info, 4],
          [width, 4],
          [height, 4],
          [1, 2],
          [bits, 2],
          [compression, 4],
          [0, 4],
          [0, 4],
          [0, 4],
          [palette.length, 4],
          [0, 4],
        ];
  const header = [...fields, ...masks.map((mask) => [mask, 4])].flatMap(([value, count]) => little(value, count));
  while (header.length < info) header.push(0);
  if (info < 40) header.length = info;
  const colours = palette.flatMap(([red, green, blue]) => (info === 12 ? [blue, green, red] : [blue, green, red, 0]));
  const offset = 14 + header.length + colours.length + gap;
  const start = [0x42, 0x4d, ...little(offset + data.length, 4), 0, 0, 0, 0, ...little(offset, 4)];
  return Uint8Array.from(start.concat(header, colours, new Array(gap).fill(0xee), Array.from(data)));
}

/** A valid BMP of any kind, with random pixels. */
export function randomBmp(random) {
  const width = random.between(1, 40),
    height = random.between(1, 9),
    bits = random.pick([1, 2, 4, 8, 16, 24, 32]);
  const colour = random.below(2) ? () => [...random.bytes(3)] : () => new Array(3).fill(random.below(256));
  const palette = Array.from({ length: bits > 8 ? 0 : Math.min(1 << bits, 20) }, colour);
  if ((bits === 4 || bits === 8) && random.below(2)) {
    const data = [...random.bytes(120, 7), ...new Array(12).fill(0), 1, 0, 1];
    return buildBmp({ width, height, bits, palette, compression: bits === 8 ? 1 : 2, data: [...data, 0, 0, 1] });
  }
  const data = random.bytes(((width * bits + 31) >> 5) * 4 * height);
  if (bits < 16 || random.below(2)) {
    return buildBmp({ width, height, bits, palette, data, info: random.pick([12, 40, 108]), gap: random.below(3) });
  }
  const masks = bits === 32 ? [0x3ff00000, 0xffc00, 0x3ff, 0xc0000000] : [0xf, 0xf0, 0xf00, random.pick([0, 0xf000])];
  return buildBmp({ width, height: -height, bits, data, info: 124, compression: 3, masks });
}
