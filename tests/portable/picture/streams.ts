/** Bytes with runs, near and far repeats and a skewed alphabet, so that a packer uses every kind of code. */
export function compressible(random, length) {
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length;) {
    const distance = random.between(1, random.pick([1, 4, 300, 32_768]));
    const end = Math.min(length, at + random.between(1, random.pick([6, 6, 40, 600])));
    const isRepeat = distance <= at && random.below(2) === 0;
    for (; at < end; at++) bytes[at] = isRepeat ? bytes[at - distance] : 256 * random.fraction() ** 6;
  }
  return bytes;
}

/** A complete Huffman code, lopsided enough to have codes of all 15 bits. */
function randomCode(random, count) {
  const lengths = [1, 1];
  while (lengths.length < count) {
    const index = random.below(3) === 0 ? lengths.length - 1 : random.below(lengths.length);
    if (lengths[index] < 15) lengths.push(++lengths[index]);
  }
  const codes = [];
  for (let length = 1, code = 0; length < 16; length++, code *= 2) {
    lengths.forEach((own, symbol) => own === length && (codes[symbol] = code++));
  }
  return { lengths, codes };
}

/** Valid raw DEFLATE of random symbols, which no packer would write. It reaches back no further than `windowBytes`. */
export function randomDeflate(random, blocks, windowBytes) {
  const bytes = [];
  let used = 0;
  let unpacked = 0;
  const put = (value, count) => {
    for (let bit = 0; bit < count; bit++, used++) bytes[used >> 3] |= ((value >> bit) & 1) << (used & 7);
  };
  const putCode = (code, length) => {
    while (length-- > 0) put(code >> length, 1);
  };
  for (let block = 1; block <= blocks; block++) {
    const literals = randomCode(random, 286);
    const distances = randomCode(random, 30);
    const putSymbol = ({ codes, lengths }, symbol) => putCode(codes[symbol], lengths[symbol]);
    put((block === blocks ? 1 : 0) | (2 << 1) | (29 << 3) | (29 << 8) | (15 << 13), 17);
    for (let index = 0; index < 19; index++) put(index < 3 ? 0 : 4, 3);
    for (const length of [...literals.lengths, ...distances.lengths]) putCode(length, 4);
    for (let count = random.below(200); count > 0; count--) {
      const distance = random.below(30);
      const distanceExtra = Math.max(0, (distance >> 1) - 1);
      if (random.below(3) === 0 || 4 << distanceExtra > Math.min(unpacked, windowBytes)) {
        putSymbol(literals, random.below(256));
        unpacked++;
        continue;
      }
      const length = random.below(29);
      const lengthExtra = length === 28 ? 0 : Math.max(0, (length >> 2) - 1);
      putSymbol(literals, 257 + length);
      put(random.below(32), lengthExtra);
      putSymbol(distances, distance);
      put(random.below(8192), distanceExtra);
      unpacked += 3 << lengthExtra;
    }
    putSymbol(literals, 256);
  }
  return Uint8Array.from(bytes);
}

/** A copy with a few bytes changed, and now and then its end lost. */
export function damaged(random, file) {
  const copy = new Uint8Array(file);
  for (let count = random.between(1, 3); count > 0; count--) {
    const at = random.below(random.below(2) ? copy.length : Math.min(copy.length, 64));
    copy[at] = random.pick([0, 255, copy[at] ^ (1 << random.below(8)), random.below(256)]);
  }
  return random.below(8) === 0 ? copy.subarray(0, random.below(copy.length)) : copy;
}
