import type { Size } from "../../../drivers/rotation.js";
import type { Box } from "../../../ui/kit/box.js";
import { button, buttonWidth } from "../../../ui/kit/button.js";
import { message } from "../../../ui/kit/message.js";
import { region, type Sheet } from "../../../ui/kit/sheet.js";
import { sketchPad } from "../../../ui/kit/sketch-pad.js";
import type { Strokes } from "../../../ui/kit/strokes.js";
import { boldFonts, fittingFont, middleLine, text, upTo } from "../../../ui/kit/text.js";

/** A pad to draw on with a finger, and a button that clears it. `onChange` follows each stroke, and clearing. */
/** As JSON it never changes, since the glass already shows every stroke that was made. */
export interface Pad {
  strokesFor: (size: Size) => Strokes;
  onChange?: () => void;
}

export function drawSketch(sheet: Sheet, area: Box, { strokesFor, onChange }: Pad): void {
  const { control, gap, title, accentText } = sheet.theme;
  if (!sheet.scene.canTouch) return message(sheet, area, { icon: "pencil", title: "No touch", detail: "Sketch needs a touch panel." });

  const isLow = area.height < 4 * control;
  const bar = isLow ? area.takeRight(control, gap) : area.takeTop(control, gap);
  const face = { icon: "trash", label: bar.width >= 6 * control ? "Clear" : undefined } as const;
  const clearBox = isLow ? bar.takeBottom(control) : bar.takeRight(buttonWidth(sheet, face), gap);
  const strokes = strokesFor(area);
  let saysFull = strokes.isFull;
  const redrawTitle = region(sheet, bar, (part, box) => {
    const words = saysFull ? (isLow ? "Full" : "Pad full") : isLow ? "" : "Sketch";
    const font = fittingFont(part, box, words, upTo(boldFonts, title));
    text(part, middleLine(box, font), words, { font, colour: saysFull ? accentText : undefined });
  });
  const afterChange = (): void => {
    onChange?.();
    if (saysFull === strokes.isFull) return;
    saysFull = strokes.isFull;
    redrawTitle();
  };
  const pad = sketchPad(sheet, area, strokes, afterChange);
  const onPress = (): void => {
    strokes.clear();
    pad.invalidate();
    afterChange();
  };
  button(sheet, clearBox, { ...face, onPress });
}
