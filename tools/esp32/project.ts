import { chmodSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../base/errors.js";
import { wiringOf } from "../../drivers/esp32/wiring.js";
import { readBoard } from "../boards.js";
import { root } from "../paths.js";
import { choose, UsageError } from "../usage.js";

/** An app on a board. */
export interface Project {
  /** The absolute path of the app's manifest. */
  manifest: string;
  board: string;
  /** Changes to the board's wiring, such as "panel.busy=4" or "button=none". */
  pins?: readonly string[];
  /** JSON text, built in as the resource settings.json. */
  settings?: string;
}

const panelVariants = join(root, "variants/panels");

export function panelVariantIds(): string[] {
  return readdirSync(panelVariants).filter((name) => name.endsWith(".json")).map((name) => name.slice(0, -".json".length)).sort();
}

/** The manifest of inkwake's own app for a panel. An unknown id is a UsageError that names the nearest. */
export function panelManifest(id: string): string {
  return join(panelVariants, `${choose("panel", id, panelVariantIds())}.json`);
}

/** The changed pins as mcconfig's arguments. */
export function pinArguments({ pins = [] }: Project): string[] {
  return pins.map((pin) => `wiring.${pin}`);
}

/** Refuses at once, as a UsageError, the changed pins that the linker would refuse minutes into a build. */
export function checkPins(project: Project): void {
  const record = readBoard(project.board);
  const odd = project.pins?.find((pin) => !/^[A-Za-z.]+=[\w.-]+$/.test(pin));
  if (odd !== undefined) throw new UsageError(`--pin takes NAME=GPIO, such as panel.busy=4 or button=none, not "${odd}".`);
  try {
    wiringOf({ ...record, ...Object.fromEntries(pinArguments(project).map((pin) => pin.split("=") as [string, string])) });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

/** make goes by dates, so a file that is the same is left alone. */
export function writeIfChanged(path: string, text: string): void {
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}

/** Writes the manifest that mcconfig starts from, under `folder`, and returns its path. */
export function writeTopManifest(folder: string, { manifest, settings }: Project): string {
  const app = join(folder, "app");
  mkdirSync(app, { recursive: true });
  // The settings' secrets end up in several of the build's files.
  chmodSync(folder, 0o700);
  if (settings === undefined) rmSync(join(app, "settings.json"), { force: true });
  else writeIfChanged(join(app, "settings.json"), settings);
  const data = settings === undefined ? {} : { data: { "*": "./settings.json" } };
  writeIfChanged(join(app, "manifest.json"), JSON.stringify({ include: [manifest], ...data }, null, 2));
  return join(app, "manifest.json");
}
