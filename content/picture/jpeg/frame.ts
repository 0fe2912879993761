import { checkSize } from "../limits.js";
import { broken, unsupported } from "./errors.js";
import { Colour } from "./fields.js";
import type { Input, Reading } from "./input.js";

export interface Component {
  id: number;
  /** Blocks in each unit. */
  across: number;
  down: number;
  quantiser: number;
  /** Whether a scan has given it at least its blocks' averages. */
  begun: boolean;
  /** How many of a block's 64 coefficients have all their bits. */
  finished: number;
}

export interface FrameHeader {
  width: number;
  height: number;
  progressive: boolean;
  components: Component[];
  mostAcross: number;
  mostDown: number;
}

/** Reads the segment of any start-of-frame marker. Its low four bits name the coding process. */
export function* readFrame(input: Input, marker: number): Reading<FrameHeader> {
  if (marker & 8) throw unsupported("uses arithmetic coding");
  if (marker & 4) throw unsupported("is hierarchical");
  if ((marker & 3) === 3) throw unsupported("is lossless");
  const [precision] = yield* input.take(1);
  const height = yield* input.word();
  const width = yield* input.word();
  const [count] = yield* input.take(1);
  if (precision !== 8) throw unsupported(`has ${precision}-bit samples`);
  if (height === 0 && width > 0) throw unsupported("states its height only after its rows");
  checkSize("JPEG", width, height);
  if (count !== 1 && count !== 3 && count !== 4) throw unsupported(`has ${count} colour components`);

  const components: Component[] = [];
  while (components.length < count) {
    const [id, sampling, quantiser] = yield* input.take(3);
    // Sampling is relative, so it means nothing in a lone component.
    const across = count > 1 ? sampling >> 4 : 1,
      down = count > 1 ? sampling & 15 : 1;
    const isSampling = across >= 1 && across <= 4 && down >= 1 && down <= 4;
    if (!isSampling) throw broken(`no JPEG is sampled ${across}x${down}`);
    components.push({ id, across, down, quantiser, begun: false, finished: 0 });
  }
  const mostAcross = Math.max(...components.map(({ across }) => across));
  const mostDown = Math.max(...components.map(({ down }) => down));
  return { width, height, progressive: (marker & 3) === 2, components, mostAcross, mostDown };
}

/** What the components stand for. No field says so: it follows from JFIF's and Adobe's segments, or else the components' names. */
export function colourOf({ components }: FrameHeader, isJfif: boolean, adobeTransform: number | undefined): number {
  if (components.length === 1) return Colour.grey;
  if (components.length === 4) return adobeTransform ? Colour.ycck : Colour.cmyk;
  if (isJfif) return Colour.ycc;
  const isRgb = adobeTransform === undefined ? String.fromCharCode(...components.map(({ id }) => id)) === "RGB" : adobeTransform === 0;
  return isRgb ? Colour.rgb : Colour.ycc;
}
