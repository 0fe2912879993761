import { Command, CommanderError } from "commander";
import { messageOf } from "../../base/errors.js";
import { loadFrom, modulesIn } from "../common/load-folder.js";
import { version } from "../common/paths.js";
import { UsageError } from "../common/usage.js";

const folder = new URL("subcommands/", import.meta.url);
const program = new Command("inkwake")
  .description("E-paper firmware for the ESP32, and a virtual board to try it on.")
  .version(version)
  .exitOverride();

// Each file in subcommands/ describes the subcommand of its name. Only the one asked for is loaded.
const names = modulesIn(folder);
for (const name of names.includes(process.argv[2]) ? [process.argv[2]] : names) {
  (await loadFrom<(command: Command) => void>(folder, name))(program.command(name));
}

// A reader such as `head` may leave early.
process.stdout.on("error", () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(`inkwake: ${messageOf(error)}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
