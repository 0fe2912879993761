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
