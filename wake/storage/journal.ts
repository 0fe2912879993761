import { Failure } from "../../base/errors.js";
import { workBuffer } from "../../base/kernels/buffer.js";
import { crc32 } from "../../base/kernels/crc32.js";
import type { Flash } from "../../drivers/hardware.js";
import { contentsOf, headerBytes, seal, unseal, type Envelope } from "./envelope.js";

interface Newest {
  envelope: Envelope;
  bank: number;
  /** Where the next entry would go in its bank. */
  end: number;
}

/**
 * One JSON value in flash. Each write is appended, and only a bank that does not hold the newest entry is ever erased,
 * so a power cut at any moment leaves the old value or the new.
 */
export class Journal {
  readonly #flash: Flash;
  readonly #banks: number;
  readonly #version: number;

  constructor(flash: Flash, banks: number, version: number) {
    this.#flash = flash;
    this.#banks = banks;
    this.#version = version;
  }

  /** Undefined when nothing was written, or a later release wrote it. */
  read(): unknown {
    const newest = this.#newest();
    return newest?.envelope.version === this.#version ? contentsOf(newest.envelope) : undefined;
  }

  write(value: unknown): void {
    const flash = this.#flash;
    const bankBytes = flash.bytes.length / this.#banks;
    const newest = this.#newest();
    const entry = seal(value, this.#version, (newest?.envelope.sequence ?? 0) + 1);
    if (entry.length > bankBytes)
      throw new Failure("storage/full", `${entry.length} bytes are too many to store: there is room for ${bankBytes}.`);

    if (newest && newest.end + entry.length <= bankBytes) {
      const at = newest.bank * bankBytes + newest.end;
      // A torn entry leaves bytes that only an erase makes writable again.
      const isErased = crc32(flash.bytes.subarray(at, at + entry.length)) === crc32(new Uint8Array(workBuffer(entry.length)).fill(0xff));
      if (isErased && this.#put(at, entry)) return;
    }
    const start = (newest ? (newest.bank + 1) % this.#banks : 0) * bankBytes;
    for (let at = start; at < start + bankBytes; at += flash.sectorSize) flash.erase(at / flash.sectorSize);
    if (!this.#put(start, entry)) throw new Failure("storage/worn", "The flash did not keep what was written to it. It may be worn out.");
  }

  #put(at: number, entry: Uint8Array): boolean {
    this.#flash.write(at, entry);
    return unseal(this.#flash.bytes.subarray(at, at + entry.length)) !== undefined;
  }

  #newest(): Newest | undefined {
    const bankBytes = this.#flash.bytes.length / this.#banks;
    const entryAt = (bank: number, offset: number): Newest | undefined => {
      const envelope = unseal(this.#flash.bytes.subarray(bank * bankBytes + offset, (bank + 1) * bankBytes));
      return envelope && { envelope, bank, end: offset + headerBytes + envelope.json.length };
    };
    let newest: Newest | undefined;
    for (let bank = 0; bank < this.#banks; bank++) {
      const first = entryAt(bank, 0);
      if (first && first.envelope.sequence > (newest?.envelope.sequence ?? 0)) newest = first;
    }
    for (let next = newest; next; next = entryAt(next.bank, next.end)) newest = next;
    return newest;
  }
}
