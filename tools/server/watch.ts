import { statSync } from "node:fs";

const fileLimit = 256;

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "absent";
  } catch {
    return "unreadable";
  }
}

/** The local files behind a frame. They are looked at on request: change events come late, or on network drives not at all. */
export class Watch {
  readonly #stamps = new Map<string, string>();

  add(path: string): void {
    if (!this.#stamps.has(path) && this.#stamps.size < fileLimit) this.#stamps.set(path, stampOf(path));
  }

  hasChanged(): boolean {
    for (const [path, stamp] of this.#stamps) if (stampOf(path) !== stamp) return true;
    return false;
  }
}
