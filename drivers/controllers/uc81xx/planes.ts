import { Failure } from "../../../base/errors.js";
import { frozen } from "../../../base/frozen.js";
import type { Command } from "../../bus.js";
import type { ControllerOptions, Encoding, FrameReader, Mode, Refresh, Tuning } from "../../panel.js";
import type { Rect } from "../../rotation.js";
import { aligned, walkOf, word, type Chip, type Glass } from "../driver.js";
import { padded, tablesFor, vcomCode, type Tables } from "../tuning.js";
import { command, panelBit, running, tenLineInterval } from "./commands.js";
import { UltraChipDriver, windowParameters } from "./power.js";

export type Border = NonNullable<Tuning["border"]>;

export interface Waveform {
  /** Sent after the record's `setup`, for this mode only. */
  settings?: readonly Command[];
  /** Without tables the waveform comes from the panel's own memory. */
  tables?: Tables;
}

/** A record for a chip with two one-bit planes: old and new, or black and colour. */
export interface PlanesGlass extends Glass {
  /** The maker's supply, booster and timing settings. */
  setup: readonly Command[];
  /** The top two bits of the panel setting. */
  resolutionCode?: number;
  /** On three-colour glass, the bit that means black in the first plane and colour in the second. Default 0 and 0. */
  polarity?: { black: 0 | 1; colour: 0 | 1 };
  waveforms?: Partial<Record<Mode, Waveform>>;
}

/** The two DDX bits of `vcomAndDataInterval`. */
const dataBit = frozen({ oneIsWhite: 0b01, zeroIsColour: 0b10 });

/** The two border bits choose a waveform table, and their meaning follows the data polarity. */
const borderCodes = frozen({
  blackWhite: { floating: 0, black: 1, white: 2 },
  oneIsWhite: { black: 0, white: 1, floating: 3 },
  oneIsBlack: { floating: 0, white: 2, black: 3 },
});

const plane = (...codes: number[]): Encoding => frozen({ bits: 1, codes });
const asIs = plane(0, 1);
const inverse = plane(1, 0);
/** Each grey is one of the four old-to-new transitions, so each gets its own table. */
const greyPlanes = frozen([plane(0, 0, 1, 1), plane(0, 1, 0, 1)]);
const neededTables = frozen(["20", "21", "22", "23", "24"]);

/** Drives the UC8176. The other two-plane chips override what they do differently. */
export class PlanesDriver extends UltraChipDriver<PlanesGlass, Chip> {
  #mode: Mode | undefined;

  constructor(glass: PlanesGlass, chip: Chip, options: ControllerOptions) {
    super(glass, chip, options);
    for (const mode of Object.keys(this.tuning.waveforms ?? {}) as Mode[]) {
      const tables = this.#tables(mode);
      const missing = neededTables.filter((register) => !tables[register]);
      if (missing.length === 0) continue;
      this.close();
      throw new Failure(
        "settings/invalid",
        `The panel tuning "waveforms.${mode}" replaces a whole waveform, so it also needs: ${missing.join(", ")}.`,
      );
    }
  }

  protected override wake(): Promise<void> {
    this.#mode = undefined;
    return super.wake();
  }

