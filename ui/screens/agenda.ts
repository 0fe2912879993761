import type { Box } from "../kit/box.js";
import type { Font } from "../kit/fonts.js";
import { pagedList } from "../kit/list.js";
import { message } from "../kit/message.js";
import { page } from "../kit/page.js";
import { fill } from "../kit/shapes.js";
import type { Sheet } from "../kit/sheet.js";
import { baselineLine, boldFonts, fitText, fittingFont, numeralFonts, takeText, text, textHeight, textWidth, upTo } from "../kit/text.js";
import type { View } from "../view.js";
import { takeMonth, type MonthFace } from "./agenda-month.js";
import { takeHeading } from "./heading.js";

/** `day` counts from today. Any text but the summary may be empty. */
export type AgendaRow = [day: number, start: string, end: string, summary: string, detail: string, isUnderWay: boolean];

export interface AgendaFace {
  title: string;
  weekday: string;
  /** Such as "4 January". */
  date: string;
  month: MonthFace;
  /** Of each day that has a row, such as "Tomorrow" and "5 Jan". */
  dayNames: Record<number, [name: string, date: string]>;
  rows: AgendaRow[];
  /** There are later events than the rows hold. */
  hasMore: boolean;
  /** How many days were looked through. */
  days: number;
  note: string;
}

/** The page is kept here as it turns. */
export interface AgendaState {
  face: AgendaFace;
  page: number;
}

/** How the rows are set at one width. */
interface Setting {
  font: Font;
  /** Zero puts a day's name above its rows. */
  dayWidth: number;
  /** Zero puts the time above the summary. */
  timeWidth: number;
  textWidth: number;
  lines: number;
  /** Whether a second line gives the end and the detail. */
  hasDetails: boolean;
  pad: number;
}

function settingFor(sheet: Sheet, area: Box, { rows, dayNames }: AgendaFace): Setting {
  const { body, bodyBold, caption, captionBold, gap, scale, control } = sheet.theme;
  const font = scale === "small" ? caption : body;
  const widest = (strings: string[], bold: Font): number => Math.max(...strings.map((string) => textWidth(sheet, string, bold)));
  const isLow = area.height < 9 * font.height;
  // The list may put its buttons at the side of a low box.
  const width = area.width - (isLow && sheet.scene.canTouch ? control + gap : 0);
  const dayWidth = width >= 28 * font.size && !isLow ? widest(Object.values(dayNames).map(([name]) => name), bodyBold) + 2 * gap : 0;
  const timeWidth = width < 11 * font.size ? 0 : widest(rows.map(([, start]) => start), font === body ? bodyBold : captionBold) + Math.ceil(1.4 * gap);
  const hasDetails = area.height >= 16 * font.height && timeWidth > 0;
  return { font, dayWidth, timeWidth, textWidth: width - dayWidth - timeWidth, lines: isLow ? 1 : 2, hasDetails, pad: isLow ? 0 : gap >> 1 };
}

