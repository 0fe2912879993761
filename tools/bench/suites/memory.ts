// The peak heap of whole wakes on XS, beside the budgets.
import sharp from "sharp";
import type { Panel } from "../../../drivers/panel.js";
import { panels } from "../../../drivers/panels/index.js";
import { turnedSize, type Rotation, type Size } from "../../../drivers/rotation.js";
import { root } from "../../paths.js";
import { whyNoXs } from "../../sdk/locate.js";
import { sampleScreens } from "../../simulator/arguments.js";
import { fileHost, serveFile } from "../../simulator/file-server.js";
import { findPanel, simulate, type SimulationOptions } from "../../simulator/simulation.js";
import { formatTable } from "../../table.js";
import type { BenchSuite } from "../run.js";

const screenPanels = ["gdew027w3", "gdew075t7", "gdep073e01", "it8951-097"];

function budgetOf({ inks, width, height }: Panel): number {
  return inks.bits === 1 && width * height <= 800 * 480 ? 96_000 : 128_000;
}

/** On a board with no PSRAM, so that nothing can lean on it. */
async function peakOf(panel: Panel, screen: object, rotation: Rotation, options?: SimulationOptions): Promise<number> {
  const board = await simulate({ engine: "xs", panel: panel.id, board: "generic", settings: { rotation, screens: [screen] }, ...options });
  const { peakBytes, error, violations } = await board.wake();
  if (peakBytes === null || error || violations.length > 0) throw new Error(`${panel.id}, ${JSON.stringify(screen)}: ${error ?? violations[0]}`);
  return peakBytes;
}

async function picturePeak(panel: Panel, format: "png" | "jpeg", rotation: Rotation): Promise<number> {
  const size: Size = turnedSize(panel, rotation);
  const server = await serveFile(await sharp(`${root}/examples/server/coffee.jpg`).resize(size.width, size.height)[format]().toBuffer());
  try {
    return await peakOf(panel, { type: "picture", url: `http://${fileHost}/` }, rotation, { hosts: { [fileHost]: server.port } });
  } finally {
    server.close();
  }
}

const suite: BenchSuite = async () => {
  const obstacle = whyNoXs();
  if (obstacle) {
    console.log(`Skipped. ${obstacle}`);
    return [];
  }
  const missed: string[] = [];
  const checked = (what: string, panel: Panel, peak: number): number => {
    if (peak > budgetOf(panel)) missed.push(`${what} on ${panel.id} takes ${peak} bytes of ${budgetOf(panel)}`);
    return peak;
  };
  const pictures: (string | number)[][] = [["A photograph on", "PNG", "PNG, turned", "JPEG, turned", "Budget", "Share"]];
  for (const panel of panels) {
    const peaks = [await picturePeak(panel, "png", 0), await picturePeak(panel, "png", 90), await picturePeak(panel, "jpeg", 90)];
    const most = checked("a photograph", panel, Math.max(...peaks));
    pictures.push([panel.id, ...peaks, budgetOf(panel), `${Math.round((100 * most) / budgetOf(panel))}%`]);
  }
  console.log(formatTable(pictures));

  const screens: (string | number)[][] = [["Screen, the worse way up", ...screenPanels]];
  for (const [name, screen] of sampleScreens()) {
    const row: (string | number)[] = [name];
    for (const panel of screenPanels.map(findPanel)) row.push(checked(name, panel, Math.max(await peakOf(panel, screen, 0), await peakOf(panel, screen, 90))));
    screens.push(row);
  }
  console.log(`\n${formatTable([...screens, ["Budget", ...screenPanels.map(findPanel).map(budgetOf)]])}`);
  return missed;
};

export default suite;
