import { palette, type DitherPlan } from "../plan.js";

const [floydSteinberg, atkinson, ordered, none] = [0, 1, 2, 3];
const ink = { black: 0, white: 1, accent: 2, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 };

/** A colour is a mix of inks whose shares add up to 255. Black's share is what these four leave. */
const lane = { white: 0, first: 1, second: 2, orange: 3, count: 4 };

/** Less colour than this is noise in a grey. Colour fades in over the next sixteen steps. */
const greyChroma = 8;

export const luma = (red: number, green: number, blue: number): number => (77 * red + 150 * green + 29 * blue + 128) >> 8;

/** The gamma curve. Its ends are flat, so that noise in black or white leaves no specks. */
function toneCurve(gamma: number): Uint8Array {
  const flatten = (distance: number): number => (distance < 4 ? 0 : distance < 8 ? (distance - 4) * 2 : distance);
  return new Uint8Array(256).map((_, value) => {
    const level = value < 128 ? flatten(value) : 255 - flatten(255 - value);
    return Math.floor(255 * (level / 255) ** (1 / gamma) + 0.5);
  });
}

/** The 8x8 Bayer matrix, from 2 to 254. */
function threshold(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return rank * 4 + 2;
}

/** Turns rows of grey or RGB into packed inks, carrying the error from each row to the next. */
export class Ditherer {
  readonly #plan: DitherPlan;
  readonly #tone: Uint8Array;
  /** The errors of this row and the two before it, with two pixels of margin on each side. */
  readonly #errors: Int16Array[];
  readonly #shares = new Int32Array(lane.count);
  readonly #inks = [ink.white, ink.accent, ink.accent, ink.orange];

  constructor(plan: DitherPlan, gamma: number) {
    this.#plan = plan;
    this.#tone = toneCurve(gamma);
    this.#errors = [0, 1, 2].map(() => new Int16Array((plan.width + 4) * lane.count));
  }

  /** `out` must be zeros. */
  row(line: Uint8Array, y: number, out: Uint8Array): void {
    const { width, bits } = this.#plan;
    const isGrey = this.#plan.palette === palette.greys;
    this.#errors.unshift(...this.#errors.splice(2));
    for (let x = 0; x < width; x++) {
      const index = isGrey ? this.#greyPixel(line[x], x, y) : this.#colourPixel(line, x, y);
      out[(x * bits) >> 3] |= index << (8 - bits - ((x * bits) & 7));
    }
  }

  /** The error that earlier pixels hand to this one. */
  #owed(at: number): number {
    const row = this.#errors[0];
    const above = this.#errors[1];
    const step = lane.count;
    switch (this.#plan.method) {
      case floydSteinberg: return (7 * row[at - step] + above[at - step] + 5 * above[at] + 3 * above[at + step] + 8) >> 4;
      case atkinson: return (row[at - step] + row[at - 2 * step] + above[at - step] + above[at] + above[at + step] + this.#errors[2][at] + 4) >> 3;
      default: return 0;
    }
  }

