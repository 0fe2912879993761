import type { Port } from "piu/MC";
import type { Point } from "../../../drivers/rotation.js";
import { Box } from "../../../ui/kit/box.js";
import { Drawing } from "../../../ui/kit/drawing.js";
import { act, yieldsToSwipe } from "../../../ui/kit/pressable.js";
import { fill } from "../../../ui/kit/shapes.js";
import { region, type Painter, type Sheet } from "../../../ui/kit/sheet.js";
import { boldFonts, fittingFont, takeText, text, textWidth, upTo } from "../../../ui/kit/text.js";
import { colourOf } from "../../../ui/kit/theme.js";

/** A frame on the outermost pixels shows an offset or a lost column. The one solid corner and the letters show mirroring and turning. */
function addEdges(sheet: Sheet, screen: Box, side: number): void {
  const { ink, paper, captionBold: font } = sheet.theme;
  fill(sheet, screen);
  fill(sheet, screen.inset(1), paper);
  const corners = [
    ["TL", "start", "start"],
    ["TR", "end", "start"],
    ["BL", "start", "end"],
    ["BR", "end", "end"],
  ] as const;
  for (const [name, across, down] of corners) {
    const corner = screen.inset(1).place(side, side, across, down);
    const isOrigin = name === "TL";
    fill(sheet, corner);
    if (!isOrigin) fill(sheet, corner.place(side - 1, side - 1, across, down), paper);
    text(sheet, corner.inset(1), name, { font, colour: isOrigin ? paper : ink, across: "centre", down: "centre" });
  }
}

function addSwatches(sheet: Sheet, box: Box): void {
  const { inks, ink, gap } = sheet.theme;
  const count = inks.colours.length;
  const drawing = new Drawing(sheet);
  const row = new Box(0, 0, box.width, box.height);
  for (const [index, swatch] of row.columns(count, box.width / count >= 6 * gap ? gap : -1).entries()) {
    drawing.fill(swatch, ink);
    drawing.fill(swatch.inset(1), colourOf(inks.colours[index]));
  }
  sheet.paint(box, drawing);
}

class CrossHair implements Painter {
  at?: Point;
  #from: Point = { x: 0, y: 0 };
  readonly #sheet: Sheet;
  readonly #onMove: () => void;

  constructor(sheet: Sheet, onMove: () => void) {
    this.#sheet = sheet;
    this.#onMove = onMove;
  }

  onDraw(port: Port): void {
    if (!this.at) return;
    const { control: reach, ink, paper } = this.#sheet.theme;
    // The white edge keeps it visible on black.
    for (const [colour, half] of [
      [paper, 1],
      [ink, 0],
    ] as const) {
      port.fillColor(colour, this.at.x - reach, this.at.y - half, 2 * reach + 1, 2 * half + 1);
      port.fillColor(colour, this.at.x - half, this.at.y - reach, 2 * half + 1, 2 * reach + 1);
    }
  }

  onTouchBegan(port: Port, index: number, x: number, y: number): void {
    this.#from = { x, y };
    this.onTouchMoved(port, index, x, y);
  }

  onTouchMoved(port: Port, _index: number, x: number, y: number): void {
    yieldsToSwipe(port, x - this.#from.x, y - this.#from.y);
    const reach = this.#sheet.theme.control;
    for (const point of [this.at, { x, y }]) if (point) port.invalidate(point.x - reach, point.y - reach, 2 * reach + 1, 2 * reach + 1);
    this.at = { x, y };
    act(port, this.#onMove);
  }
}

/** The first picture for a new board: corner marks, every ink, and a cross-hair with the coordinates of a touch. */
export function drawBringUp(sheet: Sheet, { panel, board }: { panel: string; board: string }): void {
  const { scene } = sheet;
  const { width, height, margin, gap, headline, title, body, caption, captionBold, control, isLandscape } = scene.theme;
  const screen = new Box(0, 0, width, height);
  const side = Math.max(textWidth(sheet, "BR", captionBold), captionBold.height) + gap + 2;
  addEdges(sheet, screen, side);

  const clear = side + 1 + (gap >> 1);
  const room = isLandscape ? screen.inset(clear, Math.max(2, margin >> 1)) : screen.inset(margin, clear);
  const font = fittingFont(sheet, { ...room, height: room.height / 4 }, panel, upTo(boldFonts, room.height > 200 ? headline : title));
  const small = room.height > 100 ? body : caption;
  const facts = [board, `${width} × ${height}`];
  const lines = textWidth(sheet, facts.join(" · "), small) <= room.width || isLandscape ? [facts.join(" · ")] : facts;
  const between = room.height > 100 ? 2 * gap : 2;
  const wordsHeight = font.height + (lines.length + 1) * small.height + 2 * between;
  const swatchHeight = Math.min(2 * control, room.height - wordsHeight);
  const area = room.place(room.width, wordsHeight + swatchHeight);
  takeText(sheet, area, panel, { font, across: "centre" });
  for (const line of lines) takeText(sheet, area, line, { font: small, across: "centre" });
  area.takeTop(between);
  const swatchesWidth = Math.min(area.width, scene.theme.inks.colours.length * (2 * control + gap));
  addSwatches(sheet, area.takeTop(swatchHeight, between).place(swatchesWidth, swatchHeight));

  const crossHair = new CrossHair(sheet, () => redraw());
  const redraw = region(sheet, area, (part, box) => {
    const hint = !scene.canTouch ? "No touch" : textWidth(part, "Touch anywhere", small) <= box.width ? "Touch anywhere" : "Touch me";
    text(part, box, crossHair.at ? `x ${crossHair.at.x}, y ${crossHair.at.y}` : hint, { font: small, across: "centre" });
  });
  if (scene.canTouch) sheet.paint(screen, crossHair).name = "overlay";
}
