import type { Port } from "piu/MC";
import { Box } from "./box.js";
import { act } from "./pressable.js";
import { drawShape } from "./shapes.js";
import type { Painter, Sheet } from "./sheet.js";
import { Stencil } from "./stencil.js";
import type { Strokes } from "./strokes.js";

class SketchPad implements Painter {
  readonly #sheet: Sheet;
  readonly #strokes: Strokes;
  readonly #stencil: Stencil;
  readonly #pen: number;
  readonly #onStroke?: () => void;
  #x = 0;
  #y = 0;

  constructor(sheet: Sheet, width: number, strokes: Strokes, onStroke?: () => void) {
    this.#sheet = sheet;
    this.#strokes = strokes;
    this.#stencil = new Stencil(sheet, width);
    this.#pen = 2 * sheet.theme.line + 1;
    this.#onStroke = onStroke;
  }

  onDraw(port: Port, _x: number, y: number, _width: number, height: number): void {
    const { ink, paper, muted, radius, line } = this.#sheet.theme;
    drawShape(port, { y, height }, new Box(0, 0, port.width, port.height), { fill: paper, outline: muted, radius }, line);
    this.#stencil.stroke(port, { y, height }, ink, this.#strokes.path, this.#pen);
  }

  onTouchBegan(port: Port, _index: number, x: number, y: number): void {
    [this.#x, this.#y] = this.#within(port, x, y);
    this.#strokes.moveTo(this.#x, this.#y);
    this.#lineTo(port, this.#x, this.#y);
  }

  onTouchMoved(port: Port, _index: number, screenX: number, screenY: number): void {
    const [x, y] = this.#within(port, screenX, screenY);
    // A resting finger trembles, and would use up the points.
    if (Math.abs(x - this.#x) + Math.abs(y - this.#y) > this.#pen) this.#lineTo(port, x, y);
  }

  onTouchEnded(port: Port, index: number, x: number, y: number): void {
    this.onTouchMoved(port, index, x, y);
    if (this.#onStroke) act(port, this.#onStroke);
  }

  #within(port: Port, x: number, y: number): [number, number] {
    const clamp = (value: number, size: number): number => Math.max(this.#pen, Math.min(size - 1 - this.#pen, value));
    return [clamp(x - port.x, port.width), clamp(y - port.y, port.height)];
  }

  #lineTo(port: Port, x: number, y: number): void {
    const pen = this.#pen;
    this.#strokes.lineTo(x, y);
    const [left, top] = [Math.min(x, this.#x) - (pen >> 1), Math.min(y, this.#y) - (pen >> 1)];
    port.invalidate(left, top, Math.abs(x - this.#x) + pen, Math.abs(y - this.#y) + pen);
    [this.#x, this.#y] = [x, y];
  }
}

/** Adds a framed pad to draw on. A move repaints only the rectangle around it. Invalidate the port after clearing `strokes`. */
export function sketchPad(sheet: Sheet, box: Box, strokes: Strokes, onStroke?: () => void): Port {
  return sheet.paint(box, new SketchPad(sheet, box.width, strokes, onStroke));
}
