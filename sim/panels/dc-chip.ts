import { Chip, hex } from "./chip.js";
import type { Glass } from "./glass.js";

/** No register is longer: the SSD1683's waveform table has 227 bytes. */
const longestRegister = 256;

export interface DcState {
  /** The command that data belongs to; -1 when there is none. */
  command: number;
  /** How many parameters it has had. */
  count: number;
}

/** A chip whose DC pin tells commands from data. */
export abstract class DcChip<Panel extends Glass, State extends DcState> extends Chip<Panel, State> {
  readonly bus = "dc";

  /** The one command that may be sent while the chip is busy. */
  protected abstract readonly harmlessCommand: number;
  protected abstract start(command: number): void;
  /** How many parameters come before a RAM command's pixels; Infinity for other commands. */
  protected abstract parametersBeforePixels(command: number): number;
  /** Parameter `index` is now in the command's register. */
  protected abstract took(command: number, index: number, value: number): void;
  protected abstract store(command: number, pixels: Uint8Array): void;

  protected receive(bytes: Uint8Array): void {
    if (this.common.pins.dc === 1) return this.#takeData(bytes);
    for (const command of bytes) {
      const isTaken = this.accepts(hex(command), command === this.harmlessCommand);
      this.state.command = isTaken ? command : -1;
      this.state.count = 0;
      if (isTaken) this.start(command);
    }
  }

  #takeData(bytes: Uint8Array): void {
    const { state } = this;
    const { command } = state;
    if (command < 0) {
      if (!this.common.isAsleep) this.violate("Data came with no command before it.");
      return;
    }
    const parameters = this.parametersBeforePixels(command);
    let at = 0;
    // A parameter can reset the chip, which replaces its state.
    while (at < bytes.length && state.count < Math.min(parameters, longestRegister) && state === this.state) {
      const index = state.count++;
      (this.common.registers[command] ??= [])[index] = bytes[at];
      this.took(command, index, bytes[at++]);
    }
    if (at < bytes.length && state.count === parameters) this.store(command, bytes.subarray(at));
  }
}
