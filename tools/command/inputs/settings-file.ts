import { messageOf } from "../../../base/errors.js";
import { screenTypes } from "../../../wake/screens/index.js";
import { members } from "../../../wake/settings/fields.js";
import { parseJsonFile } from "../../../wake/settings/json.js";
import { readSettings, type Settings } from "../../../wake/settings/settings.js";
import { readInput, UsageError } from "../../common/usage.js";

export type SettingsJson = Record<string, unknown>;

function blaming<Result>(source: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new UsageError(`${source ? `${source}: ` : ""}${messageOf(error)}`);
  }
}

/** Parses the file, without checking its keys. */
export function readSettingsJson(path: string): SettingsJson {
  const bytes = readInput(path);
  return blaming(path, () => members(parseJsonFile(bytes), ""));
}

/** Reads settings as the firmware would. `source` names the file in an error. */
export function checkSettings(json: SettingsJson, source?: string, types = screenTypes): Settings {
  return blaming(source, () => readSettings(json, types));
}
