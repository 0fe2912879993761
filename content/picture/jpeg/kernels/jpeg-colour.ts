import { Colour, Frame, Plane } from "../fields.js";

const clamp = (value: number): number => (value < 0 ? 0 : value > 255 ? 255 : value);

/** Where row `y` of a component lies at full width. Halved directions blend 3:1 with the next nearest sample; others repeat. */
function stretch(frame: Int32Array, plane: number, samples: Uint8Array, unitRow: number, y: number): number {
  const [width, height, size, , , mostAcross, mostDown, unitsWide] = frame;
  const [across, down, stripAt, lineAt] = frame.subarray(Frame.planes + plane * Plane.length);
  const lineOf = (row: number): number => stripAt + (row + 1 - unitRow * down * size) * unitsWide * across * size;
  const row = Math.floor((y * down) / mostDown);
  const near = lineOf(row);
  if (across === mostAcross && down === mostDown) return near;
  const far = 2 * down === mostDown ? lineOf(y & 1 ? Math.min(row + 1, (height - 1) >> 1) : Math.max(row - 1, 0)) : near;
  const blend = (x: number): number => 3 * samples[near + x] + samples[far + x];
  if (2 * across === mostAcross) {
    for (let x = 0, last = (width - 1) >> 1; x <= last; x++) {
      samples[lineAt + 2 * x] = (3 * blend(x) + blend(Math.max(x - 1, 0)) + 8) >> 4;
      samples[lineAt + 2 * x + 1] = (3 * blend(x) + blend(Math.min(x + 1, last)) + 7) >> 4;
    }
  } else {
    for (let x = 0; x < width; x++) samples[lineAt + x] = (blend(Math.floor((x * across) / mostAcross)) + 2) >> 2;
  }
  return lineAt;
}

/** Turns `count` rows from `y` on into grey or RGB. The strips hold row `unitRow` of units. */
export function colourRows(frame: Int32Array, samples: Uint8Array, unitRow: number, y: number, count: number, out: Uint8Array): void {
  const width = frame[Frame.width],
    colour = frame[Frame.colour],
    planeCount = frame[Frame.planeCount];
  for (let to = 0; count > 0; count--, y++) {
    const [first, second, third, black] = Array.from({ length: planeCount }, (_, plane) => stretch(frame, plane, samples, unitRow, y));
    if (colour === Colour.grey) {
      out.set(samples.subarray(first, first + width), to);
      to += width;
      continue;
    }
    for (let x = 0; x < width; x++, to += 3) {
      const a = samples[first + x],
        b = samples[second + x],
        c = samples[third + x];
      const isYcc = colour === Colour.ycc || colour === Colour.ycck;
      out[to] = isYcc ? clamp(a + ((91881 * (c - 128) + 0x8000) >> 16)) : a;
      out[to + 1] = isYcc ? clamp(a + ((0x8000 - 22554 * (b - 128) - 46802 * (c - 128)) >> 16)) : b;
      out[to + 2] = isYcc ? clamp(a + ((116130 * (b - 128) + 0x8000) >> 16)) : c;
      // Adobe stores inks inverted, so that 255 is none; YCCK inverts the three colours once more.
      for (let at = to; planeCount === 4 && at < to + 3; at++) {
        out[at] = Math.floor(((isYcc ? 255 - out[at] : out[at]) * samples[black + x] + 127) / 255);
      }
    }
  }
}
