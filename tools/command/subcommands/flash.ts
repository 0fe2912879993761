import type { Command } from "commander";
import { buildFirmware } from "../esp32/firmware.js";
import { addFirmwareOptions, projectOf, type FirmwareOptions } from "../esp32/options.js";

export default function define(command: Command): void {
  addFirmwareOptions(command.description("Build the firmware and write it to an ESP32 board over USB"))
    .option("--port <device>", "the board's serial port (default: $UPLOAD_PORT, else the only USB serial port)")
    .addHelpText("after", "\nExample:\n  inkwake flash --panel gdew027w3 --board tinypico --port /dev/ttyUSB0")
    .action(
      async (options: FirmwareOptions & { port?: string }) =>
        void (await buildFirmware(projectOf(options), { flash: { port: options.port } })),
    );
}
