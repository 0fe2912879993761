// Rewrites assets/icons/ and ui/kit/icon-set.ts. Run it with `npm run generate -- icons`.
// Each size is a font, so Piu draws an icon as it draws a letter: from flash, in any ink.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bytesIn } from "../../command/fonts/bmf.js";
import type { Glyph } from "../../command/fonts/glyph.js";
import { lucideGlyph } from "../../command/fonts/lucide.js";
import { saveFont } from "../../command/fonts/save.js";
import { root } from "../../common/paths.js";

// The kit's name for each icon, and Lucide's. Each group is made in its own sizes and those of the groups below.
const groups: { sizes: number[]; icons: Record<string, string> }[] = [
  {
    sizes: [144],
    icons: {
      "sun": "sun",
      "moon": "moon",
      "cloud-sun": "cloud-sun",
      "cloud-moon": "cloud-moon",
      "cloud": "cloud",
      "fog": "cloud-fog",
      "drizzle": "cloud-drizzle",
      "rain": "cloud-rain",
      "heavy-rain": "cloud-rain-wind",
      "sun-rain": "cloud-sun-rain",
      "moon-rain": "cloud-moon-rain",
      "sleet": "cloud-hail",
      "snow": "snowflake",
      "thunder": "cloud-lightning",
    },
  },
  {
    sizes: [72],
    icons: {
      "alert": "triangle-exclamation-point",
      "question": "circle-question-mark",
      "done": "circle-check",
      "calendar": "calendar",
      "clock": "clock",
      "wifi": "wifi",
      "wifi-off": "wifi-off",
      "cloud-off": "cloud-off",
      "lock": "lock",
      "settings": "settings",
      "image": "image",
      "pencil": "pencil",
      "hand": "hand",
    },
  },
  {
    sizes: [16, 24, 32, 48],
    icons: {
      wind: "wind",
      drop: "droplet",
      umbrella: "umbrella",
      thermometer: "thermometer",
      sunrise: "sunrise",
      sunset: "sunset",
      left: "chevron-left",
      right: "chevron-right",
      up: "arrow-up",
      down: "arrow-down",
      check: "check",
      close: "x",
      circle: "circle",
      turn: "rotate-cw",
      backspace: "delete",
      trash: "trash",
      pin: "map-pin",
      person: "user",
      flag: "flag",
      repeat: "repeat",
    },
  },
];

const firstCode = 0xe000;
const icons = groups.flatMap(({ icons }, index) => {
  const sizes = groups.slice(index).flatMap((group) => group.sizes);
  return Object.entries(icons).map(([name, source]) => ({ name, source, sizes }));
});
const sizes = icons[0].sizes.toSorted((a, b) => a - b);

for (const size of sizes) {
  const glyphs = new Map<number, Glyph>();
  for (const [index, icon] of icons.entries()) {
    if (icon.sizes.includes(size)) glyphs.set(firstCode + index, await lucideGlyph(icon.source, size));
  }
  const name = `InkwakeIcons-Regular-${size}`;
  console.log(`${name}: ${bytesIn(saveFont(join(root, "assets/icons"), name, { glyphs, ascent: size, descent: 0 }))} bytes`);
}

const lines = icons.map(
  ({ name, sizes }, index) =>
    `  ${name.includes("-") ? `"${name}"` : name}: { glyph: "\\u${(firstCode + index).toString(16)}", largest: ${Math.max(...sizes)} },`,
);
writeFileSync(
  join(root, "ui/kit/icon-set.ts"),
  `// Written by tools/rigs/generate/icons.ts.
import { frozen } from "../../base/frozen.js";

export const iconSizes: readonly number[] = frozen([${sizes.join(", ")}]);

export const iconSet = frozen({
${lines.join("\n")}
});

export type IconName = keyof typeof iconSet;
`,
);
