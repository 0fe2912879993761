// An app that uses inkwake as a library, as `--app` names it.
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf } from "../../../base/errors.js";
import type { ScreenType } from "../../../wake/screen.js";
import { screenTypes } from "../../../wake/screens/index.js";
import { readInput, UsageError } from "../../common/usage.js";

export interface OwnApp {
  manifest: string;
  /** The id in the panel manifest that it includes. */
  panel: string | undefined;
  /** It includes library/app.json. */
  hasWakeCycle: boolean;
  /** The settings.json beside the manifest. */
  settings: string | undefined;
}

/** `path` is a manifest or its folder. */
export function readOwnApp(path: string): OwnApp {
  const manifest = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "manifest.json") : path;
  const text = readInput(manifest).toString();
  try {
    JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${manifest} is not JSON: ${messageOf(error)}`);
  }
  const settings = join(dirname(manifest), "settings.json");
  return {
    manifest: realpathSync(manifest),
    panel: /variants\/panels\/([\w-]+)\.json"/.exec(text)?.[1],
    hasWakeCycle: text.includes('library/app.json"'),
    settings: existsSync(settings) ? settings : undefined,
  };
}

/** The built-in screen types, and one that takes any settings for each other type in `screens`: only the app can check its own. */
export function withOwnTypes(screens: unknown): readonly ScreenType[] {
  const named = (Array.isArray(screens) ? screens : []).map((entry) => (entry as { type?: unknown } | null)?.type);
  const own = named.filter((type) => typeof type === "string").filter((type) => !screenTypes.some((known) => known.type === type));
  return [
    ...screenTypes,
    ...own.map((type) => ({ type, samples: [], configure: () => ({ type, needsPiu: true, open: () => undefined }) })),
  ];
}
