import type { Box } from "../kit/box.js";
import { button } from "../kit/button.js";
import { page } from "../kit/page.js";
import type { Sheet } from "../kit/sheet.js";
import { boldFonts, fittingFont, numeralFonts, regularFonts, text, textWidth, upTo } from "../kit/text.js";
import type { View } from "../view.js";

export interface ClockData {
  /** Such as "14:30". */
  time: string;
  weekday: string;
  date: string;
}

/** Adds the weekday and date at the top of `area`, on one line where the screen is low, and takes them off it. */
function takeDate(sheet: Sheet, area: Box, { weekday, date }: ClockData, reserved: number): void {
  const { headline, title, bodyBold, body, accentText, muted, gap } = sheet.theme;
  const width = area.width - reserved;
  if (area.height < 90) {
    const line = area.takeTop(bodyBold.height, gap).takeLeft(width);
    line.takeLeft(text(sheet, line, weekday, { font: bodyBold, colour: accentText }).width, gap + 1);
    const short = textWidth(sheet, date) <= line.width ? date : date.replace(/,? \d{4}$/, "");
    text(sheet, line, short, { font: body, colour: muted });
    return;
  }
  const isRoomy = area.height > 7 * headline.height;
  const dayFont = fittingFont(sheet, { width, height: area.height }, weekday, upTo(boldFonts, isRoomy ? headline : title));
  const dateFont = fittingFont(sheet, { width, height: area.height }, date, upTo(regularFonts, isRoomy ? title : body));
  text(sheet, area.takeTop(dayFont.height).takeLeft(width), weekday, { font: dayFont, colour: accentText });
  text(sheet, area.takeTop(dateFont.height, gap).takeLeft(width), date, { font: dateFont, colour: muted });
}

/** On a tall screen the hours stand above the minutes, which lets them be larger. */
function addTime(sheet: Sheet, area: Box, time: string): void {
  const oneLine = fittingFont(sheet, area, time, numeralFonts);
  const parts = /^(\d\d?):(\d\d)$/.exec(time);
  const stacked = fittingFont(sheet, { width: area.width, height: area.height * 0.45 }, "00", numeralFonts);
  if (!parts || stacked.size <= oneLine.size) {
    text(sheet, area, time, { font: oneLine, across: "centre", down: "centre" });
    return;
  }
  const between = Math.round(stacked.height / 6);
  const block = area.place(textWidth(sheet, "00", stacked), 2 * stacked.height + between);
  text(sheet, block.takeTop(stacked.height, between), parts[1], { font: stacked, across: "end" });
  text(sheet, block, parts[2], { font: stacked });
}

/** The time as large as it fits. With touch, a button in the top right corner turns the screen. */
export function clockView(data: ClockData, { onTurn }: { onTurn?: () => void } = {}): View {
  return page((sheet, area) => {
    const { control, gap } = sheet.theme;
    const corner = onTurn && sheet.scene.canTouch && button(sheet, area.place(control, control, "end", "start"), { icon: "turn", onPress: onTurn });
    takeDate(sheet, area, data, corner ? control + gap : 0);
    if (corner && corner.bottom > area.y) area.takeTop(corner.bottom - area.y);
    addTime(sheet, area, data.time);
  });
}
