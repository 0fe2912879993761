import { pixelFormats } from "../../drivers/frame/formats.js";
import type { Point, Size } from "../../drivers/rotation.js";
import type { PanelModel } from "../panels/model.js";

/** The simulator's own screen. */
interface HostScreen extends Size {
  pixelFormat: number;
  context: object;
  begin(x: number, y: number, width: number, height: number): void;
  send(pixels: ArrayBuffer): void;
  end(): void;
}

const bezel = 0x39e7;

const toRgb565 = (colour: number): number => ((colour >> 8) & 0xf800) | ((colour >> 5) & 0x07e0) | ((colour >> 3) & 0x001f);

/** Shows a model's glass in the middle of the simulator's screen, shrunk if it must be, and turns clicks into native pixels. */
export class GlassWindow {
  readonly #screen = (globalThis as unknown as { screen: HostScreen }).screen;
  readonly #panel: PanelModel;
  readonly #scale: number;

  constructor(panel: PanelModel, onFinger: (point: Point | undefined) => void) {
    const screen = this.#screen;
    const fit = Math.min(screen.width / panel.width, screen.height / panel.height);
    const press = (_: number, x: number, y: number): void => onFinger(this.#toGlass(x, y));
    const lift = (): void => onFinger(undefined);
    this.#panel = panel;
    this.#scale = fit >= 1 ? Math.floor(fit) : fit;
    screen.pixelFormat = pixelFormats.rgb565le;
    screen.context = { onTouchBegan: press, onTouchMoved: press, onTouchEnded: lift, onTouchCancelled: lift };
  }

  draw(): void {
    const screen = this.#screen;
    const { glass, colours, width, height } = this.#panel;
    const palette = colours.map(toRgb565);
    const columns = Array.from({ length: screen.width }, (_, x) => this.#along(x, screen.width, width));
    const row = new Uint16Array(screen.width);
    screen.begin(0, 0, screen.width, screen.height);
    for (let y = 0; y < screen.height; y++) {
      const glassY = this.#along(y, screen.height, height);
      for (let x = 0; x < row.length; x++) row[x] = glassY < 0 || columns[x] < 0 ? bezel : palette[glass[glassY * width + columns[x]]];
      screen.send(row.buffer);
    }
    screen.end();
  }

  #toGlass(screenX: number, screenY: number): Point | undefined {
    const x = this.#along(screenX, this.#screen.width, this.#panel.width);
    const y = this.#along(screenY, this.#screen.height, this.#panel.height);
    return x < 0 || y < 0 ? undefined : { x, y };
  }

  /** The glass's pixel under one of the screen's, along one axis, or -1 on the bezel. */
  #along(at: number, screenLength: number, glassLength: number): number {
    const pixel = Math.floor((at - Math.floor((screenLength - glassLength * this.#scale) / 2)) / this.#scale);
    return pixel >= 0 && pixel < glassLength ? pixel : -1;
  }
}