  protected async draw(refresh: Refresh, ms: number): Promise<void> {
    const { mode, next, previous } = refresh;
    if (mode !== this.#mode) this.#configure(mode);
    await this.ensureOn();
    if (mode === "partial" && previous) return this.drawPartial(aligned(refresh.window, 8), previous, next, ms);

    const hasColour = this.glass.inks.kind === "accent";
    const area = aligned(hasColour ? this.stale(refresh) : this.whole, 8);
    // With the inverse as its old picture, every pixel gets a whole transition, whatever the glass shows.
    const [first, second] = hasColour ? this.colourPlanes() : mode === "grey" ? greyPlanes : [inverse, asIs];
    this.writePlane(1, area, next, first);
    this.writePlane(2, area, next, second);
    await this.refreshWhole(ms);
    this.holdsPicture = mode !== "grey";
  }

  /** Only the window is driven, so only the window of each plane has to be right, also after deep sleep. */
  protected drawPartial(window: Rect, previous: FrameReader, next: FrameReader, ms: number): Promise<void> {
    if (!this.oldPlaneIsCurrent) this.writePlane(1, window, previous, asIs);
    this.writePlane(2, window, next, asIs);
    return this.refreshWindow(window, ms);
  }

  protected get oldPlaneIsCurrent(): boolean {
    return false;
  }

  protected writePlane(number: 1 | 2, area: Rect, picture: FrameReader, encoding: Encoding): void {
    const isWindow = !this.isWhole(area);
    if (isWindow) this.#enterWindow(area);
    this.bus.command(number === 1 ? command.dataStartTransmission1 : command.dataStartTransmission2);
    this.sendPixels(picture, walkOf(area), encoding);
    if (isWindow) this.bus.command(command.partialOut);
  }

  protected refreshWhole(ms: number): Promise<void> {
    this.bus.command(command.displayRefresh);
    return this.bus.busy.worked("the refresh command", ms);
  }

  protected async refreshWindow(window: Rect, ms: number): Promise<void> {
    this.#enterWindow(window);
    await this.refreshWhole(ms);
    this.bus.command(command.partialOut);
  }

  protected colourPlanes(): Encoding[] {
    const { black = 0, colour = 0 } = this.glass.polarity ?? {};
    return [
      { bits: 1, codes: [black, 1 - black, 1 - black] },
      { bits: 1, codes: [1 - colour, 1 - colour, colour] },
    ];
  }

  protected resolution(): number[] {
    return [...word(this.glass.width), ...word(this.glass.height)];
  }

  protected window(area: Rect): number[] {
    return windowParameters(area);
  }

  protected dataInterval(_border: Border, borderCode: number, dataBits: number): number[] {
    return [(borderCode << 6) | (dataBits << 4) | tenLineInterval];
  }

  #enterWindow(area: Rect): void {
    this.bus.command(command.partialIn);
    this.bus.command(command.partialWindow, this.window(area));
  }

  #tables(mode: Mode): Tables {
    return tablesFor(mode, this.tuning, this.glass.waveforms?.[mode]?.tables);
  }

  #configure(mode: Mode): void {
    const { bus, glass, chip, tuning } = this;
    const hasColour = glass.inks.kind === "accent";
    const tables = Object.entries(this.#tables(mode));
    bus.commands(glass.setup);
    bus.command(command.panelSetting, [
      ((glass.resolutionCode ?? 0) << panelBit.resolutionShift) |
        running |
        (tables.length > 0 ? panelBit.lutFromRegisters : 0) |
        (hasColour ? 0 : panelBit.blackWhiteOnly),
    ]);
    bus.command(command.resolutionSetting, this.resolution());
    bus.commands(glass.waveforms?.[mode]?.settings ?? []);
    if (tuning.vcom !== undefined && chip.vcom) bus.command(command.vcomDcSetting, [vcomCode(tuning.vcom, chip.vcom)]);

    // A partial waveform would push the border further at each refresh, and the grey one has no white for it.
    const border = mode === "partial" || mode === "grey" ? "floating" : (tuning.border ?? "white");
    const { black = 0, colour = 0 } = glass.polarity ?? {};
    const dataBits = (black === 0 ? dataBit.oneIsWhite : 0) | (hasColour && colour === 0 ? dataBit.zeroIsColour : 0);
    const codes = hasColour ? (black === 0 ? borderCodes.oneIsWhite : borderCodes.oneIsBlack) : borderCodes.blackWhite;
    bus.command(command.vcomAndDataInterval, this.dataInterval(border, codes[border], dataBits));

    for (const [register, bytes] of tables) bus.command(parseInt(register, 16), padded(bytes, chip.waveformRegisters?.[register]));
    this.#mode = mode;
  }
}
