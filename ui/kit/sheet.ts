import type { Container, Content, Port, Skin, Style } from "piu/MC";
import type { Rect } from "../../drivers/rotation.js";
import type { Scene } from "../view.js";
import { Box } from "./box.js";
import { lackedBy, printable, type Repertoire } from "./repertoire.js";
import type { Theme } from "./theme.js";

/** Piu's callbacks for a Port. Touches come in screen coordinates; drawing is in the port's own. */
export interface Painter {
  /** Called for each band that crosses the port. What lies outside the band's rectangle may be skipped. */
  onDraw?(port: Port, x: number, y: number, width: number, height: number): void;
  onTouchBegan?(port: Port, index: number, x: number, y: number): void;
  onTouchMoved?(port: Port, index: number, x: number, y: number): void;
  onTouchEnded?(port: Port, index: number, x: number, y: number): void;
}

interface Assets {
  styles: Map<string, Style>;
  skins: Map<string, Skin>;
  /** XS compiles a regular expression, a literal too, each time it meets it. */
  lacked: Partial<Record<Repertoire, RegExp>>;
}

/** A Piu container that the kit's parts add themselves to. Every box is in screen coordinates. */
export class Sheet {
  readonly scene: Scene;
  readonly theme: Theme;
  readonly container: Container;
  readonly #frame: Rect;
  readonly #assets: Assets;

  constructor(scene: Scene, frame: Rect = new Box(0, 0, scene.theme.width, scene.theme.height), parent?: Sheet) {
    this.scene = scene;
    this.theme = scene.theme;
    this.#frame = frame;
    this.#assets = parent ? parent.#assets : { styles: new Map(), skins: new Map(), lacked: {} };
    this.container = Container(null, (parent ?? this).coordinates(frame));
    parent?.add(this.container);
  }

  /** A box as Piu's constructors take it. */
  coordinates({ x, y, width, height }: Rect): { left: number; top: number; width: number; height: number } {
    return { left: x - this.#frame.x, top: y - this.#frame.y, width, height };
  }

  add<Kind extends Content>(content: Kind): Kind {
    this.container.add(content);
    return content;
  }

  /** Adds a Port. It takes touches when the painter has `onTouchBegan`. */
  paint(box: Rect, painter: Painter): Port {
    const port = Port(null, { ...this.coordinates(box), active: painter.onTouchBegan !== undefined });
    port.behavior = painter;
    return this.add(port);
  }

  style(font: { readonly style: string }, color = this.theme.ink): Style {
    const key = font.style + color;
    const style = this.#assets.styles.get(key) ?? new Style({ font: font.style, color, horizontal: "left", vertical: "top" });
    this.#assets.styles.set(key, style);
    return style;
  }

  covers(repertoire: Repertoire, string: string): boolean {
    return !(this.#assets.lacked[repertoire] ??= lackedBy(repertoire)).test(string);
  }

  /** One line of what the text fonts can draw. */
  printable(string: string): string {
    return this.covers("text", string) && !string.includes("  ") ? string.trim() : printable(string);
  }

  skin(fill: string): Skin {
    const skin = this.#assets.skins.get(fill) ?? new Skin({ fill });
    this.#assets.skins.set(fill, skin);
    return skin;
  }
}

/** A part of the screen that can change by itself. Returns the function that builds it again, which repaints only this box. */
export function region(sheet: Sheet, box: Box, build: (sheet: Sheet, area: Box) => void): () => void {
  const part = new Sheet(sheet.scene, box.inset(0), sheet);
  const area = box.inset(0);
  const rebuild = (): void => {
    part.container.empty();
    build(part, area.inset(0));
  };
  rebuild();
  return rebuild;
}
