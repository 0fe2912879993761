import { Failure } from "../../../base/errors.js";
import { frozen } from "../../../base/frozen.js";
import { bigEndian32 } from "../../inflate/gatherer.js";
import { checkSize } from "../limits.js";

const colourTypes = frozen({ grey: 0, rgb: 2, indexed: 3, greyAlpha: 4, rgba: 6 });

/** By colour type: the samples in a pixel, and the sum of the bit depths allowed. */
const sampleCounts = frozen([1, 0, 3, 1, 2, 0, 4]);
const allowedDepths = frozen([31, 0, 24, 15, 24, 0, 24]);

export interface PngHeader {
  width: number;
  height: number;
  depth: number;
  colourType: number;
  pixelBits: number;
  isInterlaced: boolean;
  /** The contents of PLTE and tRNS. */
  palette?: Uint8Array;
  transparency?: Uint8Array;
  orientation: number;
}

/** What the row kernel makes of stored pixels. */
export interface PngLayout {
  width: number;
  depth: number;
  samples: number;
  /** 1 or 3 bytes a pixel, or 0 to leave rows packed as they are stored. */
  channels: number;
  /** For one sample of up to 8 bits: red, green and blue for each value. */
  colours?: Uint8Array;
  /** The samples that stand for transparent. */
  key?: readonly number[];
}

export function broken(reason: string): Failure {
  return new Failure("content/damaged", `The PNG is broken: ${reason}. Save or send the picture again.`);
}

export function parseHeader(bytes: Uint8Array): PngHeader {
  const width = bigEndian32(bytes, 0);
  const height = bigEndian32(bytes, 4);
  const depth = bytes[8];
  const colourType = bytes[9];
  checkSize("PNG", width, height);
  if ((depth & (depth - 1)) !== 0 || !(depth & allowedDepths[colourType])) {
    throw broken(`it has ${depth} bits with colour type ${colourType}`);
  }
  if (bytes[10] !== 0 || bytes[11] !== 0 || bytes[12] > 1) throw broken("its compression, filter or interlace method is unknown");
  return { width, height, depth, colourType, pixelBits: depth * sampleCounts[colourType], isInterlaced: bytes[12] === 1, orientation: 1 };
}

/** Looks in the start of an eXIf chunk. Damaged EXIF is no reason to refuse a picture. */
export function orientationIn(exif: Uint8Array): number {
  if (exif.length < 8) return 1;
  const view = new DataView(exif.buffer, exif.byteOffset, exif.length);
  const isLittleEndian = exif[0] === 0x49;
  const directory = view.getUint32(4, isLittleEndian);
  if (directory + 2 > exif.length) return 1;
  const end = Math.min(exif.length, directory + 2 + 12 * view.getUint16(directory, isLittleEndian));
  for (let at = directory + 2; at + 12 <= end; at += 12) {
    const value = view.getUint16(at + 8, isLittleEndian);
    if (view.getUint16(at, isLittleEndian) === 0x112 && value >= 1 && value <= 8) return value;
  }
  return 1;
}

function overWhite(value: number, alpha: number): number {
  return 255 - Math.floor(((255 - value) * alpha + 127) / 255);
}

function indexedColours({ palette, transparency }: PngHeader): Uint8Array {
  if (!palette) throw broken("its palette is missing");
  const end = Math.min(palette.length, (transparency?.length ?? 0) * 3);
  for (let at = 0; transparency && at < end; at++) palette[at] = overWhite(palette[at], transparency[Math.floor(at / 3)]);
  return palette;
}

function greyColours(depth: number, key: number | undefined): Uint8Array {
  const top = (1 << depth) - 1;
  const colours = new Uint8Array(3 << depth);
  for (let level = 0; level <= top; level++) colours.fill(level === key ? 255 : (level * 255) / top, level * 3, level * 3 + 3);
  return colours;
}

function isGrey(colours: Uint8Array): boolean {
  for (let at = 0; at < colours.length; at += 3) if (colours[at] !== colours[at + 1] || colours[at] !== colours[at + 2]) return false;
  return true;
}

export function layoutOf(header: PngHeader, wantsGrey: boolean): PngLayout {
  const { width, depth, colourType, transparency } = header;
  const samples = sampleCounts[colourType];
  if (colourType === colourTypes.indexed) {
    const colours = indexedColours(header);
    return { width, depth, samples, colours, channels: wantsGrey || isGrey(colours) ? 1 : 3 };
  }
  const key =
    samples % 2 === 1 && transparency?.length === samples * 2
      ? [0, 2, 4].map((at) => ((transparency[at % (samples * 2)] << 8) | transparency[(at + 1) % (samples * 2)]) & ((1 << depth) - 1))
      : undefined;
  if (depth < 8) return { width, depth, samples, channels: 1, colours: greyColours(depth, key?.[0]) };
  return { width, depth, samples, key, channels: wantsGrey || samples < 3 ? 1 : 3 };
}
