import { palette, type DitherPlan } from "../plan.js";

const [floydSteinberg, atkinson, ordered, none] = [0, 1, 2, 3];
const ink = { black: 0, white: 1, accent: 2, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 };

/** Inks lie 256 steps apart. Errors are whole steps, and tones sixteenths of a step. */
const fullInk = 4096;
/** Orange, 0xff8000, is within a step of half red and half yellow. */
const pureShare = fullInk - 16;

/** A colour is a mix of inks whose shares add up to `fullInk`. Black's share is what these four leave. */
const lane = { white: 0, first: 1, second: 2, orange: 3, count: 4 };

type Look = "pure" | "grey" | "coloured";

/** Less colour than this is noise in a grey. Colour fades in over the next sixteen steps. */
const greyChroma = 8 * 16;
const strengthOf = (chroma: number): number => Math.min(16, (chroma - greyChroma) >> 4);

export const luma = (red: number, green: number, blue: number): number => (77 * red + 150 * green + 29 * blue + 128) >> 8;

/** The gamma curve. Its ends are flat, so that noise in black or white leaves no specks. */
function toneCurve(gamma: number, top: number): Int32Array {
  const flatten = (distance: number): number => (distance < 4 ? 0 : distance < 8 ? (distance - 4) * 2 : distance);
  return new Int32Array(256).map((_, value) => {
    const level = value < 128 ? flatten(value) : 255 - flatten(255 - value);
    return gamma === 1 ? (top * level) / 255 : top * (level / 255) ** (1 / gamma);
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
  readonly #tone: Int32Array;
  /** The errors of this row and the two before it, with two pixels of margin on each side. */
  readonly #errors: Int16Array[];
  readonly #shares = new Int32Array(lane.count);
  readonly #inks = [ink.white, ink.accent, ink.accent, ink.orange];

  constructor(plan: DitherPlan, gamma: number) {
    this.#plan = plan;
    this.#tone = toneCurve(gamma, fullInk * (plan.palette === palette.greys ? plan.white : 1));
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

  /** A tone plus the error that earlier pixels hand to this one, to the nearest step. */
  #withOwed(tone: number, at: number): number {
    const { method } = this.#plan;
    const row = this.#errors[0];
    const above = this.#errors[1];
    const step = lane.count;
    if (method === floydSteinberg) {
      tone += 7 * row[at - step] + above[at - step] + 5 * above[at] + 3 * above[at + step];
    } else if (method === atkinson) {
      tone += 2 * (row[at - step] + row[at - 2 * step] + above[at - step] + above[at] + above[at + step] + this.#errors[2][at]);
    }
    return (tone + 8) >> 4;
  }

  /** No error passes half the way to the next ink, so a pixel that is exactly an ink keeps it. */
  #greyPixel(grey: number, x: number, y: number): number {
    const at = (x + 2) * lane.count;
    const value = this.#withOwed(this.#tone[grey], at);
    const level = (value + (this.#plan.method === ordered ? threshold(x, y) : 128)) >> 8;
    this.#errors[0][at] = value - level * 256;
    return level;
  }

  #colourPixel(line: Uint8Array, x: number, y: number): number {
    const { method, palette: kind } = this.#plan;
    const shares = this.#shares;
    const errors = this.#errors[0];
    const at = (x + 2) * lane.count;
    const red = this.#tone[line[x * 3]],
      green = this.#tone[line[x * 3 + 1]],
      blue = this.#tone[line[x * 3 + 2]];
    const look = kind < palette.six ? this.#mixAccent(red, green, blue) : this.#mixHues(red, green, blue);
    const black = fullInk - shares[0] - shares[1] - shares[2] - shares[3];
    if (method === ordered) return this.#orderedInk(threshold(x, y), black);
    if (method === none) return this.#plainInk(black);

    // A pure ink takes no error, and a grey takes none of colour.
    let owedToBlack = 256;
    for (let index = 0; index < lane.count; index++) {
      const takesError = look === "coloured" || (look === "grey" && index === lane.white);
      owedToBlack -= errors[at + index] = takesError ? this.#withOwed(shares[index], at + index) : (shares[index] + 8) >> 4;
    }
    // The ink that is owed most, and of two such the higher.
    let best = -1;
    for (let index = 0, most = 16 * owedToBlack; index < lane.count; index++) {
      const claim = 16 * errors[at + index] + this.#inks[index];
      if (claim <= most) continue;
      most = claim;
      best = index;
    }
    if (best < 0) return ink.black;
    errors[at + best] -= 256;
    return this.#inks[best];
  }

  /** Lays the inks along the thresholds from dark to light. */
  #orderedInk(threshold: number, black: number): number {
    const shares = this.#shares;
    let rest = fullInk - 16 * threshold - black;
    if (rest < 0) return ink.black;
    if ((rest -= shares[lane.first]) < 0) return this.#inks[lane.first];
    if ((rest -= shares[lane.orange]) < 0) return ink.orange;
    return rest < shares[lane.second] ? this.#inks[lane.second] : ink.white;
  }

  #plainInk(black: number): number {
    const shares = this.#shares;
    const white = shares[lane.white],
      first = shares[lane.first],
      second = shares[lane.second],
      orange = shares[lane.orange];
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

  #mixGrey(white: number): Look {
    this.#setShares(white, 0, 0, 0);
    return white % fullInk === 0 ? "pure" : "grey";
  }

  /** White makes up the brightness that the accent does not bring. */
  #mixAccent(red: number, green: number, blue: number): Look {
    const isRed = this.#plan.palette === palette.red;
    const chroma = isRed ? red - Math.max(green, blue) : Math.min(red, green) - blue;
    const strength = strengthOf(chroma);
    const grey = luma(red, green, blue);
    if (strength <= 0) return this.#mixGrey(grey);
    const accent = (chroma * strength) >> 4;
    const white = grey - ((accent * (isRed ? 77 : 227) + 128) >> 8);
    this.#setShares(Math.max(0, Math.min(fullInk - accent, white)), accent, 0, 0);
    return accent >= pureShare ? "pure" : "coloured";
  }

  /** White, black and the two inks on either side of the hue. */
  #mixHues(red: number, green: number, blue: number): Look {
    const shares = this.#shares;
    const white = Math.min(red, green, blue);
    const chroma = Math.max(red, green, blue) - white;
    this.#inks[lane.first] = red >= green ? ink.red : ink.green;
    this.#inks[lane.second] = white === blue ? ink.yellow : ink.blue;
    if (white === blue) {
      const first = Math.abs(red - green);
      const yellow = Math.min(red, green) - blue;
      const halfOrange = this.#plan.palette === palette.seven && red >= green ? Math.min(first, yellow) : 0;
      this.#setShares(white, first - halfOrange, yellow - halfOrange, 2 * halfOrange);
    } else {
      // No ink is cyan or magenta, so the brightest of those move to the nearest colour that can be mixed.
      const first = Math.abs(red - green);
      const excess = Math.max(0, first + blue - fullInk);
      const paler = (excess * 85) >> 8;
      const cut = (excess + paler) >> 1;
      this.#setShares(white + paler, first - cut, blue - white - (excess + paler - cut), 0);
    }
    if (chroma === fullInk && Math.max(shares[lane.first], shares[lane.second], shares[lane.orange]) >= pureShare) return "pure";

    // Colour that fades becomes half white and half black.
    const strength = strengthOf(chroma);
    if (strength <= 0) return this.#mixGrey(shares[lane.white] + (chroma >> 1));
    shares[lane.white] += (chroma * (16 - strength)) >> 5;
    for (let index = lane.first; index < lane.count; index++) shares[index] = (shares[index] * strength) >> 4;
    return "coloured";
  }
}
