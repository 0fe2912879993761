import type { Box } from "./box.js";
import type { IconName } from "./icon-set.js";
import { icon, iconSize } from "./icon.js";
import type { Sheet } from "./sheet.js";
import { boldFonts, fittingFont, regularFonts, takeText, textHeight, textWidth, upTo } from "./text.js";

export interface Message {
  icon?: IconName;
  title: string;
  /** A sentence or two: the cause, and the way out. */
  detail?: string;
  /** Sets it as large as it fits, to be read from across a room. */
  isSign?: boolean;
}

/** Adds an empty or failed state in the middle of `box`. As room runs out, the icon moves aside and then gives way to the words. */
export function message(sheet: Sheet, box: Box, { icon: name, title, detail = "", isSign }: Message): void {
  const { headline, body, caption, gap, muted, accentText } = sheet.theme;
  // Long lines are hard to read.
  const area = box.place(Math.min(box.width, (isSign ? 36 : 28) * body.size), box.height);
  const isLow = area.height < 7 * body.height;
  const size = name ? iconSize(name, isLow ? Math.min(area.height, area.width / 6) : Math.min(area.height / 4, area.width / 2)) : 0;
  const isBeside = isLow && size > 0 && area.width >= 12 * body.size && area.width > area.height;
  if (isBeside) {
    const wanted = size + 2 * gap + Math.max(textWidth(sheet, title, sheet.theme.title), textWidth(sheet, detail));
    area.takeLeft(Math.max(0, area.width - wanted) / 2);
    if (name) icon(sheet, area.takeLeft(size, 2 * gap), name, { colour: accentText });
  }

  const across = isBeside ? "start" : "centre";
  const largest = isSign ? boldFonts[0] : area.height >= 7 * headline.height ? headline : sheet.theme.title;
  const titleRoom = { width: area.width, height: Math.max(sheet.theme.bodyBold.height, detail ? area.height * 0.4 : area.height) };
  const titleFont = fittingFont(sheet, titleRoom, title, upTo(boldFonts, largest), 3);
  const heading = { font: titleFont, lines: Math.min(3, Math.floor(titleRoom.height / titleFont.height)), across } as const;
  const titleHeight = textHeight(sheet, area.width, title, heading);
  const between = detail ? gap >> 1 : 0;
  const detailRoom = { width: area.width, height: area.height - titleHeight - between };
  const mostDetail = Math.max(body.size, isSign ? titleFont.size / 2 : 0);
  const detailFonts = regularFonts.filter((font) => font.size >= caption.size && font.size <= mostDetail);
  const detailFont = fittingFont(sheet, detailRoom, detail, detailFonts, 12);
  const sentence = { font: detailFont, lines: 12, colour: muted, across } as const;
  const wordsHeight = titleHeight + between + textHeight(sheet, area.width, detail, sentence);

  const iconAbove = name && !isBeside && wordsHeight + size + gap <= area.height ? size + gap : 0;
  const block = area.place(area.width, Math.min(area.height, iconAbove + wordsHeight));
  if (name && iconAbove) icon(sheet, block.takeTop(size, gap), name, { colour: accentText });
  takeText(sheet, block, title, { ...heading, gap: between });
  takeText(sheet, block, detail, sentence);
}
