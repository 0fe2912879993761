import type { Port } from "piu/MC";
import type { Rect } from "../../drivers/rotation.js";
import type { Font } from "./fonts.js";
import { fillRounded } from "./shapes.js";
import type { Painter, Sheet } from "./sheet.js";

const fields = 6;
const [yAt, heightAt] = [1, 3];

/**
 * Many small shapes and words for one Port, in its own coordinates. Each costs 12 bytes, where a Piu content costs about 200.
 * Pass it to `sheet.paint`.
 */
export class Drawing implements Painter {
  readonly #sheet: Sheet;
  /** For each mark: x, y, width, height, its colour's place in `#things`, and a radius or minus the place of its string. */
  #marks = new Int16Array(0);
  readonly #things: (string | Font)[] = [];

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  fill({ x, y, width, height }: Rect, colour: string, radius = 0): void {
    if (width > 0 && height > 0) this.#add([x, y, width, height, this.#placeOf(colour), Math.ceil(radius)]);
  }

  /** One line that is known to be printable and to fit. */
  text(line: string, font: Font, colour: string, x: number, y: number): void {
    this.#add([x, y, this.#placeOf(font), font.height, this.#placeOf(colour), -this.#placeOf(line)]);
  }

  onDraw(port: Port, _x: number, top: number, _width: number, rows: number): void {
    const marks = this.#marks;
    for (let at = 0; at < marks.length; at += fields) {
      if (marks[at + yAt] >= top + rows || marks[at + yAt] + marks[at + heightAt] <= top) continue;
      const [x, y, width, height, colourAt, extra] = marks.subarray(at, at + fields);
      const colour = this.#things[colourAt] as string;
      if (extra < 0) port.drawString(this.#things[-extra] as string, this.#sheet.style(this.#things[width] as Font), colour, x, y);
      else if (extra === 0) port.fillColor(colour, x, y, width, height);
      else fillRounded(port, { y: top, height: rows }, colour, { x, y, width, height }, extra);
    }
  }

  #placeOf(thing: string | Font): number {
    const place = this.#things.indexOf(thing);
    return place < 0 ? this.#things.push(thing) - 1 : place;
  }

  #add(mark: number[]): void {
    const marks = new Int16Array(this.#marks.length + fields);
    marks.set(this.#marks);
    marks.set(mark, this.#marks.length);
    this.#marks = marks;
  }
}
