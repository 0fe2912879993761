import type { Box } from "./box.js";
import { button } from "./button.js";
import { pressArea } from "./pressable.js";
import type { Sheet } from "./sheet.js";
import { boldFonts } from "./text.js";

export interface KeypadHandlers {
  onDigit: (digit: string) => void;
  onErase: () => void;
  onEnter: () => void;
}

/** Fills `box` with ten digits, erase and enter: as on a telephone, or in two rows where that gives larger keys. */
export function keypad(sheet: Sheet, box: Box, { onDigit, onErase, onEnter }: KeypadHandlers): Box {
  const { gap } = sheet.theme;
  const isWide = Math.min(box.width / 6, box.height / 2) > Math.min(box.width / 3, box.height / 4);
  const lines = isWide ? ["12345<", "67890>"] : ["123", "456", "789", "<0>"];
  const rows = box.rows(lines.length, gap);
  const side = Math.min(rows[0].height, rows[0].width / lines[0].length);
  const font = boldFonts.find(({ size }) => size <= side * 0.55) ?? sheet.theme.captionBold;
  // A tap between two keys must not turn the page.
  pressArea(sheet, box, () => undefined);
  for (const [row, keys] of lines.entries()) {
    for (const [column, cell] of rows[row].columns(keys.length, gap).entries()) {
      const key = keys[column];
      if (key === "<") button(sheet, cell, { icon: "backspace", kind: "plain", onPress: onErase });
      else if (key === ">") button(sheet, cell, { icon: "check", kind: "primary", onPress: onEnter });
      else button(sheet, cell, { label: key, font, onPress: () => onDigit(key) });
    }
  }
  return box;
}
