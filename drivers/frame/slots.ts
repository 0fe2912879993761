import { Failure } from "../../base/errors.js";
import { workBuffer } from "../../base/kernels/buffer.js";
import type { Flash } from "../hardware.js";

/** Equal places for a frame's bands. A slot is written once, and reused when no frame points to it. */
export interface Slots {
  /** Slot `n` starts at `n * slotBytes`. */
  readonly bytes: Uint8Array;
  readonly slotBytes: number;
  store(band: Uint8Array, isInUse: (slot: number) => boolean): number;
}

/** Slots in a ring of flash sectors, so that frames take no heap, outlive deep sleep and wear the sectors evenly. */
export class FlashSlots implements Slots {
  readonly slotBytes: number;
  readonly #flash: Flash;
  readonly #perSector: number;
  readonly #sectors: number;
  readonly #makeRoom: () => boolean;
  /** The slot to write next. The rest of its sector is erased, unless it is that sector's first. */
  next: number;
  erases = 0;

  /** `sector` is where to start when there is no `next` to restore; it is taken modulo the ring. `makeRoom` says if it freed any. */
  constructor(flash: Flash, slotBytes: number, sector: number, makeRoom = (): boolean => false) {
    this.#makeRoom = makeRoom;
    this.slotBytes = slotBytes;
    this.#flash = flash;
    this.#perSector = flash.sectorSize / slotBytes;
    this.#sectors = flash.bytes.length / flash.sectorSize;
    this.next = (sector % this.#sectors) * this.#perSector;
  }

  get bytes(): Uint8Array {
    return this.#flash.bytes;
  }

  store(band: Uint8Array, isInUse: (slot: number) => boolean): number {
    if (this.next % this.#perSector === 0) this.#enterFreeSector(isInUse);
    const slot = this.next++;
    this.#flash.write(slot * this.slotBytes, band);
    return slot;
  }

  #enterFreeSector(isInUse: (slot: number) => boolean): void {
    for (let tried = 0; tried < this.#sectors; tried++) {
      const sector = (this.next / this.#perSector + tried) % this.#sectors;
      const first = sector * this.#perSector;
      let slot = first;
      while (slot < first + this.#perSector && !isInUse(slot)) slot++;
      if (slot < first + this.#perSector) continue;
      this.#flash.erase(sector);
      this.erases++;
      this.next = first;
      return;
    }
    if (this.#makeRoom()) return this.#enterFreeSector(isInUse);
    throw new Failure("storage/full", `The ${this.#sectors} flash sectors for frames are too few for this panel.`);
  }
}

/** Slots in RAM, for an app that gives the display no flash. It grows as needed, usually to two frames. */
export class HeapSlots implements Slots {
  readonly slotBytes: number;
  bytes = new Uint8Array(0);

  constructor(slotBytes: number) {
    this.slotBytes = slotBytes;
  }

  store(band: Uint8Array, isInUse: (slot: number) => boolean): number {
    let slot = 0;
    while (isInUse(slot)) slot++;
    if (slot * this.slotBytes >= this.bytes.length) {
      const larger = new Uint8Array(workBuffer((slot + 1 + (slot >> 3)) * this.slotBytes));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(band, slot * this.slotBytes);
    return slot;
  }
}
