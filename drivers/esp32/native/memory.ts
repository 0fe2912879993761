import { withCode } from "../../../base/errors.js";
import type { HeapFigures } from "../../board.js";
import type { Flash } from "../../hardware.js";

/** The `inkwake` partition of partitions.csv. */
export function openFlash(): Flash {
  const sectorSize = 4096;
  return {
    sectorSize,
    bytes: new Uint8Array(native<ArrayBuffer>("inkwake_flash_map")()),
    erase: (sector) => withCode("storage/worn", () => native("inkwake_flash_erase")(sector * sectorSize, sectorSize)),
    write: (offset, bytes) => withCode("storage/worn", () => native("inkwake_flash_write")(offset, bytes)),
  };
}

/** The largest free block of PSRAM; 0 without it. */
export function psramBytes(): number {
  return native<number>("inkwake_memory_psramBytes")();
}

export function heap(): HeapFigures {
  return {
    leastFreeBytes: native<number>("inkwake_memory_leastFree")(),
    largestBlockBytes: native<number>("inkwake_memory_largestBlock")(),
  };
}

export function random(count: number): Uint8Array {
  const bytes = new Uint8Array(count);
  native("inkwake_memory_randomize")(bytes);
  return bytes;
}
