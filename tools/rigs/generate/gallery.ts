// Rewrites the pictures in docs/images from the real Piu. Run it with `npm run generate -- gallery`.
import { join } from "node:path";
import type { Size } from "../../../drivers/rotation.js";
import { chargeMark, staleMark, type Mark } from "../../../ui/marks.js";
import { root } from "../../common/paths.js";
import { compose, writeInkPng, type InkImage } from "../screens/contact-sheet.js";
import { piuSamples } from "../screens/goldens.js";
import { poseOf, shoot } from "../screens/studio.js";

const [wall, bezel, paper] = [0xd9d6cf, 0x2b2b2d, 0xf7f6f1];
/** Real glass is duller than the inks' names. */
const onGlass: Readonly<Record<number, number | undefined>> = {
  0xffffff: paper,
  0x000000: 0x161616,
  0xff0000: 0xc4282b,
  0xffff00: 0xe8c82e,
  0x0000ff: 0x2b4ca0,
  0x00ff00: 0x357d4a,
  0xff8000: 0xdd7a26,
};
const rim = 8;
const gap = 20;

function framed(picture: InkImage): InkImage {
  const size = { width: picture.width + 2 * rim, height: picture.height + 2 * rim };
  const glass = { ...picture, colours: picture.colours.map((colour) => onGlass[colour] ?? colour) };
  const { pixels, colours } = compose(size, bezel, [{ x: rim, y: rim, picture: glass }]);
  for (let y = 0; y < rim; y++) {
    for (let x = 0; Math.hypot(rim - 0.5 - x, rim - 0.5 - y) > rim; x++) {
      for (const row of [y, size.height - 1 - y]) pixels[row * size.width + x] = pixels[(row + 1) * size.width - 1 - x] = colours.length;
    }
  }
  return { ...size, pixels, colours: [...colours, wall] };
}

/** Side by side or one under another: spread evenly, and centred the other way. */
function line(along: keyof Size, pictures: readonly InkImage[]): InkImage {
  const across = along === "width" ? "height" : "width";
  const breadth = Math.max(...pictures.map((picture) => picture[across]));
  let length = -gap;
  const placed = pictures.map((picture) => {
    const [start, offset] = [length + gap, (breadth - picture[across]) >> 1];
    length = start + picture[along];
    return along === "width" ? { x: start, y: offset, picture } : { x: offset, y: start, picture };
  });
  return compose(along === "width" ? { width: length, height: breadth } : { width: breadth, height: length }, wall, placed);
}

const row = (...pictures: InkImage[]): InkImage => line("width", pictures);
const column = (...pictures: InkImage[]): InkImage => line("height", pictures);

function save(name: string, picture: InkImage): void {
  const path = join(root, "docs/images", `${name}.png`);
  writeInkPng(path, compose({ width: picture.width + 2 * gap, height: picture.height + 2 * gap }, wall, [{ x: gap, y: gap, picture }]));
  console.log(path);
}

async function drawn(sample: string, glass: string, isLandscape: boolean, canTouch?: boolean): Promise<InkImage> {
  const screen = sample === "showcase" ? { type: sample } : piuSamples().get(sample);
  if (!screen) throw new Error(`There is no sample "${sample}".`);
  const [{ picture, faults }] = await shoot([poseOf(screen, glass, { isLandscape, ...(canTouch && { canTouch }) })]);
  if (!picture || faults.length > 0) throw new Error(`${sample} on ${glass}: ${faults.join("; ")}`);
  return picture;
}

const hung = async (...pose: Parameters<typeof drawn>): Promise<InkImage> => framed(await drawn(...pose));

async function screenSheet(sample: string, canTouch?: boolean): Promise<InkImage> {
  const upright = row(await hung(sample, "gdew027w3", false), await hung(sample, "gdey0213b74", false, canTouch));
  return row(await hung(sample, "gdew075z08", true, canTouch), column(upright, await hung(sample, "gdew027w3", true)));
}

function marked(picture: InkImage, { width, height, rows }: Mark, x: number, y: number): InkImage {
  const stride = (width + 7) >> 3;
  const pixels = new Uint8Array(width * height).map(
    (_, at) => (rows[Math.floor(at / width) * stride + ((at % width) >> 3)] >> (7 - ((at % width) & 7))) & 1,
  );
  return framed(
    compose(picture, 0xffffff, [
      { x: 0, y: 0, picture },
      { x, y, picture: { width, height, pixels, colours: [0, 0xffffff] } },
    ]),
  );
}

async function marksSheet(): Promise<InkImage> {
  const picture = await drawn("weather", "gdew042t2", true);
  const [stale, charge] = [staleMark("wifi", picture), chargeMark(picture)];
  const blank = compose(picture, 0xffffff, []);
  return row(
    marked(picture, stale, picture.width - stale.width - 2, picture.height - stale.height - 2),
    marked(blank, charge, (picture.width - charge.width) >> 1, (picture.height - charge.height) >> 1),
    await hung("message-failure", "gdew042t2", true),
  );
}

for (const name of ["weather", "agenda", "room", "tasks", "badge", "clock", "message"]) save(name, await screenSheet(name));
for (const [name, sample] of [
  ["keypad", "keypad"],
  ["sketch", "sketch-drawn"],
  ["bring-up", "bring-up"],
]) {
  save(name, await screenSheet(sample, true));
}
save("marks", await marksSheet());
save("kit", await hung("showcase", "gdew075z08", true, true));
save(
  "hero",
  column(
    row(await hung("weather", "gdey073d46", true), await hung("agenda", "acep-565", true)),
    row(
      await hung("room", "gdew042z15", true),
      await hung("tasks", "gdew042t2+grey", true, true),
      await hung("badge", "gdew027w3", false),
      column(await hung("clock", "gdew029t5d", true), await hung("weather", "gdew029t5d", true)),
    ),
  ),
);
