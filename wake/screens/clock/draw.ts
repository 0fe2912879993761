import type { Box } from "../../../ui/kit/box.js";
import { button } from "../../../ui/kit/button.js";
import type { Font } from "../../../ui/kit/fonts.js";
import type { Sheet } from "../../../ui/kit/sheet.js";
import { baselineLine, boldFonts, fittingFont, numeralFonts, regularFonts, text, textWidth, upTo } from "../../../ui/kit/text.js";

export interface ClockData {
  /** Such as "14:30". */
  time: string;
  weekday: string;
  date: string;
}

/** The date, without its year if that is what it takes to fit. */
function dateFor(sheet: Sheet, date: string, width: number, font: Font): string {
  return textWidth(sheet, date, font) <= width ? date : date.replace(/,? \d{4}$/, "");
}

/** Adds the weekday and date at the top of `area`, on one line where the screen is low, and takes them off it. */
function takeDate(sheet: Sheet, area: Box, { weekday, date }: ClockData, width: number): void {
  const { headline, title, bodyBold, body, caption, accentText, muted, gap } = sheet.theme;
  if (area.height < 110) {
    const line = area.takeTop(bodyBold.height).takeLeft(width);
    const hasRoom = textWidth(sheet, `${weekday} ${dateFor(sheet, date, 0, body)}`, bodyBold) <= width;
    line.takeLeft(text(sheet, line, hasRoom ? weekday : weekday.slice(0, 3), { font: bodyBold, colour: accentText }).width, gap + 1);
    text(sheet, baselineLine(line, body, bodyBold), dateFor(sheet, date, line.width, body), { colour: muted });
    return;
  }
  const isRoomy = area.height > 7 * headline.height;
  const room = { width, height: area.height };
  const dayFont = fittingFont(sheet, room, weekday, upTo(boldFonts, isRoomy ? headline : title));
  const shown = dateFor(sheet, date, width, caption);
  const dateFont = fittingFont(sheet, room, shown, upTo(regularFonts, isRoomy && dayFont === headline ? title : body));
  text(sheet, area.takeTop(dayFont.height).takeLeft(width), weekday, { font: dayFont, colour: accentText });
  text(sheet, area.takeTop(dateFont.height).takeLeft(width), shown, { font: dateFont, colour: muted });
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

/** The time as large as it fits. With touch, a button turns the screen: in the top right corner, or under the time where that is narrow. */
export function drawClock(sheet: Sheet, area: Box, data: ClockData, onTurn: () => void): void {
  const { control, gap } = sheet.theme;
  let dateWidth = area.width;
  let buttonBottom = 0;
  if (sheet.scene.canTouch) {
    const isNarrow = area.width < 4.5 * control && area.height > area.width;
    const box = isNarrow ? area.takeBottom(control) : area.place(control, control, "end", "start");
    button(sheet, box, { icon: "turn", onPress: onTurn });
    if (!isNarrow) [dateWidth, buttonBottom] = [area.width - control - gap, box.bottom];
  }
  takeDate(sheet, area, data, dateWidth);
  area.takeTop(Math.max(0, buttonBottom - area.y));
  addTime(sheet, area, data.time);
}
