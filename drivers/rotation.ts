import { frozen } from "../base/frozen.js";

/** Degrees by which the picture is turned clockwise on the native glass. */
export type Rotation = 0 | 90 | 180 | 270;
export const rotations: readonly Rotation[] = frozen([0, 90, 180, 270]);

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rect = Point & Size;

/** Brings any multiple of 90, negative ones too, into range. */
export function toRotation(degrees: number): Rotation {
  if (degrees % 90 !== 0) throw new RangeError(`Rotation must be 0, 90, 180 or 270, not ${degrees}.`);
  return (((degrees % 360) + 360) % 360) as Rotation;
}

/** The size of the native glass as the viewer holds it. */
export function turnedSize({ width, height }: Size, rotation: Rotation): Size {
  return rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}

/** Where a picture's pixel lands on glass of the size `native`. */
export function toNative({ x, y }: Point, native: Size, rotation: Rotation): Point {
  switch (rotation) {
    case 0:
      return { x, y };
    case 90:
      return { x: native.width - 1 - y, y: x };
    case 180:
      return { x: native.width - 1 - x, y: native.height - 1 - y };
    case 270:
      return { x: y, y: native.height - 1 - x };
  }
}

/** The picture's pixel at a point of the native glass. */
export function fromNative(point: Point, native: Size, rotation: Rotation): Point {
  return toNative(point, turnedSize(native, rotation), toRotation(-rotation));
}

export function rectToNative(rect: Rect, native: Size, rotation: Rotation): Rect {
  const first = toNative(rect, native, rotation);
  const last = toNative({ x: rect.x + rect.width - 1, y: rect.y + rect.height - 1 }, native, rotation);
  return { x: Math.min(first.x, last.x), y: Math.min(first.y, last.y), ...turnedSize(rect, rotation) };
}
