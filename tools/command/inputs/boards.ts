import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Wiring } from "../../../drivers/hardware.js";
import { root } from "../../common/paths.js";
import { choose } from "../../common/usage.js";

export interface BoardRecord {
  wiring: Wiring;
  /** Usable PSRAM. */
  spareBytes: number;
}

const boards = join(root, "variants/boards");

export function boardIds(): string[] {
  return readdirSync(boards)
    .filter((id) => existsSync(join(boards, id, "manifest.json")))
    .sort();
}

/** The folder of a board's manifest. An unknown id is a UsageError that names the nearest. */
export function boardFolder(id: string): string {
  return join(boards, choose("board", id, boardIds()));
}

export function readBoard(id: string): BoardRecord {
  const { config } = JSON.parse(readFileSync(join(boardFolder(id), "manifest.json"), "utf8")) as { config: BoardRecord };
  return { wiring: config.wiring, spareBytes: config.spareBytes };
}
