import { Chip, hex } from "./chip.js";
import { advance, type Axis, type Counter } from "./counter.js";
import type { Area, Glass } from "./glass.js";
import type { Surroundings } from "./model.js";

const REVISION = 0x00;
const POWER_CONTROL = 0x03;
const TEMPERATURE = 0x08;
const RESOLUTION = 0x0c;
const PIXEL_WINDOW = 0x0d;
const PIXEL_POSITION = 0x0e;
const DATA_ENTRY = 0x0f;
const WRITE_RAM = 0x10;
const DISPLAY_ENGINE = 0x14;
const STATUS = 0x15;
const SOFTWARE_RESET = 0x20;
const SLEEP = 0x21;
const MTP_CONTROL = 0x40;
const MTP_ADDRESS = 0x41;
const MTP_READ = 0x43;
const reading = 0x80;

const secondMtp = 0x02;
const previousBuffer = 0x10;
const onlyChanged = 0x04;
const pumpReady = 0x04;

const sources = 240;
const gates = 160;
const sizeIdAddress = 0x04f2;
const resetMs = 1;
const pumpMs = 5;
const longestRegister = 120;

export interface Uc8156Glass extends Glass {
  /** Two digits, as the maker stores them. */
  readonly sizeId: string;
  readonly source: (x: number, y: number) => number;
  readonly gate: (x: number, y: number) => number;
}

interface Uc8156State {
  /** The first byte of this chip select; -1 until it has come, and `ignored` if the chip did not take it. */
  command: number;
  count: number;
  counter: Counter;
  /** A read of the MTP gives the byte that the read before it fetched, so the first is a dummy. */
  mtpAddress: number;
  mtpFetched: number;
}

const ignored = -2;

/** Plastic Logic's controller: no DC pin, and a current and a previous buffer of four greys. */
export class Uc8156 extends Chip<Uc8156Glass, Uc8156State> {
  readonly bus = "frames";
  readonly busyLevel = 0;

  constructor(panel: Uc8156Glass, surroundings: Surroundings) {
    super(panel, surroundings, [sources * gates, sources * gates]);
  }

  protected stateAfterReset(): Uc8156State {
    return { command: -1, count: 0, counter: { x: 0, y: 0 }, mtpAddress: 0, mtpFetched: 0 };
  }

  protected restart(): void {
    this.clearRegisters();
    this.beBusy(resetMs, "its reset");
  }

  /** A register takes effect when its chip select ends. */
  protected override selectChanged(): void {
    const { state, common } = this;
    const { command, count } = state;
    const first = this.register(command, 0, 0);
    state.command = -1;
    state.count = 0;
    if (command === SOFTWARE_RESET) this.restart();
    else if (command === SLEEP) this.fallAsleep(false);
    else if (count === 0) return;
    else if (command === PIXEL_POSITION) state.counter = { x: first, y: this.register(command, 1, 0) };
    else if (command === MTP_ADDRESS) state.mtpAddress = first | (this.register(command, 1, 0) << 8);
    else if (command === DISPLAY_ENGINE && first & 1) this.#refresh(first);
    else if (command === POWER_CONTROL && common.isPowered !== ((first & 1) === 1)) {
      common.isPowered = !common.isPowered;
      this.beBusy(pumpMs, common.isPowered ? "powering on" : "powering off");
    }
  }

  protected receive(bytes: Uint8Array): void {
    const { state } = this;
    let at = 0;
    if (state.command === -1) {
      const command = bytes[at++];
      state.command = this.accepts(hex(command), command === (STATUS | reading)) ? command : ignored;
    }
    if (state.command === WRITE_RAM) return this.#store(bytes.subarray(at));
    if (state.command === ignored || state.command & reading) return;
    while (at < bytes.length && state.count < longestRegister) (this.common.registers[state.command] ??= [])[state.count++] = bytes[at++];
  }

  protected answer(into: Uint8Array): void {
    const { state } = this;
    if (state.command === ignored) return;
    if (state.command < reading) return this.violate("A read came in a chip select that did not start with an address with bit 7 set.");
    for (let at = 0; at < into.length; at++) into[at] = this.#valueOf(state.command - reading, state.count++);
  }

  #valueOf(address: number, index: number): number {
    const { state } = this;
    if (address === REVISION) return 0x56;
    if (address === TEMPERATURE) return this.temperature;
    if (address === STATUS) return this.common.isPowered && !this.isBusy ? pumpReady : 0;
    if (address !== MTP_READ) return this.register(address, index, 0);
    const fetched = state.mtpFetched;
    const stored = this.register(MTP_CONTROL, 0, 0) & secondMtp ? (this.surroundings.sizeId ?? this.panel.sizeId) : "";
    state.mtpFetched = stored.charCodeAt(state.mtpAddress++ - sizeIdAddress) || 0;
    return fetched;
  }

  #areaIn(command: number): Area {
    const [left, right, top, bottom] = [0, sources - 1, 0, gates - 1].map((preset, index) => this.register(command, index, preset));
    return { left, top, right, bottom };
  }

  #store(bytes: Uint8Array): void {
    const window = this.#areaIn(PIXEL_WINDOW);
    if (bytes.length === 0 || !this.checkWindow(window, sources, gates)) return;
    const { counter } = this.state;
    const entry = this.register(DATA_ENTRY, 0, 0);
    const columns: Axis = { least: window.left, most: window.right, step: entry & 1 ? -1 : 1 };
    const rows: Axis = { least: window.top, most: window.bottom, step: entry & 2 ? -1 : 1 };
    const isOutsideWindow = counter.x < columns.least || counter.x > columns.most || counter.y < rows.least || counter.y > rows.most;
    if (isOutsideWindow) {
      return this.violate("Pixels were written with the address counter outside the window.");
    }
    const buffer = this.ram[entry & previousBuffer ? 1 : 0];
    const isYFirst = (entry & 4) !== 0;
    for (const byte of bytes) {
      for (let shift = 6; shift >= 0; shift -= 2) {
        buffer[counter.y * sources + counter.x] = (byte >> shift) & 3;
        advance(counter, columns, rows, isYFirst);
      }
    }
  }

  #refresh(engine: number): void {
    const {
      glass,
      width,
      height,
      panel,
      ram: [current, previous],
    } = this;
    const driven = this.#areaIn(RESOLUTION);
    if (!this.hasPowerToRefresh() || !this.checkWindow(driven, sources, gates)) return;
    const isMono = (this.register(MTP_CONTROL, 0, 0) & secondMtp) !== 0;
    let metGrey = false;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const source = panel.source(x, y);
        const gate = panel.gate(x, y);
        const isUndriven = source < driven.left || source > driven.right || gate < driven.top || gate > driven.bottom;
        if (isUndriven) continue;
        const grey = current[gate * sources + source] & 3;
        if (engine & onlyChanged && grey === (previous[gate * sources + source] & 3)) continue;
        if (isMono && (grey === 1 || grey === 2)) metGrey = true;
        else glass[y * width + x] = grey;
      }
    }
    if (metGrey) this.violate("The black-and-white waveform met a grey pixel code, which it cannot draw.");
    previous.set(current);
    this.beBusy(this.noteRefresh(engine & onlyChanged ? "partial" : isMono ? "fast" : "full"), "a refresh");
  }
}
