import type { Command } from "commander";
import { formatTable } from "../../common/table.js";
import { wholeNumber } from "../../common/usage.js";

async function run(options: { config: string; port?: string; host?: string }): Promise<void> {
  const port = options.port === undefined ? undefined : wholeNumber("--port", options.port, 0, 65535);
  // Loaded late, so that `inkwake --help` does not wait for sharp.
  const { startServer } = await import("../../server/server.js");
  const server = await startServer({ ...options, port, log: (line) => console.error(line) });
  const screens = [...server.screens.values()];
  let isStopping = false;
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      isStopping = true;
      void server.close().finally(() => process.exit());
    });
  }
  console.log(`Serving at ${server.url}/\n`);
  console.log(
    formatTable([
      ["Screen", "Panel", "Size", "Address"],
      ...screens.map(({ config: { name, panel, size } }) => [
        name,
        panel.id,
        `${size.width}x${size.height}`,
        `${server.url}/screens/${encodeURIComponent(name)}`,
      ]),
    ]),
  );
  // One at a time, so that a broken source is reported now, and the first device finds its frame ready.
  for (const screen of screens) if (!isStopping) await screen.current();
}

export default function define(command: Command): void {
  command
    .description("Serve pictures, folders and web pages as frames that are ready for a panel")
    .requiredOption("--config <file>", "the screens to serve; docs/server.md describes it")
    .option("--port <number>", "the port, or 0 for any free one (default: the config's, else 8080)")
    .option("--host <address>", "the address to listen on; beyond loopback the config needs tokens (default: the config's, else 127.0.0.1)")
    .addHelpText("after", "\nExample:\n  inkwake serve --config examples/server/config.json --port 8080")
    .action(run);
}
