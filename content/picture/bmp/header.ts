import { Failure } from "../../../base/errors.js";
import { checkSize } from "../limits.js";
import { Layout } from "./fields.js";

export const fileHeaderBytes = 14;
export const largestInfoBytes = 124;
export const maskBytes = 16;

const plain = 0,
  rle8 = 1,
  rle4 = 2,
  bitFields = 3,
  alphaBitFields = 6;

export interface BmpHeader {
  width: number;
  height: number;
  bottomUp: boolean;
  bits: number;
  runLength: boolean;
  /** How many colour masks follow the first 40 bytes of the info header. */
  masks: number;
  paletteAt: number;
  entryBytes: number;
  entries: number;
  pixelsAt: number;
}

export function broken(why: string): Failure {
  return new Failure("content/damaged", `The BMP is broken: ${why}. Save it again.`);
}

function unsupported(what: string): Failure {
  return new Failure("content/unsupported", `The BMP ${what}, which is not supported. Save it as a plain BMP or a PNG.`);
}

/** The size of the info header, from the file's first 18 bytes. */
export function infoBytesOf(head: DataView): number {
  if (head.getUint16(0) !== 0x424d) throw broken('it does not start with "BM"');
  const size = head.getUint32(fileHeaderBytes, true);
  if (size !== 12 && (size < 16 || size > largestInfoBytes)) throw broken(`no BMP has a header of ${size} bytes`);
  return size;
}

function checkEncoding(bits: number, compression: number, isOs2: boolean): void {
  if (isOs2 && (compression === 3 || compression === 4)) throw unsupported(`uses OS/2 ${compression === 3 ? "fax" : "RLE24"} compression`);
  if (compression === 4 || compression === 5) throw unsupported(`is a wrapper round a ${compression === 4 ? "JPEG" : "PNG"}`);
  if (compression > alphaBitFields) throw unsupported(`uses compression ${compression}`);
  if (![1, 2, 4, 8, 16, 24, 32].includes(bits)) throw unsupported(`has ${bits} bits a pixel`);
  const fits = compression === plain || (compression === rle8 ? bits === 8 : compression === rle4 ? bits === 4 : bits >= 16);
  if (!fits) throw broken(`compression ${compression} does not go with ${bits} bits a pixel`);
}

/** `head` holds the file and info headers, then zeros: the default of each field that a short header leaves out. */
export function parseHeader(head: DataView): BmpHeader {
  const infoBytes = infoBytesOf(head);
  const isCore = infoBytes === 12;
  const width = isCore ? head.getUint16(18, true) : head.getInt32(18, true);
  const signedHeight = isCore ? head.getUint16(20, true) : head.getInt32(22, true);
  const bits = head.getUint16(isCore ? 24 : 28, true);
  const compression = head.getUint32(30, true);
  const height = Math.abs(signedHeight);
  checkSize("BMP", width, height);
  checkEncoding(bits, compression, infoBytes < 40 || infoBytes === 64);

  const hasMasks = compression === bitFields || compression === alphaBitFields;
  const masks = !hasMasks ? 0 : compression === alphaBitFields || infoBytes >= 56 ? 4 : 3;
  const paletteAt = fileHeaderBytes + Math.max(infoBytes, masks && 40 + 4 * masks);
  const entryBytes = isCore ? 3 : 4;
  const statedEntries = bits > 8 ? 0 : head.getUint32(46, true) || 1 << bits;
  // Some writers leave the offset at 0, or forget the palette in it.
  const statedAt = head.getUint32(10, true);
  const pixelsAt = statedAt > paletteAt ? statedAt : paletteAt + statedEntries * entryBytes;
  const entries = Math.min(statedEntries, 2 ** bits, Math.floor((pixelsAt - paletteAt) / entryBytes));
  if (bits <= 8 && entries === 0) throw broken("it has no palette");
  const runLength = compression === rle8 || compression === rle4;
  return { width, height, bottomUp: signedHeight > 0, bits, runLength, masks, paletteAt, entryBytes, entries, pixelsAt };
}

/** A grey, or else red, green and blue, for every index. Indexes past the stored palette are black. */
export function readPalette(head: Uint8Array, header: BmpHeader): { palette: Uint8Array; channels: 1 | 3 } {
  const { bits, paletteAt, entries, entryBytes } = header;
  if (bits > 8) return { palette: new Uint8Array(0), channels: 3 };
  const end = paletteAt + entries * entryBytes;
  let channels: 1 | 3 = 1;
  for (let at = paletteAt; at < end && channels === 1; at += entryBytes) {
    if (head[at] !== head[at + 1] || head[at] !== head[at + 2]) channels = 3;
  }
  const palette = new Uint8Array(channels << 8);
  for (let at = paletteAt, to = 0; at < end; at += entryBytes) {
    for (let channel = 0; channel < channels; channel++) palette[to++] = head[at + 2 - channel];
  }
  return { palette, channels };
}

function masksOf(head: DataView, { bits, masks }: BmpHeader): number[] {
  if (masks === 0) return bits === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  return Array.from({ length: masks }, (_, index) => head.getUint32(fileHeaderBytes + 40 + 4 * index, true));
}

/** Run-length rows reach the row kernel expanded, a byte an index. */
export function layoutOf(head: DataView, header: BmpHeader, channels: number): Int32Array {
  const layout = new Int32Array(Layout.length);
  const bits = header.runLength ? 8 : header.bits;
  layout.set([header.width, bits, ((header.width * bits + 31) >> 5) * 4, channels]);
  const masks = masksOf(head, header);
  if (!(masks[0] | masks[1] | masks[2])) throw broken("its colour masks are empty");
  masks.forEach((mask, channel) => {
    if (mask === 0) return;
    // Only a field's top eight bits matter.
    const shift = Math.max(31 - Math.clz32(mask & -mask), 24 - Math.clz32(mask));
    const largest = mask >>> shift;
    layout.set([shift, largest, Math.round((255 << 16) / largest)], Layout.masks + 3 * channel);
  });
  return layout;
}
