import { frozen } from "../../base/frozen.js";
import { colour730, FourBit, uc8159 } from "./four-bit.js";
import { black, blue, fourGreys, green, mono, orange, red, sixteenGreys, white, withRed, withYellow, yellow } from "./glass.js";
import { Il0376, il0376f } from "./il0376.js";
import { It8951 } from "./it8951.js";
import type { PanelModel, Surroundings } from "./model.js";
import { il3829, il3895, ssd1675, ssd1677, ssd1680, ssd1681, ssd1683 } from "./ssd-chips.js";
import { Ssd16xx } from "./ssd16xx.js";
import { Uc8156 } from "./uc8156.js";
import { il91874, uc8151, uc8176, uc8179, Uc81xx } from "./uc81xx.js";

interface Maker {
  Model: new (panel: never, surroundings: Surroundings) => PanelModel;
  panel: unknown;
}

function family<Panel>(
  Model: new (panel: Panel, surroundings: Surroundings) => PanelModel,
  panels: Record<string, NoInfer<Panel>>,
): Record<string, Maker> {
  return Object.fromEntries(Object.entries(frozen(panels)).map(([id, panel]): [string, Maker] => [id, frozen({ Model, panel })]));
}

const sixColours = frozen([black, white, green, blue, red, yellow]);
const sevenColours = frozen([...sixColours, orange]);
const plasticLogic = frozen({ colours: fourGreys, ms: { full: 800, fast: 250, partial: 800 } });

