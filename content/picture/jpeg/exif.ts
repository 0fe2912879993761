import type { Input, Reading } from "./input.js";

const orientationTag = 0x112;
const entryBytes = 12;

/** Reads an APP1 segment as far as its orientation. Damaged EXIF is no reason to refuse a picture. */
export function* readOrientation(input: Input): Reading<number | undefined> {
  if (input.left < 14) return undefined;
  const start = new DataView((yield* input.take(14)).buffer);
  if (start.getUint32(0) !== 0x45786966) return undefined; // "Exif"
  const littleEndian = start.getUint16(6) === 0x4949;
  const gap = start.getUint32(10, littleEndian) - 8;
  if (gap < 0 || gap + 2 > input.left) return undefined;
  yield* input.skip(gap);
  const entry = new Uint8Array(entryBytes);
  const view = new DataView(entry.buffer);
  yield* input.skip(2, entry);
  for (let count = view.getUint16(0, littleEndian); count > 0 && input.left >= entryBytes; count--) {
    yield* input.skip(entryBytes, entry);
    if (view.getUint16(0, littleEndian) !== orientationTag) continue;
    const isLong = view.getUint16(2, littleEndian) === 4;
    const orientation = isLong ? view.getUint32(8, littleEndian) : view.getUint16(8, littleEndian);
    return orientation >= 1 && orientation <= 8 ? orientation : undefined;
  }
  return undefined;
}
