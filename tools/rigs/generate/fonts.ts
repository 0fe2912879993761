// Rewrites fonts/ and ui/kit/fonts.ts. Run it with `npm run generate -- fonts`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Repertoire } from "../../../ui/kit/repertoire.js";
import { bytesIn } from "../../command/fonts/bmf.js";
import { saveFont } from "../../command/fonts/save.js";
import { kitFont, type Weight } from "../../command/fonts/typefaces.js";
import { root } from "../../common/paths.js";

const sets: { key: string; weight: Weight; repertoire: Repertoire; sizes: number[] }[] = [
  { key: "regular", weight: "Regular", repertoire: "text", sizes: [11, 12, 15, 20, 28] },
  { key: "bold", weight: "Bold", repertoire: "text", sizes: [12, 15, 20, 28, 40] },
  { key: "bold", weight: "Bold", repertoire: "latin", sizes: [60] },
  { key: "numerals", weight: "Medium", repertoire: "numerals", sizes: [56, 88, 136, 200, 280] },
];

const lines = sets.flatMap(({ key, weight, repertoire, sizes }) =>
  sizes.map((size) => {
    const font = kitFont(weight, size, repertoire);
    const name = `Inkwake-${weight}-${size}`;
    console.log(`${name}: ${bytesIn(saveFont(join(root, "fonts"), name, font))} bytes`);
    const style = `${{ Regular: "", Medium: "500 ", Bold: "bold " }[weight]}${size}px Inkwake`;
    const metrics = `height: ${font.ascent + font.descent}, ascent: ${font.ascent}, capHeight: ${font.glyphs.get(0x31)?.top}`;
    return `  ${key}${size}: { style: "${style}", size: ${size}, ${metrics}, repertoire: "${repertoire}" },`;
  }),
);

writeFileSync(
  join(root, "ui/kit/fonts.ts"),
  `// Written by tools/rigs/generate/fonts.ts.
import { frozen } from "../../base/frozen.js";
import type { Repertoire } from "./repertoire.js";

export interface Font {
  /** What a Piu Style calls it. */
  readonly style: string;
  readonly size: number;
  /** Of one line, which holds every accent and descender. */
  readonly height: number;
  /** From the top of the line to the baseline. */
  readonly ascent: number;
  /** Of digits and capitals. */
  readonly capHeight: number;
  /** Text in an "own" font is drawn as it is given. */
  readonly repertoire: Repertoire | "own";
}

export const fonts = frozen({
${lines.join("\n")}
} satisfies Record<string, Font>);
`,
);