  /** Inks lie 255 apart, and no error passes half of that, so a pixel that is exactly an ink keeps it. */
  #greyPixel(grey: number, x: number, y: number): number {
    const at = (x + 2) * lane.count;
    const value = this.#tone[grey] * this.#plan.white + this.#owed(at);
    const level = ((value + (this.#plan.method === ordered ? threshold(x, y) : 127)) / 255) | 0;
    this.#errors[0][at] = value - level * 255;
    return level;
  }

  #colourPixel(line: Uint8Array, x: number, y: number): number {
    const { method } = this.#plan;
    const shares = this.#shares;
    const errors = this.#errors[0];
    const at = (x + 2) * lane.count;
    const isColoured = this.#mix(this.#tone[line[x * 3]], this.#tone[line[x * 3 + 1]], this.#tone[line[x * 3 + 2]]);
    const black = 255 - shares[0] - shares[1] - shares[2] - shares[3];
    if (method === ordered) return this.#orderedInk(threshold(x, y), black);
    if (method === none) return this.#plainInk(black);

    // A pure ink takes no error and hands none on, and a grey takes none of colour.
    const isPure = black === 255 || shares.includes(255);
    let left = 255;
    for (let index = 0; index < lane.count; index++) {
      errors[at + index] = shares[index] + (!isPure && (isColoured || index === lane.white) ? this.#owed(at + index) : 0);
      left -= errors[at + index];
    }
    let best = -1;
    for (let index = 0, most = left; index < lane.count; index++) {
      if (errors[at + index] < most) continue;
      most = errors[at + index];
      best = index;
    }
    if (best < 0) return ink.black;
    errors[at + best] -= 255;
    return this.#inks[best];
  }

  /** Lays the inks along the thresholds from dark to light. */
  #orderedInk(threshold: number, black: number): number {
    const shares = this.#shares;
    let rest = 254 - threshold - black;
    if (rest < 0) return ink.black;
    if ((rest -= shares[lane.first]) < 0) return this.#inks[lane.first];
    if ((rest -= shares[lane.orange]) < 0) return ink.orange;
    return rest < shares[lane.second] ? this.#inks[lane.second] : ink.white;
  }

  #plainInk(black: number): number {
    const [white, first, second, orange] = this.#shares;
    if (first + second + orange <= Math.max(black, white)) return white > black ? ink.white : ink.black;
    if (orange > Math.max(first, second)) return ink.orange;
    return this.#inks[second > first ? lane.second : lane.first];
  }

  #setShares(white: number, first: number, second: number, orange: number): void {
    const shares = this.#shares;
    shares[lane.white] = white;
    shares[lane.first] = first;
    shares[lane.second] = second;
    shares[lane.orange] = orange;
  }

  /** Finds the shares of a colour, and says whether it has more than black and white. */
  #mix(red: number, green: number, blue: number): boolean {
    const kind = this.#plan.palette;
    const grey = luma(red, green, blue);
    const chroma = kind === palette.red ? red - Math.max(green, blue)
      : kind === palette.yellow ? Math.min(red, green) - blue : Math.max(red, green, blue) - Math.min(red, green, blue);
    const strength = Math.min(16, chroma - greyChroma);
    if (strength <= 0) {
      this.#setShares(grey, 0, 0, 0);
    } else if (kind === palette.red || kind === palette.yellow) {
      // White makes up the brightness that the accent does not bring.
      const accent = (chroma * strength) >> 4;
      const white = grey - ((accent * (kind === palette.red ? 77 : 227) + 128) >> 8);
      this.#setShares(Math.max(0, Math.min(255 - accent, white)), accent, 0, 0);
    } else {
      this.#mixHues(grey + (((red - grey) * strength) >> 4), grey + (((green - grey) * strength) >> 4), grey + (((blue - grey) * strength) >> 4));
    }
    return strength > 0;
  }

  /** White, black and the two inks on either side of the hue. */
  #mixHues(red: number, green: number, blue: number): void {
    const inks = this.#inks;
    const white = Math.min(red, green, blue);
    if (white === blue) {
      const first = Math.abs(red - green);
      const yellow = Math.min(red, green) - blue;
      inks[lane.first] = red >= green ? ink.red : ink.green;
      inks[lane.second] = ink.yellow;
      // Orange is half red and half yellow, to the nearest step.
      const half = this.#plan.palette === palette.seven && red >= green ? Math.min(first, yellow) : 0;
      if (half === 127 && yellow === 128) this.#setShares(0, 0, 0, 255);
      else this.#setShares(white, first - half, yellow - half, 2 * half);
      return;
    }
    const first = Math.max(red, green) - white;
    const second = blue - white;
    inks[lane.first] = red > green ? ink.red : ink.green;
    inks[lane.second] = ink.blue;
    // No ink is cyan or magenta, so the brightest of those move to the nearest colour that can be mixed.
    const excess = Math.max(0, white + first + second - 255);
    const paler = (excess * 85) >> 8;
    const cut = (excess + paler) >> 1;
    this.#setShares(white + paler, first - cut, second - (excess + paler - cut), 0);
  }
}
