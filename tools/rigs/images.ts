// npm run images: links the firmware for every board with ESP-IDF, and holds its size against the budget and the estimate.
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { messageOf } from "../../base/errors.js";
import { boardIds, readBoard } from "../command/inputs/boards.js";
import { linkForEsp32 } from "../command/esp32/check.js";
import { buildFirmware } from "../command/esp32/firmware.js";
import { readLinkMap } from "../command/esp32/link-map.js";
import { projectOf } from "../command/esp32/options.js";
import { appPartitionBytes, kilobytes } from "../command/esp32/sizes.js";
import { findToolchain } from "../command/esp32/toolchain.js";
import { formatTable } from "../common/table.js";

const leastSpareBytes = 200 * 1024;
const mostEstimateError = 0.03;

/** The default panel needs a DC line. */
const panelFor = (board: string): string | undefined => (readBoard(board).wiring.panel.dc === undefined ? "plasticlogic-021" : undefined);

async function linkAll(boards: readonly string[]): Promise<string[]> {
  const rows: (string | number)[][] = [["Board", "Panel", "Image KB", "of", "Estimate", "IRAM KB", "of", "DRAM KB", "of"]];
  const faults: string[] = [];
  for (const board of boards) {
    const project = projectOf({ board, panel: panelFor(board) });
    console.log(`Linking ${board}.`);
    const { imageBytes, map } = await buildFirmware(project, { output: "on-failure" });
    const { iramBytes, iramRoom, dramBytes, dramRoom } = readLinkMap(readFileSync(map, "latin1"));
    const { imageBytes: estimate = 0 } = await linkForEsp32(project);
    rows.push([
      board,
      project.panel ?? "",
      ...[imageBytes, appPartitionBytes, estimate, iramBytes, iramRoom, dramBytes, dramRoom].map(kilobytes),
    ]);
    if (imageBytes > appPartitionBytes - leastSpareBytes)
      faults.push(`${board} leaves under ${kilobytes(leastSpareBytes)} KB of its partition free.`);
    if (Math.abs(estimate / imageBytes - 1) > mostEstimateError) {
      faults.push(
        `The estimate for ${board} is more than ${100 * mostEstimateError}% off. Its figures are in tools/command/esp32/sizes.ts.`,
      );
    }
  }
  console.log(formatTable(rows));
  return faults;
}

const { eachChip } = new Command("npm run images --")
  .option("--each-chip", "link only one board for each chip")
  .parse()
  .opts<{ eachChip?: boolean }>();
// Every board has the original ESP32, and the default one has the largest image.
const boards = eachChip ? ["tinypico"] : boardIds();
const { missing } = findToolchain();
if (missing.length > 0) {
  console.log([`Skipped linking ${boards.join(", ")}.`, ...missing].join("\n- "));
} else {
  const faults = await linkAll(boards).catch((error: unknown) => [messageOf(error)]);
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
