// Writes the door sign's two words into fonts/, and wake/screens/agenda/room-fonts.ts.
// Run it with `npm run generate -- room-fonts`.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bytesIn } from "../../command/fonts/bmf.js";
import { rasterise } from "../../command/fonts/rasterise.js";
import { saveFont } from "../../command/fonts/save.js";
import { root } from "../../common/paths.js";

const typeface = readFileSync(join(root, "node_modules/@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf"));
// Piu falls back on the question mark, and measures a space.
const letters = [...new Set(" ?BusyFree")].map((letter) => letter.charCodeAt(0)).sort((a, b) => a - b);

const lines = [176, 116, 84].map((size) => {
  const font = rasterise(typeface, size, letters, "auto");
  const name = `Inkwake-Bold-${size}`;
  console.log(`${name}: ${bytesIn(saveFont(join(root, "fonts"), name, font))} bytes`);
  const metrics = `height: ${font.ascent + font.descent}, ascent: ${font.ascent}, capHeight: ${font.glyphs.get(0x46)?.top}`;
  return `  { style: "bold ${size}px Inkwake", size: ${size}, ${metrics}, repertoire: "own" },`;
});

writeFileSync(
  join(root, "wake/screens/agenda/room-fonts.ts"),
  `// Written by tools/rigs/generate/room-fonts.ts.
import { frozen } from "../../../base/frozen.js";
import type { Font } from "../../../ui/kit/fonts.js";

/** They hold only the letters of "Busy" and "Free". */
export const roomFonts: readonly Font[] = frozen([
${lines.join("\n")}
]);
`,
);