const makers = frozen({
  ...family(Uc81xx, {
    "gdew027w3": { chip: il91874, width: 176, height: 264, colours: fourGreys, ms: { full: 2000, partial: 400 } },
    "gdew027c44": { chip: il91874, width: 176, height: 264, colours: withRed, ms: { full: 16000 } },
    "gdew029t5d": { chip: uc8151, width: 128, height: 296, colours: fourGreys, ms: { full: 3500, partial: 750 } },
    "waveshare-1in54c": { chip: uc8151, width: 152, height: 152, colours: withYellow, ms: { full: 27000 } },
    "waveshare-2in13b": { chip: uc8151, width: 104, height: 212, colours: withRed, ms: { full: 15000 } },
    "waveshare-2in13c": { chip: uc8151, width: 104, height: 212, colours: withYellow, ms: { full: 15000 } },
    "waveshare-2in9b": { chip: uc8151, width: 128, height: 296, colours: withRed, ms: { full: 15000 } },
    "waveshare-2in9c": { chip: uc8151, width: 128, height: 296, colours: withYellow, ms: { full: 15000 } },
    "gdew042t2": { chip: uc8176, width: 400, height: 300, colours: fourGreys, ms: { full: 1600, partial: 600 } },
    "gdew042z15": { chip: uc8176, width: 400, height: 300, colours: withRed, ms: { full: 16000 }, polarity: 3 },
    "waveshare-4in2c": { chip: uc8176, width: 400, height: 300, colours: withYellow, ms: { full: 16000 }, polarity: 3 },
    "gdew075t7": {
      chip: uc8179,
      width: 800,
      height: 480,
      colours: fourGreys,
      ms: { full: 4200, fast: 1500, partial: 1600 },
      byTemperature: { 0x5a: "fast", 0x5f: "grey", 0x6e: "partial" },
    },
    "gdew075z08": {
      chip: uc8179,
      width: 800,
      height: 480,
      colours: withRed,
      ms: { full: 18000 },
      byTemperature: { 0x5a: "fast", 0x6e: "partial" },
    },
  }),
  ...family(Il0376, { "waveshare-1in54b": { chip: il0376f, width: 200, height: 200, colours: withRed, ms: { full: 7500 } } }),
  ...family(Ssd16xx, {
    "gdep015oc1": { chip: il3829, width: 200, height: 200, colours: mono, ms: { full: 1200, partial: 300 } },
    "waveshare-2in9": { chip: il3829, width: 128, height: 296, colours: mono, ms: { full: 1600, partial: 420 } },
    "waveshare-2in13": { chip: il3895, width: 122, height: 250, colours: mono, ms: { full: 4000, partial: 300 } },
    "inky-phat": { chip: ssd1675, width: 212, height: 104, colours: withRed, ms: { full: 15000 }, wiring: "turned" },
    "inky-phat-yellow": { chip: ssd1675, width: 212, height: 104, colours: withYellow, ms: { full: 15000 }, wiring: "turned" },
    "gdeq0426t82": {
      chip: ssd1677,
      width: 800,
      height: 480,
      colours: fourGreys,
      ms: { full: 1600, fast: 1500, partial: 600 },
      wiring: "bottomUp",
      isInterlaced: true,
    },
    "waveshare-7in5-hd": { chip: ssd1677, width: 880, height: 528, colours: mono, ms: { full: 5000 } },
    "waveshare-7in5b-hd": { chip: ssd1677, width: 880, height: 528, colours: withRed, ms: { full: 25000 } },
    "gdey0213b74": { chip: ssd1680, width: 122, height: 250, colours: fourGreys, ms: { full: 1700, fast: 1500, partial: 500 } },
    "gdey027t91": { chip: ssd1680, width: 176, height: 264, colours: fourGreys, ms: { full: 1700, fast: 1500, partial: 500 } },
    "gdem029t94": {
      chip: ssd1680,
      width: 128,
      height: 296,
      colours: fourGreys,
      ms: { full: 3200, fast: 1500, partial: 500 },
      firstSource: 8,
    },
    "gdeh0154d67": { chip: ssd1681, width: 200, height: 200, colours: mono, ms: { full: 2600, fast: 1500, partial: 500 } },
    "gdey042t81": { chip: ssd1683, width: 400, height: 300, colours: fourGreys, ms: { full: 1200, partial: 400 } },
  }),
  ...family(FourBit, {
    "gdew075t8": { chip: uc8159, width: 640, height: 384, colours: mono, ms: { full: 4500 }, codes: [black, null, null, white] },
    "gdew075z09": { chip: uc8159, width: 640, height: 384, colours: withRed, ms: { full: 32000 }, codes: [black, null, null, white, red] },
    "waveshare-7in5c": {
      chip: uc8159,
      width: 640,
      height: 384,
      colours: withYellow,
      ms: { full: 32000 },
      codes: [black, null, null, white, yellow],
    },
    "acep-565": { chip: uc8159, width: 600, height: 448, colours: sevenColours, ms: { full: 12000 }, codes: sevenColours },
    "gdey073d46": { chip: colour730, width: 800, height: 480, colours: sevenColours, ms: { full: 40000 }, codes: sevenColours },
    "gdep073e01": {
      chip: colour730,
      width: 800,
      height: 480,
      colours: sixColours,
      ms: { full: 15000 },
      codes: [black, white, yellow, red, null, blue, green],
    },
  }),
  ...family(Uc8156, {
    // Its last two rows are sources 71 and 70, where a 72-source window wraps.
    "plasticlogic-011": { ...plasticLogic, width: 148, height: 72, sizeId: "11", source: (_, y) => (141 - y) % 72, gate: (x) => 147 - x },
    "plasticlogic-014": { ...plasticLogic, width: 180, height: 100, sizeId: "14", source: (x) => x, gate: (_, y) => 159 - y },
    "plasticlogic-021": {
      ...plasticLogic,
      width: 240,
      height: 146,
      sizeId: "21",
      source: (x) => (x < 120 ? 239 - x : x - 120),
      gate: (_, y) => y,
    },
    "plasticlogic-031": {
      ...plasticLogic,
      width: 312,
      height: 76,
      sizeId: "31",
      source: (x, y) => 151 - 2 * y - (x % 2),
      gate: (x) => 155 - (x >> 1),
    },
  }),
  ...family(It8951, { "it8951-097": { width: 1200, height: 825, colours: sixteenGreys, ms: { full: 600, fast: 300, partial: 300 } } }),
});

export const modelIds: readonly string[] = frozen(Object.keys(makers));

/** A panel as it is when its supply has just come on: white glass, and noise in RAM. */
export function createModel(id: string, surroundings: Surroundings): PanelModel {
  if (!modelIds.includes(id)) throw new Error(`There is no model of a panel "${id}".`);
  const { Model, panel } = makers[id];
  return new Model(panel as never, surroundings);
}
