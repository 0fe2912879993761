// The SDK's own examples, unmodified and from where it is installed, on library/screen.json and a controller model.
// One build holds them all. GLASS=folder writes what each showed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { xsEngine } from "../../../sim/node/engines.js";
import { VirtualBoard } from "../../../sim/node/virtual-board.js";
import { readBoard } from "../../../tools/command/inputs/boards.js";
import { root } from "../../../tools/common/paths.js";
import { writePng } from "../../../tools/common/png.js";
import { buildXsApp } from "../../../tools/command/sdk/build.js";
import { findSdk, whyNoXs } from "../../../tools/command/sdk/locate.js";
import { glassOf } from "../../../tools/command/simulator/simulation.js";
import { writeIfChanged } from "../../../tools/command/sdk/files.js";
import { buildFolder } from "../../../tools/command/sdk/cache.js";
import { hungMs } from "../../support/patience.js";

const skip = whyNoXs();
const sdkPath = (path) => join(findSdk().path, "examples", path);
const included = ["piu/epaper-photos", "piu/epaper-flashcards", "piu/love-e-ink", "commodetto/text"];

function build() {
  // A file is linked under the first name that it is given, and each example calls its own `main`.
  const first = join(buildFolder(findSdk(), "sdk-examples"), "first.json");
  writeIfChanged(
    first,
    JSON.stringify({
      modules: {
        ...Object.fromEntries([...included, "commodetto/mini-drag"].map((name) => [`example/${name}`, sdkPath(`${name}/main`)])),
        "setup/inkwake": join(root, "tests/support/library/setup"),
        "main": join(root, "tests/support/library/main"),
      },
    }),
  );
  const ours = ["library/screen.json", "variants/panels/gdep015oc1.json", "drivers/panels/manifest.json", "sim/xs/manifest.json"];
  return buildXsApp("sdk-examples", {
    include: [first, ...included.map((name) => sdkPath(`${name}/manifest.json`)), ...ours.map((path) => join(root, path))],
    modules: {
      "inkwake/sim/xs/*": join(root, "sim/xs/pipe"),
      "inkwake/drivers/panels/gdep015oc1": join(root, "tests/support/library/chosen"),
    },
    // The manifest of mini-drag refuses the simulator, whose own screen has no touch driver.
    resources: {
      "*-mask": sdkPath("assets/fonts/OpenSans-Regular-20"),
      "*-color": sdkPath("commodetto/mini-drag/desktop"),
      "*": sdkPath("commodetto/mini-drag/button"),
    },
    config: { inkwake: { touch: { enabled: true } } },
  });
}

/** Runs an example until `isDone` of the glass, as the viewer holds it. */
async function runUntil(example, { panel, rotation = 0, strokes = [], isPaced = false }, isDone) {
  const job = Buffer.from(JSON.stringify({ example, rotation, isPaced }));
  const machine = { panelId: panel, boardId: "tinypico", ...readBoard("tinypico"), at: 0 };
  const board = new VirtualBoard(machine, xsEngine(await build()), { resource: () => job, strokes });
  const running = board.wake();
  const { boot } = board;
  const watchPanel = boot.watchPanel.bind(boot);
  let [glass, seen, isMet] = [undefined, 0, false];
  // Each refresh is judged as it begins. Looking now and then would miss some on a busy machine.
  boot.watchPanel = () => {
    watchPanel();
    if (isMet || boot.refreshes.length === seen) return;
    seen = boot.refreshes.length;
    glass = glassOf(board, rotation);
    isMet = isDone(glass);
    if (isMet) queueMicrotask(() => boot.stop());
  };
  const hung = setTimeout(() => boot.stop(), hungMs);
  const report = await running.finally(() => clearTimeout(hung));
  if (process.env.GLASS && glass) writePng(join(process.env.GLASS, `${example.replace("/", "-")}.png`), glass);
  assert.deepEqual(report.violations, []);
  assert.ok(isMet, `${example} never showed what it should, in ${seen} refreshes.`);
  return report;
}

/** The mean of a rectangle, from 0 for black to 1 for white. It takes a glass, or a PNG's green or alpha. */
function lightness({ rgb, data = rgb, width: stride }, [left, top, width, height], channel = 1) {
  const channels = rgb ? 3 : 4;
  let sum = 0;
  for (let y = top; y < top + height; y++) for (let x = left; x < left + width; x++) sum += data[(y * stride + x) * channels + channel];
  return sum / (255 * width * height);
}

const tiles = ({ width, height }, size) =>
  Array.from({ length: Math.floor(width / size) * Math.floor(height / size) }, (_, index) => [
    (index % Math.floor(width / size)) * size,
    Math.floor(index / Math.floor(width / size)) * size,
    size,
    size,
  ]);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const readPng = (path) => PNG.sync.read(readFileSync(sdkPath(path)));

test("Piu's epaper-photos shows its first photograph", { skip }, async () => {
  const photo = readPng("piu/epaper-photos/assets/320x240/1.png");
  await runUntil(
    "piu/epaper-photos",
    { panel: "gdey042t81" },
    (glass) => mean(tiles(photo, 16).map((tile) => Math.abs(lightness(glass, tile) - lightness(photo, tile)))) < 0.06,
  );
});

test("Piu's love-e-ink shows its logo on turned glass, and animates in partial refreshes", { skip }, async () => {
  const logo = readPng("piu/love-e-ink/moddable.png");
  const { refreshes } = await runUntil("piu/love-e-ink", { panel: "gdey0213b74", rotation: 90, isPaced: true }, (glass) => {
    const logoError = mean(
      tiles(logo, 4).map(([x, y]) => Math.abs(1 - lightness(glass, [x + 5, y + 1, 4, 4]) - lightness(logo, [x, y, 4, 4], 3))),
    );
    return logoError < 0.03 && lightness(glass, [190, 62, 60, 2]) === 0;
  });
  assert.deepEqual([refreshes[0].kind, refreshes[1].kind], ["full", "partial"]);
});

test("Piu's epaper-flashcards shows the answer under a finger, on glass held upside down", { skip }, async () => {
  const strokes = [{ points: [{ x: 400, y: 100 }], holdMs: 1e9 }];
  const { refreshes } = await runUntil("piu/epaper-flashcards", { panel: "gdew075t7", rotation: 180, strokes }, (glass) => {
    const [question, answer] = [0, 240].map((top) => lightness(glass, [0, top, 800, 240]));
    return question > 0.9 && question < 1 && answer > 0 && answer < 0.1;
  });
  assert.equal(refreshes.length, 2);
});

test("Commodetto's text shows white words on black", { skip }, async () => {
  await runUntil(
    "commodetto/text",
    { panel: "gdew027w3" },
    (glass) => lightness(glass, [0, 40, 176, 70]) === 0 && lightness(glass, [58, 122, 60, 20]) > 0.1,
  );
});

test("Commodetto's mini-drag follows a finger through config.Touch", { skip }, async () => {
  const strokes = [
    {
      points: [
        { x: 88, y: 132 },
        { x: 88, y: 172 },
        { x: 88, y: 222 },
      ],
    },
  ];
  const [before, after] = [
    [38, 122, 100, 20],
    [38, 212, 100, 20],
  ];
  let first;
  await runUntil("commodetto/mini-drag", { panel: "gdew027w3", strokes }, (glass) => {
    first ??= glass;
    const isLike = (now, then) => Math.abs(lightness(glass, now) - lightness(first, then)) < 0.03;
    return isLike(after, before) && !isLike(before, before);
  });
});
