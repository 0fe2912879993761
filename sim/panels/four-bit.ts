import { frozen } from "../../base/frozen.js";
import type { Area, WaveformName } from "./glass.js";
import type { Surroundings } from "./model.js";
import { CDI, UcChip, type UcGlass, type UcKind } from "./uc-chip.js";

const PTLW = 0x83;
const DDX = 0x10;
const noInk = -1;

interface FourBitKind extends UcKind {
  /** Its window is command 83, which carries its own enable bit. */
  readonly hasPtlw?: boolean;
}

export const uc8159: FourBitKind = frozen({
  sources: 640,
  gates: 480,
  powerOnMs: 80,
  powerOffMs: 50,
  resolutions: [
    [640, 480],
    [600, 450],
    [640, 448],
    [600, 448],
  ],
});
/** The 7.3 inch colour panels' chip, which their makers do not name. */
export const colour730: FourBitKind = frozen({ sources: 800, gates: 600, powerOnMs: 200, powerOffMs: 150, hasPtlw: true });

export interface FourBitGlass extends UcGlass<FourBitKind> {
  /** The colour of each pixel code; null where the glass has none. */
  readonly codes: readonly (number | null)[];
}

/** One plane of two pixels a byte. Every refresh is a full one, also in a window. */
export class FourBit extends UcChip<FourBitGlass> {
  constructor(panel: FourBitGlass, surroundings: Surroundings) {
    super(panel, surroundings, [4]);
  }

  protected override activeArea(): Area {
    return this.panel.chip.hasPtlw && this.register(PTLW, 8, 0) & 1 ? this.windowIn(PTLW, 4) : super.activeArea();
  }

  protected drive(area: Area): WaveformName {
    const {
      glass,
      ram: [ram],
      panel: { codes, colours },
    } = this;
    // A code has three bits. With DDX clear the low two are inverted, which exchanges the UC8159's black and white.
    const flip = this.register(CDI, 0, DDX) & DDX ? 0 : 3;
    const inks = Array.from({ length: 16 }, (_, nibble) => colours.indexOf(codes[(nibble & 7) ^ flip] ?? noInk));
    let wrongCode = -1;
    this.scan(area, ({ at, left, right, origin, step }) => {
      for (let column = left, byte = at * 4 + (left >> 1); column < right; column += 2, byte++) {
        const pair = ram[byte];
        const first = inks[pair >> 4];
        const second = inks[pair & 15];
        if (first === noInk) wrongCode = pair >> 4;
        else glass[origin + column * step] = first;
        if (second === noInk) wrongCode = pair & 15;
        else glass[origin + (column + 1) * step] = second;
      }
    });
    if (wrongCode >= 0) this.violate(`The refresh met pixel code ${wrongCode}, which is no ink of this glass.`);
    return "full";
  }
}
