export { Box, type Align } from "./box.js";
export { button, buttonWidth } from "./button.js";
export { chart, type Series } from "./chart.js";
export { Drawing } from "./drawing.js";
export { fonts, type Font } from "./fonts.js";
export type { IconName } from "./icon-set.js";
export { icon, iconSize } from "./icon.js";
export { keypad } from "./keypad.js";
export { pagedList } from "./list.js";
export { message, type Message } from "./message.js";
export { page } from "./page.js";
export { pressArea } from "./pressable.js";
export { qrCode } from "./qr.js";
export { fill, shape, takeRule } from "./shapes.js";
export { region, Sheet } from "./sheet.js";
export { sketchPad } from "./sketch-pad.js";
export { statusBar } from "./status-bar.js";
export { Strokes } from "./strokes.js";
export {
  baselineLine,
  boldFonts,
  fitText,
  fittingFont,
  middleLine,
  numeralFonts,
  regularFonts,
  takeText,
  text,
  textHeight,
  textWidth,
  upTo,
} from "./text.js";
export type { Theme } from "./theme.js";
export { toggle } from "./toggle.js";
