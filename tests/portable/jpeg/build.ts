// A JPEG writer for tests. It takes coefficients, so that one picture can be coded in every way and must decode the same.
const word = (value) => [value >> 8, value & 255];
export const segment = (marker, body) => [0xff, marker, ...word(body.length + 2)].concat(body);
export const ascii = (text) => [...text].map((letter) => letter.charCodeAt(0));
const sizeOf = (value) => 32 - Math.clz32(Math.abs(value));

// One table for everything, with short and long codes: the first 16 symbols take 5 bits and the rest 10.
const huffmanCounts = [0, 0, 0, 0, 16, 0, 0, 0, 0, 240, 0, 0, 0, 0, 0, 0];
const allSymbols = Array.from({ length: 256 }, (_, symbol) => symbol);
const tableOf = (plane) => [0, 1, 1, 3][plane];

class Writer {
  bytes = [];
  #held = 0;
  #count = 0;
  bits(value, count) {
    this.#held = (this.#held << count) | (value & ((1 << count) - 1));
    for (this.#count += count; this.#count >= 8; this.#count -= 8) {
      const byte = (this.#held >> (this.#count - 8)) & 255;
      this.bytes.push(byte);
      if (byte === 255) this.bytes.push(0);
    }
  }
  symbol(symbol) {
    if (symbol < 16) this.bits(symbol, 5);
    else this.bits(512 + symbol - 16, 10);
  }
  value(run, value) {
    this.symbol((run << 4) | sizeOf(value));
    this.bits(value < 0 ? value - 1 : value, sizeOf(value));
  }
  flush() {
    this.bits(255, -this.#count & 7);
  }
}

/** Codes a band of each block. Blocks that end in zeros join into runs, if the scan is progressive. */
function bandCoder(writer, { first, last, shift, refines }, progressive) {
  let emptyBlocks = 0,
    owed = [];
  const flush = () => {
    if (emptyBlocks === 0) return;
    writer.symbol((sizeOf(emptyBlocks) - 1) << 4);
    writer.bits(emptyBlocks, sizeOf(emptyBlocks) - 1);
    for (const bit of owed) writer.bits(bit, 1);
    emptyBlocks = 0;
    owed = [];
  };
  const code = (block) => {
    const values = block.map((value) => Math.trunc(value / (1 << shift)));
    const isNew = (value) => (refines ? Math.abs(value) === 1 : value !== 0);
    let end = last,
      run = 0,
      corrections = [];
    while (end >= first && !isNew(values[end])) end--;
    for (let index = Math.max(first, 1); index <= last; index++) {
      const value = values[index];
      if (isNew(value) || (value === 0 && run === 15 && index < end)) {
        flush();
        writer.value(run, value);
        for (const bit of corrections) writer.bits(bit, 1);
        run = 0;
        corrections = [];
      } else if (value === 0) run++;
      else corrections.push(value & 1);
    }
    if (end < last) emptyBlocks++;
    owed.push(...corrections);
    if (!progressive) flush();
  };
  return { code, flush };
}

function codeScan({ width, height, sampling, blocks }, scan, progressive, interval) {
  const { planes, first, last, shift, refines } = scan;
  const most = [0, 1].map((axis) => Math.max(...sampling.map((factors) => factors[axis])));
  const alone = planes.length === 1;
  const [unitsWide, unitsHigh] = [width, height].map((length, axis) =>
    Math.ceil((length * (alone ? sampling[planes[0]][axis] : 1)) / (8 * most[axis])),
  );
  const writer = new Writer(),
    band = bandCoder(writer, scan, progressive),
    predictors = [0, 0, 0, 0];
  for (let unit = 0; unit < unitsWide * unitsHigh; unit++) {
    if (interval && unit && unit % interval === 0) {
      band.flush();
      writer.flush();
      writer.bytes.push(0xff, 0xd0 + ((unit / interval - 1) & 7));
      predictors.fill(0);
    }
    for (const plane of planes) {
      const [across, down] = alone ? [1, 1] : sampling[plane];
      for (let index = 0; index < across * down; index++) {
        const block =
          blocks[plane][Math.floor(unit / unitsWide) * down + Math.floor(index / across)][(unit % unitsWide) * across + (index % across)];
        if (first === 0 && refines) writer.bits(block[0] >> shift, 1);
        if (first === 0 && !refines) writer.value(0, (block[0] >> shift) - predictors[plane]);
        predictors[plane] = block[0] >> shift;
        if (last > 0) band.code(block);
      }
    }
  }
  band.flush();
  writer.flush();
  const header = [
    planes.length,
    ...planes.flatMap((plane) => [plane + 1, tableOf(plane) * 17]),
    first,
    last,
    (refines ? (shift + 1) << 4 : 0) | shift,
  ];
  return segment(0xda, header).concat(writer.bytes);
}

function scansOf(planes, coding) {
  if (coding === "baseline") return [{ planes, first: 0, last: 63, shift: 0 }];
  if (coding === "separate") return planes.map((plane) => ({ planes: [plane], first: 0, last: 63, shift: 0 }));
  const bands = [
    [1, 5, 2, false],
    [6, 63, 2, false],
    [1, 63, 1, true],
    [1, 20, 0, true],
    [21, 63, 0, true],
  ];
  return [
    { planes, first: 0, last: 0, shift: 1 },
    ...bands.flatMap(([first, last, shift, refines]) => planes.map((plane) => ({ planes: [plane], first, last, shift, refines }))),
    ...planes.map((plane) => ({ planes: [plane], first: 0, last: 0, shift: 0, refines: true })),
  ];
}

/** `coding` is "baseline", "separate" (a scan for each component) or "progressive". `extra` is segments to put first. */
export function buildJpeg(picture, { coding = "baseline", interval = 0, extra = [], wideQuantisers = false } = {}) {
  const { width, height, sampling } = picture;
  const planes = sampling.map((_, plane) => plane),
    progressive = coding === "progressive";
  const components = sampling.flatMap(([across, down], plane) => [plane + 1, (across << 4) | down, plane]);
  const quantisers = (plane) => Array.from({ length: 64 }, (_, index) => (index ? 2 + ((index + plane) % 3) : 8));
  return Uint8Array.from(
    [0xff, 0xd8].concat(
      extra,
      segment(
        0xdb,
        planes.flatMap((plane) => (wideQuantisers ? [16 + plane, ...quantisers(plane).flatMap(word)] : [plane, ...quantisers(plane)])),
      ),
      segment(progressive ? 0xc2 : 0xc1, [8, ...word(height), ...word(width), planes.length, ...components]),
      segment(
        0xc4,
        [...new Set(planes.map(tableOf))].flatMap((id) =>
          [id, 0, 0, 0, 0, 16, ...new Array(11).fill(0), ...allSymbols.slice(0, 16)].concat(16 + id, huffmanCounts, allSymbols),
        ),
      ),
      interval ? segment(0xdd, word(interval)) : [],
      ...scansOf(planes, coding).map((scan) => codeScan(picture, scan, progressive, interval)),
      [0xff, 0xd9],
    ),
  );
}

/** `blockAt(plane)` gives 64 coefficients in zigzag order. The first is the block's average, less 128. */
function makePicture(width, height, sampling, blockAt) {
  const [unitsWide, unitsHigh] = [width, height].map((length, axis) =>
    Math.ceil(length / (8 * Math.max(...sampling.map((factors) => factors[axis])))),
  );
  const blocks = sampling.map(([across, down], plane) =>
    Array.from({ length: unitsHigh * down }, () => Array.from({ length: unitsWide * across }, () => blockAt(plane))),
  );
  return { width, height, sampling, blocks };
}

export const flatPicture = (width, height, sampling, levels) =>
  makePicture(width, height, sampling, (plane) => new Array(64).fill(0).fill(levels[plane] - 128, 0, 1));

const full = [1, 1];
export const samplings = [
  [full],
  [full, full, full],
  [[2, 2], full, full],
  [[2, 1], full, full],
  [[1, 2], full, full],
  [[4, 1], full, full],
  [[4, 2], full, full],
  [
    [2, 2],
    [2, 1],
    [1, 2],
  ],
  [[3, 1], full, full],
  [[1, 4], full, [1, 2]],
  [full, [2, 2], full],
  [full, full, full, full],
  [[2, 2], full, full, [2, 2]],
];

/** Blocks of every sort: flat, smooth, sparse and full. */
export function randomPicture(random, sampling = random.pick(samplings), longest = 36) {
  return makePicture(random.between(1, longest), random.between(1, longest), sampling, () => {
    const block = new Array(64).fill(0),
      reach = random.pick([1, 10, 64]);
    for (let count = random.pick([2, 8, 80]); count > 0; count--) block[random.below(reach)] = random.between(-9, 9);
    block[0] = random.between(-110, 110);
    return block;
  });
}

export const adobe = (transform) => segment(0xee, [...ascii("Adobe"), 0, 100, 0, 0, 0, 0, transform]);

/** Any valid file. */
export function randomJpeg(random, longest = 36) {
  return buildJpeg(randomPicture(random, undefined, longest), {
    coding: random.pick(["baseline", "baseline", "separate", "progressive", "progressive"]),
    interval: random.pick([0, 0, 1, 3]),
    extra: random.pick([[], [], adobe(0), adobe(2)]),
  });
}

export function randomOptions(random) {
  const reduction = random.pick([1, 1, 2, 4, 8]);
  return { spareBytes: 100_000, grey: random.below(4) === 0, wanted: () => reduction };
}
