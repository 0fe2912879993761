import type { Rect } from "../../drivers/rotation.js";

/** Where something sits along one axis of a larger space. */
export type Align = "start" | "centre" | "end";

export function alignedOffset(spare: number, align: Align): number {
  return align === "start" ? 0 : align === "end" ? spare : spare >> 1;
}

/**
 * A rectangle of the screen, in whole pixels. Lay a screen out by taking strips off one: each `take` returns the strip
 * and shrinks this box by the strip and a gap, so no two parts overlap.
 */
export class Box implements Rect {
  x: number;
  y: number;
  width: number;
  height: number;

  constructor(x: number, y: number, width: number, height: number) {
    this.x = Math.round(x);
    this.y = Math.round(y);
    this.width = Math.max(0, Math.round(width));
    this.height = Math.max(0, Math.round(height));
  }

  get right(): number {
    return this.x + this.width;
  }

  get bottom(): number {
    return this.y + this.height;
  }

  takeTop(height: number, gap = 0): Box {
    const strip = new Box(this.x, this.y, this.width, height);
    const used = Math.min(this.height, strip.height + Math.round(gap));
    this.y += used;
    this.height -= used;
    return strip;
  }

  takeBottom(height: number, gap = 0): Box {
    const strip = new Box(this.x, this.bottom - Math.round(height), this.width, height);
    this.height = Math.max(0, this.height - strip.height - Math.round(gap));
    return strip;
  }

  takeLeft(width: number, gap = 0): Box {
    const strip = new Box(this.x, this.y, width, this.height);
    const used = Math.min(this.width, strip.width + Math.round(gap));
    this.x += used;
    this.width -= used;
    return strip;
  }

  takeRight(width: number, gap = 0): Box {
    const strip = new Box(this.right - Math.round(width), this.y, width, this.height);
    this.width = Math.max(0, this.width - strip.width - Math.round(gap));
    return strip;
  }

  /** A smaller copy. `inset(0)` is a plain copy, to take strips from without changing this box. */
  inset(sides: number, ends = sides): Box {
    return new Box(this.x + sides, this.y + ends, this.width - 2 * sides, this.height - 2 * ends);
  }

  /** A box of this size placed inside. */
  place(width: number, height: number, across: Align = "centre", down: Align = "centre"): Box {
    return new Box(this.x + alignedOffset(this.width - width, across), this.y + alignedOffset(this.height - height, down), width, height);
  }

  /** Equal boxes side by side. */
  columns(count: number, gap = 0): Box[] {
    const edge = (index: number): number => Math.floor((index * (this.width + gap)) / count);
    return Array.from({ length: count }, (_, at) => new Box(this.x + edge(at), this.y, edge(at + 1) - edge(at) - gap, this.height));
  }

  /** Equal boxes, one above another. */
  rows(count: number, gap = 0): Box[] {
    const edge = (index: number): number => Math.floor((index * (this.height + gap)) / count);
    return Array.from({ length: count }, (_, at) => new Box(this.x, this.y + edge(at), this.width, edge(at + 1) - edge(at) - gap));
  }
}
