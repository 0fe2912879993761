import { Failure } from "../../../base/errors.js";
import type { DecoderOptions } from "../decoder.js";
import { roomForRows, tooWide } from "../limits.js";
import { Colour, Frame, Plane, storedWords } from "./fields.js";
import type { FrameHeader } from "./frame.js";

/** The Huffman and quantisation tables, and the scan's state. */
const tableBytes = 6 * 1024;
/** A picture in several scans that is this small needs no spare memory. */
const smallStoreBytes = 32 * 1024;
/** Rows go to the sink in bands of up to this size, or one at a time. */
const bandBytes = 4096;

export interface Needs extends DecoderOptions {
  colour: number;
  /** Whether the picture comes in several scans, so that every block must be stored until the last. */
  stored: boolean;
  /** How many times smaller the picture may come out. */
  reduction: number;
}

/** The kernels' description of a picture, and the sizes of its buffers. */
export interface Layout {
  frame: Int32Array;
  channels: 1 | 3;
  sampleBytes: number;
  storeWords: number;
  bandRows: number;
}

function plan(header: FrameHeader, { colour, stored }: Needs, size: number, kept: number): Layout {
  const { components, mostAcross, mostDown } = header;
  const width = Math.ceil((header.width * size) / 8),
    height = Math.ceil((header.height * size) / 8);
  const unitsWide = Math.ceil(header.width / (8 * mostAcross)),
    unitsHigh = Math.ceil(header.height / (8 * mostDown));
  const channels = colour === Colour.grey ? 1 : 3;
  const planeCount = channels === 1 ? 1 : components.length;
  const frame = new Int32Array(Frame.length);
  frame.set([width, height, size, kept, colour, mostAcross, mostDown, unitsWide, unitsHigh, planeCount]);
  let sampleBytes = 0,
    storeWords = 0;
  components.forEach(({ across, down }, plane) => {
    const lineAt = sampleBytes + unitsWide * across * size * (down * size + 1);
    frame.set([across, down, sampleBytes, lineAt, storeWords], Frame.planes + plane * Plane.length);
    if (plane >= planeCount) return;
    sampleBytes = lineAt + (across < mostAcross || down < mostDown ? width + 1 : 0);
    if (stored) storeWords += unitsWide * across * unitsHigh * down * storedWords(kept);
  });
  const bandRows = Math.min(Math.floor(bandBytes / (width * channels)) || 1, mostDown * size);
  return { frame, channels, sampleBytes, storeWords, bandRows };
}

const kilobytes = (bytes: number): string => `${Math.ceil(bytes / 1000)} KB`;

/** Chooses the smallest scale that will do, and refuses a picture that does not fit the board. */
export function layOut(header: FrameHeader, needs: Needs): Layout {
  const { reduction, spareBytes } = needs;
  const size = reduction >= 8 ? 1 : reduction >= 4 ? 2 : reduction >= 2 ? 4 : 8;
  const storeRoom = Math.max(smallStoreBytes, spareBytes);
  const fitsRows = ({ frame, channels, sampleBytes, storeWords, bandRows }: Layout): boolean =>
    sampleBytes + bandRows * frame[Frame.width] * channels + 2 * storeWords + tableBytes <= roomForRows(needs);
  let layout = plan(header, needs, size, size);
  // A picture that will be shrunk anyway is better a little soft than refused.
  if (reduction > 1 && size > 1) {
    if (2 * layout.storeWords > storeRoom) layout = plan(header, needs, size, size / 2);
    if (!fitsRows(layout)) layout = plan(header, needs, size / 2, size / 2);
  }

  const storeBytes = 2 * layout.storeWords;
  if (storeBytes > storeRoom) {
    const kind = header.progressive ? "is progressive" : "has a scan for each colour";
    const wayOut =
      spareBytes > 0
        ? ` and this board has ${kilobytes(spareBytes)}. Save it as a baseline JPEG, or scale it down`
        : ". Save it as a baseline JPEG, or use a board with PSRAM";
    throw new Failure("content/too-large", `The JPEG ${kind}, which needs ${kilobytes(storeBytes)} for a whole frame${wayOut}.`);
  }
  if (!fitsRows(layout)) throw tooWide("JPEG", header.width, needs);
  return layout;
}
