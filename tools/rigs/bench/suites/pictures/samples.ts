import { existsSync } from "node:fs";
import { join } from "node:path";
import sharp, { type Sharp } from "sharp";

/** Clouds of colour with grain, which pack and dither much as a photograph does. */
const standIn = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400">
  <filter id="clouds" color-interpolation-filters="sRGB">
    <feTurbulence type="fractalNoise" baseFrequency="0.006" numOctaves="8"/>
    <feColorMatrix values="2 0.6 0 0 -0.75  1.8 0 0.6 0 -0.7  1.6 0 0 0.8 -0.75  0 0 0 0 1"/>
  </filter>
  <rect width="600" height="400" filter="url(#clouds)"/>
</svg>`;

export interface Photograph {
  name: string;
  at(width: number, height: number): Sharp;
}

/** The corpus's photograph where there is a corpus. */
export function findPhotograph(reference: string): Photograph {
  const path = join(reference, "corpus/png/photo-coffee.png");
  const [name, source] = existsSync(path) ? ["the corpus's photo-coffee.png", path] : ["generated clouds", Buffer.from(standIn)];
  return { name, at: (width, height) => sharp(source).resize(width, height).removeAlpha() };
}

/** A page of text and rules in black and white, as a dashboard's server sends. */
export function oneBitPage(width: number, height: number): Promise<Buffer> {
  const lines = Array.from({ length: Math.floor(height / 30) }, (_, line) => {
    const words = `${8 + line}:30 Room ${line * 37}: the quick brown fox jumps over ${line ** 3} lazy dogs`;
    return `<path d="M10 ${line * 30 + 29.5}H${width - 10}" stroke="black"/>
      <text x="${12 + line}" y="${line * 30 + 22}" font-size="20">${words}</text>`;
  });
  const page = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif">
    ${lines.join("")}</svg>`;
  return sharp(Buffer.from(page)).flatten({ background: "white" }).threshold().png({ colours: 2, dither: 0 }).toBuffer();
}
