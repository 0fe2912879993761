import type { Box } from "../../../ui/kit/box.js";
import { keypad, type KeypadHandlers } from "../../../ui/kit/keypad.js";
import { message } from "../../../ui/kit/message.js";
import { fill, shape } from "../../../ui/kit/shapes.js";
import { region, type Sheet } from "../../../ui/kit/sheet.js";
import { boldFonts, fittingFont, middleLine, regularFonts, text, upTo } from "../../../ui/kit/text.js";

export type Readout = { kind: "prompt" | "notice" | "digits"; words: string } | { kind: "dots"; count: number };

/** Splits `area` between the readout and the keys: side by side on a landscape screen that is high enough for four rows. */
function takeReadout({ theme }: Sheet, area: Box): Box {
  const { gap, control, headline, bodyBold } = theme;
  if (area.width > 1.3 * area.height && area.height >= 6 * control) {
    const half = area.takeLeft(area.width * 0.48, 3 * gap);
    return half.place(half.width, headline.height + 2 * gap);
  }
  const height = Math.max(bodyBold.height + 1, Math.min(Math.max(headline.height + gap, area.height / 8), area.height / 4.5));
  return area.takeTop(height, area.height < 100 ? gap : 2 * gap);
}

function addReadout(sheet: Sheet, box: Box, readout: Readout): void {
  const { headline, title, muted, ink } = sheet.theme;
  if (readout.kind === "dots") {
    const pitch = Math.floor(Math.min(box.width / readout.count, box.height, headline.size));
    const size = Math.ceil(pitch * 0.5);
    for (const cell of box.place(pitch * readout.count, pitch).columns(readout.count)) {
      shape(sheet, cell.place(size, size), { fill: ink, radius: size });
    }
    return;
  }
  const { kind, words } = readout;
  const font = fittingFont(sheet, box, words, upTo(kind === "prompt" ? regularFonts : boldFonts, kind === "digits" ? headline : title));
  text(sheet, middleLine(box, font), words, { font, across: "centre", colour: kind === "prompt" ? muted : ink });
}

/** Digits and a readout, which is read again after each key. */
export function drawKeypad(sheet: Sheet, area: Box, entry: KeypadHandlers & { readonly readout: Readout }): void {
  const { accent, line } = sheet.theme;
  if (!sheet.scene.canTouch) return message(sheet, area, { icon: "hand", title: "No touch", detail: "The keypad needs a touch panel." });

  const readout = takeReadout(sheet, area);
  fill(sheet, readout.takeBottom(readout.height > 20 ? 2 * line : line), accent);
  const redraw = region(sheet, readout, (part, box) => addReadout(part, box, entry.readout));
  const andRedraw =
    (press: (digit: string) => void) =>
    (digit = ""): void => {
      press(digit);
      redraw();
    };
  keypad(sheet, area.place(area.width, Math.min(area.height, area.width * 1.6)), {
    onDigit: andRedraw((digit) => entry.onDigit(digit)),
    onErase: andRedraw(() => entry.onErase()),
    onEnter: andRedraw(() => entry.onEnter()),
  });
}
