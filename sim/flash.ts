import type { Flash } from "../drivers/hardware.js";

/** The `inkwake` partition of drivers/esp32/partitions.csv. */
export const flashBytes = 1024 * 1024;
export const sectorSize = 4096;

/** NOR flash that counts its erases, and can lose power half-way through a call. */
export class FlashModel implements Flash {
  readonly sectorSize = sectorSize;
  readonly bytes = new Uint8Array(flashBytes).fill(0xff);
  readonly erases = new Uint32Array(flashBytes / sectorSize);
  readonly violations: string[] = [];

  /** `share` is how much is done before the power goes. */
  erase(sector: number, share = 1): void {
    if (!Number.isInteger(sector) || sector < 0 || sector >= this.erases.length)
      throw new RangeError(`There is no flash sector ${sector}.`);
    this.erases[sector]++;
    this.bytes.fill(0xff, sector * sectorSize, Math.floor((sector + share) * sectorSize));
  }

  write(offset: number, bytes: Uint8Array, share = 1): void {
    if (offset < 0 || offset + bytes.length > flashBytes) throw new RangeError(`A write at ${offset} runs off the flash.`);
    let lostBits = 0;
    for (let index = 0, count = Math.floor(bytes.length * share); index < count; index++) {
      lostBits |= bytes[index] & ~this.bytes[offset + index];
      this.bytes[offset + index] &= bytes[index];
    }
    if (lostBits !== 0) this.violations.push(`Flash at ${offset} was written without being erased.`);
  }
}
