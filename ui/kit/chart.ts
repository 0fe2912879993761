import type { Port } from "piu/MC";
import { penUp } from "../kernels/stencil.js";
import { Box } from "./box.js";
import { Drawing } from "./drawing.js";
import type { Font } from "./fonts.js";
import type { Sheet } from "./sheet.js";
import { Stencil } from "./stencil.js";
import { textWidth } from "./text.js";

export interface Series {
  /** Evenly spaced. Anything but a finite number leaves a gap. */
  values: readonly (number | null | undefined)[];
  colour?: string;
  /** With this, some values are written above the line or bars. */
  format?: (value: number) => string;
  /** The scale reaches at least this far. Bars always start from 0. */
  least?: number;
  most?: number;
}

export interface ChartOptions {
  line?: Series;
  /** With a line as well, the bars keep to the lower part and no value of theirs is written. */
  bars?: Series;
  /** One for each value, under the axis. As many are written as have room. */
  labels?: readonly string[];
}

const isKnown = (value: number | null | undefined): value is number => Number.isFinite(value);

// Each bar is a command in Piu's lists. Beyond this many, neighbours share a bar as high as the highest.
const mostBars = 96;

/** The y of a value in `plot`. */
function scaleOf({ values, least = Infinity, most = -Infinity }: Series, plot: Box): (value: number) => number {
  for (const value of values) if (isKnown(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
  return (value) => plot.bottom - Math.round(plot.height * (most > least ? (value - least) / (most - least) : 0.5));
}

class Chart {
  readonly #sheet: Sheet;
  readonly #width: number;
  readonly #count: number;
  readonly #drawing: Drawing;
  /** Every so many values are labelled. */
  readonly #stride: number;
  #line?: { stencil: Stencil; path: Int16Array; colour: string; pen: number };

  constructor(sheet: Sheet, size: Box, { line, bars, labels = [] }: ChartOptions) {
    const { caption, captionBold, gap, ink, muted, shade, accent } = sheet.theme;
    const written = line ?? bars;
    const texts = written?.values.map((value) => (isKnown(value) && written.format ? sheet.printable(written.format(value)) : "")) ?? [];
    const widest = (strings: readonly string[], font: Font): number =>
      strings.reduce((most, string) => Math.max(most, textWidth(sheet, string, font)), 0);
    this.#sheet = sheet;
    this.#width = size.width;
    this.#count = Math.max(1, line?.values.length ?? 0, bars?.values.length ?? 0);
    this.#drawing = new Drawing(sheet);
    const needed = Math.ceil(((Math.max(widest(labels, caption), widest(texts, captionBold)) + 2 * gap) * this.#count) / size.width);
    // Strides that divide a day suit hours.
    this.#stride = [1, 2, 3, 4, 6, 8, 12].find((stride) => stride >= needed) ?? needed;

    const plot = new Box(0, 0, size.width, size.height);
    if (labels.length > 0 && plot.height >= 2 * caption.height) {
      const { y } = plot.takeBottom(caption.height, gap >> 1);
      this.#write(labels, caption, muted, () => y);
    }
    const axis = plot.takeBottom(1);
    const canWrite = texts.some((string) => string !== "") && plot.height >= 2 * captionBold.height;
    if (canWrite) plot.takeTop(captionBold.height + 1);
    let topOf: (index: number) => number = () => plot.y;
    if (bars) {
      topOf = this.#addBars(bars, line ? plot.inset(0).takeBottom(plot.height * 0.45) : plot, bars.colour ?? (line ? shade : accent));
    }
    if (line) topOf = this.#addLine(line, plot, bars !== undefined, widest(texts, captionBold));
    if (canWrite) this.#write(texts, captionBold, ink, (index) => Math.max(0, topOf(index) - captionBold.height - 1));
    this.#drawing.fill(axis, muted);
  }

  onDraw(port: Port, x: number, y: number, width: number, height: number): void {
    this.#drawing.onDraw(port, x, y, width, height);
    const line = this.#line;
    line?.stencil.stroke(port, { y, height }, line.colour, line.path, line.pen);
  }

  #middleOf(index: number): number {
    return Math.floor(((index + 0.5) * this.#width) / this.#count);
  }

  /** Leaves out a text that would have to move far to stay inside. */
  #write(strings: readonly string[], font: Font, colour: string, yOf: (index: number) => number): void {
    for (let index = (this.#stride - 1) >> 1; index < Math.min(strings.length, this.#count); index += this.#stride) {
      const width = textWidth(this.#sheet, strings[index], font);
      const x = Math.max(0, Math.min(this.#width - width, this.#middleOf(index) - (width >> 1)));
      const isCentred = Math.abs(x + (width >> 1) - this.#middleOf(index)) <= this.#sheet.theme.gap;
      if (width === 0 || width > this.#width || !isCentred) continue;
      this.#drawing.text(this.#sheet.printable(strings[index]), font, colour, x, yOf(index));
    }
  }

  #addBars(series: Series, plot: Box, colour: string): (index: number) => number {
    const yOf = scaleOf({ ...series, least: 0, values: series.values.map((value) => (isKnown(value) ? Math.max(0, value) : value)) }, plot);
    const shared = Math.ceil(this.#count / Math.max(1, Math.min(mostBars, plot.width >> 1)));
    const topOf = (index: number): number => {
      const first = index - (index % shared);
      const value = series.values
        .slice(first, first + shared)
        .filter(isKnown)
        .reduce((most, next) => Math.max(most, next), 0);
      return value > 0 ? Math.min(plot.bottom - 1, yOf(value)) : plot.bottom;
    };
    const width = Math.max(1, Math.floor(((plot.width * shared) / this.#count) * 0.75));
    for (let index = 0; index < this.#count; index += shared) {
      const x = Math.min(plot.width - width, this.#middleOf(index + (shared - 1) / 2) - (width >> 1));
      this.#drawing.fill(new Box(x, topOf(index), width, plot.bottom - topOf(index)), colour);
    }
    return topOf;
  }

  /** Returns, for each value, the highest that the line comes under a text `textWidth` wide. */
  #addLine(series: Series, plot: Box, hasBars: boolean, textWidth: number): (index: number) => number {
    const { line, accentText } = this.#sheet.theme;
    const pen = line + 1;
    const room = plot.inset(0, pen);
    room.takeBottom(room.height * (hasBars ? 0.25 : 0.1));
    const yOf = scaleOf(series, room);
    const path = new Int16Array(2 * series.values.length);
    for (const [index, value] of series.values.entries()) {
      path.set(isKnown(value) ? [this.#middleOf(index), yOf(value)] : [penUp, 0], 2 * index);
    }
    this.#line = { stencil: new Stencil(this.#sheet, plot.width), path, colour: series.colour ?? accentText, pen };

    const reach = ((textWidth / 2 + pen) * this.#count) / plot.width;
    return (index) => {
      const own = path[2 * index + 1];
      let top = own;
      for (let other = Math.max(0, index - Math.ceil(reach)); other <= index + Math.ceil(reach) && 2 * other < path.length; other++) {
        if (path[2 * other] !== penUp) {
          top = Math.min(top, own + (path[2 * other + 1] - own) * Math.min(1, reach / Math.abs(other - index)));
        }
      }
      return Math.round(top) - line;
    };
  }
}

/** Adds a line chart, a bar chart, or a line over bars. Values are written beside the data in place of a y axis. */
export function chart(sheet: Sheet, box: Box, options: ChartOptions): Box {
  if (box.width > 0 && box.height > 0) sheet.paint(box, new Chart(sheet, box, options));
  return box;
}
