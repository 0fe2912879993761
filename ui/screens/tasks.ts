import type { Box } from "../kit/box.js";
import type { IconName } from "../kit/icon-set.js";
import { icon } from "../kit/icon.js";
import { pagedList } from "../kit/list.js";
import { message } from "../kit/message.js";
import { page } from "../kit/page.js";
import { pressArea } from "../kit/pressable.js";
import { fill } from "../kit/shapes.js";
import { region, type Sheet } from "../kit/sheet.js";
import { middleLine, takeText, text, textHeight, textWidth } from "../kit/text.js";
import type { Theme } from "../kit/theme.js";
import type { View } from "../view.js";
import { takeHeading } from "./heading.js";

/** Priority 4 is the most urgent, and 0 marks a heading. `due` is set for a recurring task. */
export type TaskRow = [text: string, when: string, isOverdue: boolean, priority: number, id: string, due: number | null];

/** What became of a tap. "failed" may be tried again; "unsure" waits for a later list. */
export type Tick = "done" | "unsure" | "failed";

export interface TasksFace {
  title: string;
  weekday: string;
  /** Such as "4 January". */
  date: string;
  rows: TaskRow[];
  note: string;
}

/** The view keeps `ticks`, by row, and `page` up to date. */
export interface TasksState {
  face: TasksFace;
  ticks: Record<number, Tick | undefined>;
  page: number;
}

type OnTap = (index: number, setTick: (tick: Tick) => void) => void;

function markOf({ hues, accentText, ink }: Theme, priority: number, tick?: Tick): [IconName, string] {
  if (tick) return tick === "done" ? ["done", ink] : [tick === "unsure" ? "question" : "alert", accentText];
  return ["circle", [hues.blue, hues.orange, accentText][priority - 2] ?? ink];
}

function addList(sheet: Sheet, area: Box, state: TasksState, onTap: OnTap): void {
  const { theme, scene: { canTouch } } = sheet;
  const { body, bodyBold, caption, captionBold, gap, control, muted, accentText, ink, scale } = theme;
  const isLow = area.height < 8 * body.height;
  const isSmall = scale === "small" && (isLow || area.width < 200);
  const [plain, bold] = isSmall ? [caption, captionBold] : [body, bodyBold];
  const size = scale === "tiny" || scale === "small" ? 16 : scale === "medium" ? 24 : scale === "large" ? 32 : 48;
  // The list may put its buttons at the side of a low box.
  const width = area.width - (isLow && canTouch ? control + gap : 0) - size - gap;
  const isBeside = width >= 14 * plain.size || isLow;
  const lines = isLow ? 1 : 2;
  const fontOf = (priority: number): typeof body => (priority === 4 || priority === 0 ? bold : plain);
  const whenWidth = (when: string): number => (when && isBeside ? textWidth(sheet, when, captionBold) + gap : 0);
  // A finger needs a taller row than an eye does.
  const least = Math.max(size, bold.height, canTouch ? Math.min(control * 0.8, area.height / 3.2) : isLow ? 0 : control * 0.75);

  const rowHeight = ([words, when, , priority]: TaskRow): number => {
    const height = textHeight(sheet, width - whenWidth(when), words, { font: fontOf(priority), lines });
    return Math.max(least, height + (when && !isBeside ? captionBold.height : 0) + (isLow ? 0 : gap));
  };

  const addTask = (part: Sheet, box: Box, [words, when, isOverdue, priority, , due]: TaskRow, tick?: Tick): void => {
    const font = fontOf(priority);
    const [mark, colour] = markOf(theme, priority, tick);
    icon(part, box.takeLeft(size, gap), mark, { colour });
    const trouble = tick === "failed" ? "Not sent" : tick === "unsure" ? "Unsure" : "";
    const label = trouble || when;
    const isUrgent = trouble !== "" || (isOverdue && !tick);
    const look = { font: isUrgent ? captionBold : caption, colour: isUrgent ? accentText : muted };
    const isBelow = label !== "" && !isBeside && box.height >= font.height + captionBold.height;
    if (label && !isBelow && whenWidth(label) < box.width * 0.6) {
      text(part, middleLine(box.takeRight(textWidth(part, label, captionBold), gap), look.font), label, { ...look, across: "end" });
    } else if (due !== null && isBeside && textWidth(part, words, font) + theme.icon + gap <= box.width) {
      icon(part, box.takeRight(Math.min(box.height, theme.icon * 0.75 + 4), gap), "repeat", { colour: muted });
    }
    const below = isBelow ? captionBold.height : 0;
    const most = Math.min(lines, Math.floor((box.height - below) / font.height));
    const block = box.place(box.width, Math.min(box.height, textHeight(part, box.width, words, { font, lines: most }) + below));
    const covered = takeText(part, block, words, { font, lines: most, colour: tick === "done" ? muted : ink });
    if (isBelow) text(part, block, label, look);
    for (let y = 0; tick === "done" && y < covered.height; y += font.height) {
      const stroke = covered.inset(0);
      stroke.takeTop(y + font.ascent - font.capHeight * 0.45);
      fill(part, stroke.takeTop(theme.line), muted);
      if (part.container.last) part.container.last.name = "overlay";
    }
  };

  // Of the rows on show. Todoist's answer may come when the page has been turned.
  const redraws = new Map<number, () => void>();
  const addRow = (part: Sheet, box: Box, row: TaskRow, index: number, isFirst: boolean): void => {
    if (isFirst) redraws.clear();
    if (row[3] === 0) return void text(part, box, row[0], { font: bold, lines, down: "centre", colour: theme.hues.blue });
    if (!canTouch) return addTask(part, box, row, state.ticks[index]);
    pressArea(part, box, () => onTap(index, (tick) => {
      if (state.ticks[index] === tick) return;
      state.ticks[index] = tick;
      redraws.get(index)?.();
    }));
    redraws.set(index, region(part, box, (own, inside) => addTask(own, inside, row, state.ticks[index])));
  };

  pagedList(sheet, area, { items: state.face.rows, rowHeight, row: addRow, rules: !isLow, page: state.page, onPage: (next) => (state.page = next) });
}

/** Tasks with a circle each. `onTap` hears of a tap on one, and says at once and later what has become of it. */
export function tasksView(state: TasksState, onTap: OnTap): View {
  const { title, weekday, date, rows, note } = state.face;
  return page((sheet, area) => {
    if (area.height >= 4.5 * sheet.theme.bodyBold.height) {
      takeHeading(sheet, area, title, [`${weekday} ${date}`, `${weekday.slice(0, 3)} ${date.replace(/(?<= ...).*/, "")}`]);
    }
    if (rows.length > 0) addList(sheet, area, state, onTap);
    else message(sheet, area, { icon: "done", title: "All done", detail: "Nothing is due." });
  }, { note });
}
