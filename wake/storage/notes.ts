import type { Flash } from "../../drivers/hardware.js";
import { notesJournal } from "./partition.js";

/** Small JSON values that outlive power loss, 4 KB in all. Each change is a write to flash, so keep them for what is rare or precious. */
export class Notes {
  readonly #flash: Flash;

  constructor(flash: Flash) {
    this.#flash = flash;
  }

  get(key: string): unknown {
    return this.#all()[key];
  }

  /** Undefined removes the note. */
  set(key: string, value: unknown): void {
    const all = this.#all();
    if (JSON.stringify(all[key]) !== JSON.stringify(value)) notesJournal(this.#flash).write({ ...all, [key]: value });
  }

  #all(): Record<string, unknown> {
    return (notesJournal(this.#flash).read() ?? {}) as Record<string, unknown>;
  }
}