function addList(sheet: Sheet, area: Box, state: AgendaState): void {
  const { face } = state;
  const { bodyBold, body, caption, captionBold, gap, muted, accentText, ink, hues } = sheet.theme;
  const { font, dayWidth, timeWidth, textWidth: width, lines, hasDetails, pad } = settingFor(sheet, area, face);
  const bold = font === body ? bodyBold : captionBold;
  const lineHeight = Math.max(font.height, bold.height);
  const rows: AgendaRow[] = face.hasMore ? [...face.rows, [face.rows.at(-1)?.[0] ?? 0, "", "", "…and more", "", false]] : face.rows;
  // Today's name would only repeat the heading.
  const opensDay = (index: number, isFirst: boolean): boolean =>
    (isFirst ? dayWidth > 0 || rows[index][0] > 0 : rows[index][0] !== rows[index - 1][0]);
  const headHeight = (isFirst: boolean): number => (isFirst ? 0 : pad) + (dayWidth ? (isFirst ? 0 : 1 + pad) : captionBold.height + 1 + pad);

  const rowHeight = ([, start, end, summary, detail]: AgendaRow, index: number, isFirst: boolean): number => {
    const words = textHeight(sheet, width, summary, { font, lines }) + bold.ascent - font.ascent;
    const beside = hasDetails && (end || (dayWidth && opensDay(index, isFirst))) ? caption.height : 0;
    const own = Math.max(lineHeight + beside, words + (hasDetails && detail ? caption.height : 0)) + (timeWidth || !start ? 0 : bold.height);
    return own + pad + (opensDay(index, isFirst) ? headHeight(isFirst) : 0);
  };

  const addDay = (part: Sheet, box: Box, day: number, isFirst: boolean): void => {
    const [name, date] = face.dayNames[day] ?? ["", ""];
    const colour = hues.blue ?? ink;
    const head = box.takeTop(headHeight(isFirst));
    if (!isFirst) head.takeTop(pad);
    if (dayWidth) {
      if (!isFirst) fill(part, head.takeTop(1), muted);
      const side = box.inset(0).takeLeft(dayWidth - gap);
      takeText(part, side, name, { font: bodyBold, colour });
      takeText(part, side, date, { font: caption, colour: muted });
      return;
    }
    const line = head.takeTop(captionBold.height);
    line.takeLeft(text(part, line, name, { font: captionBold, colour }).width, gap);
    if (textWidth(part, date, caption) <= line.width) {
      line.takeLeft(text(part, baselineLine(line, caption, captionBold), date, { font: caption, colour: muted }).width, gap);
    }
    if (line.width > 0) fill(part, line.place(line.width, 1), muted);
  };

  const addRow = (part: Sheet, box: Box, [day, start, end, summary, detail, isUnderWay]: AgendaRow, index: number, isFirst: boolean): void => {
    if (opensDay(index, isFirst)) addDay(part, box, day, isFirst);
    box.takeLeft(dayWidth);
    const times = timeWidth ? box.takeLeft(timeWidth) : box.takeTop(start ? Math.min(box.height, bold.height) : 0);
    takeText(part, times, isUnderWay ? "Now" : start, { font: bold, colour: isUnderWay ? accentText : ink });
    if (hasDetails) takeText(part, times, end && `–${end}`, { font: caption, colour: muted });
    box.takeTop(bold.ascent - font.ascent);
    const aside = detail || (isUnderWay && end ? `Until ${end}` : "");
    const asideWidth = textWidth(part, aside, caption);
    if (!hasDetails && aside && textWidth(part, summary, font) + 2 * gap + asideWidth <= box.width) {
      text(part, baselineLine(box.takeRight(asideWidth), caption, font), aside, { font: caption, colour: muted });
    }
    takeText(part, box, summary, { font, lines, colour: isUnderWay ? accentText : ink });
    if (hasDetails) takeText(part, box, detail, { font: caption, colour: muted });
  };

  pagedList(sheet, area, { items: rows, rowHeight, row: addRow, page: state.page, onPage: (next) => (state.page = next) });
}

/** A tear-off calendar's leaf over the month, at the left of a wide screen. */
function takeLeaf(sheet: Sheet, area: Box, { weekday, date, month }: AgendaFace): void {
  const { gap, headline, title, accentText } = sheet.theme;
  const leaf = area.takeLeft(area.width * 0.28, 3 * gap);
  takeMonth(sheet, leaf, month);
  const [day, monthName] = date.split(" ");
  takeText(sheet, leaf, weekday, { font: fittingFont(sheet, leaf, "Wednesday", upTo(boldFonts, headline)), colour: accentText, across: "centre" });
  text(sheet, leaf.takeBottom(title.height + gap), monthName, { font: title, across: "centre" });
  fitText(sheet, leaf.inset(0, gap), day, { fonts: numeralFonts, across: "centre", down: "centre" });
}

/** The coming events under their days. With touch, buttons turn the pages. */
export function agendaView(state: AgendaState): View {
  const { title, weekday, date, rows, hasMore, days, note } = state.face;
  return page((sheet, area) => {
    const { scale, isLandscape, bodyBold } = sheet.theme;
    if (isLandscape && (scale === "large" || scale === "huge")) {
      takeLeaf(sheet, area, state.face);
      takeHeading(sheet, area, title || "Agenda", []);
    } else if (area.height >= 5 * bodyBold.height || rows.length > 0 && area.height >= 4 * bodyBold.height) {
      const shortDate = `${weekday.slice(0, 3)} ${date.replace(/(?<= ...).*/, "")}`;
      const font = scale === "tiny" || scale === "small" ? bodyBold : sheet.theme.title;
      takeHeading(sheet, area, textWidth(sheet, `${weekday} ${date}`, font) <= area.width ? `${weekday} ${date}` : shortDate, [title]);
    }
    if (rows.length > 0 || hasMore) return addList(sheet, area, state);
    message(sheet, area, { icon: "calendar", title: "Nothing planned", detail: days > 1 ? `The next ${days} days are free.` : "The rest of today is free." });
  }, { note });
}
