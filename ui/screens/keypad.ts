import type { Box } from "../kit/box.js";
import { keypad } from "../kit/keypad.js";
import { message } from "../kit/message.js";
import { page } from "../kit/page.js";
import { fill } from "../kit/shapes.js";
import { region, type Sheet } from "../kit/sheet.js";
import { boldFonts, fittingFont, middleLine, regularFonts, text, upTo } from "../kit/text.js";
import type { View } from "../view.js";

export interface KeypadData {
  /** Shown until the first digit. */
  prompt?: string;
  /** Shows a dot for each digit. */
  isSecret?: boolean;
  /** Default 8. */
  mostDigits?: number;
}

/** Splits `area` between the readout and the keys: side by side on a landscape screen that is high enough for four rows. */
function takeReadout({ theme }: Sheet, area: Box): Box {
  const { gap, control, headline, bodyBold } = theme;
  if (area.width > 1.3 * area.height && area.height >= 6 * control) {
    const half = area.takeLeft(area.width * 0.48, 3 * gap);
    return half.place(half.width, headline.height + gap);
  }
  return area.takeTop(Math.max(bodyBold.height + 1, Math.min(headline.height + gap, area.height / 4.5)), area.height < 100 ? gap : 2 * gap);
}

/** Digits and a readout. Enter hands the digits over and empties the readout. */
export function keypadView(data: KeypadData, { onEnter }: { onEnter: (digits: string) => void }): View {
  const { prompt = "Enter a number", isSecret = false, mostDigits = 8 } = data;
  let digits = "";
  return page((sheet, area) => {
    const { headline, title, muted, accent, line } = sheet.theme;
    if (!sheet.scene.canTouch) return message(sheet, area, { icon: "hand", title: "No touch", detail: "The keypad needs a touch panel." });

    const readout = takeReadout(sheet, area);
    fill(sheet, readout.takeBottom(readout.height > 20 ? 2 * line : line), accent);
    const redraw = region(sheet, readout, (part, box) => {
      const shown = digits === "" ? prompt : isSecret ? [...digits].fill("•").join(" ") : digits;
      const font = fittingFont(part, box, shown, digits === "" ? upTo(regularFonts, title) : upTo(boldFonts, headline));
      text(part, middleLine(box, font), shown, { font, across: "centre", colour: digits === "" ? muted : undefined });
    });
    const change = (next: string): void => {
      if (next === digits) return;
      digits = next;
      redraw();
    };
    keypad(sheet, area.place(area.width, Math.min(area.height, area.width * 1.5)), {
      onDigit: (digit) => change((digits + digit).slice(0, mostDigits)),
      onErase: () => change(digits.slice(0, -1)),
      onEnter: () => {
        const entered = digits;
        change("");
        if (entered !== "") onEnter(entered);
      },
    });
  });
}
