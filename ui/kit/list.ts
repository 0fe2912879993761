import type { Box } from "./box.js";
import { button } from "./button.js";
import { fill } from "./shapes.js";
import { region, type Sheet } from "./sheet.js";
import { middleLine, text } from "./text.js";

export interface ListOptions<Item> {
  items: readonly Item[];
  /** `isFirst` is for rows that grow at the top of a page, such as by repeating a heading. */
  rowHeight: number | ((item: Item, index: number, isFirst: boolean) => number);
  /** Adds one row's parts. Only the rows on show are built. */
  row: (sheet: Sheet, box: Box, item: Item, index: number, isFirst: boolean) => void;
  /** Between rows. Default 0. */
  gap?: number;
  /** Draws a hairline in the middle of each gap. */
  rules?: boolean;
  /** The page to open at, from 0. Keep what `onPage` gives, to come back to it when the view is shown again. */
  page?: number;
  onPage?: (page: number) => void;
}

export interface List {
  /** Builds the page again, after `items` or what they hold has changed. */
  redraw(): void;
}

function heightOf<Item>({ items, rowHeight }: ListOptions<Item>, index: number, isFirst: boolean): number {
  return Math.round(typeof rowHeight === "number" ? rowHeight : rowHeight(items[index], index, isFirst));
}

const gapOf = ({ gap = 0, rules }: { gap?: number; rules?: boolean }): number => Math.max(gap, rules ? 1 : 0);

/** The first item of each page. A page holds at least one. */
function pageStarts<Item>(options: ListOptions<Item>, height: number): number[] {
  const starts = [0];
  let used = 0;
  for (let index = 0; index < options.items.length; index++) {
    used += index === 0 ? heightOf(options, index, true) : gapOf(options) + heightOf(options, index, false);
    if (used <= height || index === 0) continue;
    starts.push(index);
    used = heightOf(options, index, true);
  }
  return starts;
}

/** Where the page controls go: under the rows, or beside them in a box that is low and wide. */
function takePager(sheet: Sheet, area: Box): Box {
  const { control, caption, gap } = sheet.theme;
  if (!sheet.scene.canTouch) return area.takeBottom(caption.height);
  return area.height < 5 * control && area.width > 2 * area.height ? area.takeRight(control, gap) : area.takeBottom(control * 0.8, gap);
}

function addPager(sheet: Sheet, box: Box, page: number, count: number, turnTo: (page: number) => void): void {
  const { control, caption: font, gap } = sheet.theme;
  const isBeside = box.width <= control;
  const width = Math.min(1.5 * control, box.width / 4);
  const [back, forth] = isBeside ? box.rows(2, gap) : [box.takeLeft(width), box.takeRight(width)];
  // Both wrap round, so neither is ever a dead button.
  button(sheet, back, { icon: "left", onPress: () => turnTo((page + count - 1) % count) });
  button(sheet, forth, { icon: "right", onPress: () => turnTo((page + 1) % count) });
  if (!isBeside) text(sheet, middleLine(box, font), `${page + 1} / ${count}`, { font, across: "centre" });
}

/** Adds as many rows as fit. If there are more, buttons turn the pages; without touch, a last line counts the rest. */
export function pagedList<Item>(sheet: Sheet, box: Box, options: ListOptions<Item>): List {
  const { items, row, rules, onPage } = options;
  const gap = gapOf(options);
  let page = options.page ?? 0;
  const turnTo = (next: number): void => {
    page = next;
    redraw();
    onPage?.(page);
  };
  const redraw = region(sheet, box, (part, area) => {
    const { caption: font, muted: colour } = part.theme;
    const hasRoomToCount = items.length > 0 && area.height >= heightOf(options, 0, true) + font.height;
    const isPaged = pageStarts(options, area.height).length > 1 && (part.scene.canTouch || hasRoomToCount);
    const pager = isPaged ? takePager(part, area) : undefined;
    const starts = pageStarts(options, area.height);
    page = Math.max(0, Math.min(page, starts.length - 1));
    const [first, end = items.length] = starts.slice(page, page + 2);
    for (let index = first; index < end; index++) {
      const between = area.takeTop(index > first ? gap : 0);
      if (rules && index > first) fill(part, between.place(between.width, 1), colour);
      row(part, area.takeTop(Math.min(area.height, heightOf(options, index, index === first))), items[index], index, index === first);
    }
    if (pager && part.scene.canTouch) addPager(part, pager, page, starts.length, turnTo);
    else if (pager && end < items.length) text(part, pager, `+ ${items.length - end} more`, { font, colour });
  });
  return { redraw };
}
