import type { Box } from "../../../ui/kit/box.js";
import { fill, shape } from "../../../ui/kit/shapes.js";
import type { Sheet } from "../../../ui/kit/sheet.js";
import { baselineLine, boldFonts, fittingFont, regularFonts, takeText, text, textHeight, textWidth } from "../../../ui/kit/text.js";
import { takeHeading } from "../common/heading.js";
import { roomFonts } from "./room-fonts.js";

/** `day` is empty for today, and `end` for a booking of a day or more. */
export type RoomMeeting = [day: string, start: string, end: string, summary: string, organizer: string];

export interface RoomFace {
  title: string;
  isBusy: boolean;
  /** Such as "until 11:30". */
  until: string;
  current?: RoomMeeting;
  next: RoomMeeting[];
  note: string;
  /** When the calendar was last read, if it cannot be now. */
  offlineSince?: string;
}

const spanOf = ([day, start, end]: RoomMeeting): string => `${day} ${start}${end && `–${end}`}`.trim();

/** Busy is a solid block and free an empty frame, which tells them apart from down the corridor. */
function addState(sheet: Sheet, box: Box, { isBusy, until }: RoomFace): void {
  const { accent, onAccent, paper, ink, hues, radius, line, gap, caption } = sheet.theme;
  const colour = isBusy ? onAccent : ink;
  shape(sheet, box, { fill: isBusy ? accent : (hues.green ?? ink), radius });
  const frame = hues.green ? gap : line + 1;
  if (!isBusy) shape(sheet, box.inset(frame), { fill: paper, radius: Math.max(0, radius - frame) });
  const inside = box.inset(frame + Math.max(2, box.width / 30), frame);
  const word = isBusy ? "Busy" : "Free";
  const wordRoom = { width: inside.width * 0.97, height: Math.min(inside.height - caption.height, inside.height * 0.7) };
  // Both words are set at the size that the wider allows.
  const sign = roomFonts.find((font) => font.height <= inside.height * 0.5 && textWidth(sheet, "Busy", font) <= wordRoom.width);
  const wordFont = sign ?? fittingFont(sheet, wordRoom, "Busy", boldFonts);
  const room = { width: inside.width, height: inside.height - wordFont.height };
  const choices = (sign ? boldFonts : regularFonts).filter(({ size }) => size <= Math.max(11, wordFont.size * (sign ? 0.36 : 0.6)));
  const lines = Math.max(1, Math.min(2, Math.floor(room.height / caption.height)));
  const sentence = { font: fittingFont(sheet, room, until, choices, lines), colour, across: "centre", lines } as const;
  const wordsHeight = Math.min(inside.height, wordFont.height + textHeight(sheet, inside.width, until, sentence));
  const between = sign ? Math.min(gap >> 1, inside.height - wordsHeight) : 0;
  const block = inside.place(inside.width, wordsHeight + between);
  takeText(sheet, block, word, { font: wordFont, colour, across: "centre", gap: between });
  takeText(sheet, block, until, sentence);
}

/** The meeting's time over its name. The first has larger type, and its organiser. */
function takeMeeting(sheet: Sheet, area: Box, meeting: RoomMeeting, label: string, isMain: boolean): void {
  const { title, bodyBold, body, caption, captionBold, gap, muted, accentText, ink, scale } = sheet.theme;
  const isRoomy = scale !== "tiny" && scale !== "small";
  const [, , , summary, organizer] = meeting;
  const font = isMain && isRoomy && area.height >= 3 * title.height ? title : bodyBold;
  const small = isMain && isRoomy ? body : caption;
  if (area.height < captionBold.height + font.height) return;
  const line = area.takeTop(captionBold.height);
  const span = spanOf(meeting);
  const namesOrganizer = !isMain && organizer && textWidth(sheet, `Next ${span} · ${organizer}`, captionBold) <= line.width;
  const who = namesOrganizer ? ` · ${organizer}` : "";
  if (label && textWidth(sheet, label, captionBold) + gap + textWidth(sheet, span, caption) <= line.width) {
    line.takeLeft(text(sheet, line, label, { font: captionBold, colour: label === "Now" ? accentText : ink }).width, gap);
  }
  const fits = textWidth(sheet, span, caption) <= line.width;
  text(sheet, baselineLine(line, caption, captionBold), fits ? span + who : span.replace(/–.*/, ""), { font: caption, colour: muted });
  const hasRoom = area.height >= (isMain ? 2 : 1) * font.height + (isMain ? captionBold.height + bodyBold.height : 0) + small.height;
  takeText(sheet, area, summary, { font, lines: isMain && hasRoom ? 2 : 1 });
  if (isMain && (hasRoom || label !== "Now")) takeText(sheet, area, organizer, { font: small, colour: muted });
}

function addMeetings(sheet: Sheet, area: Box, { current, next }: RoomFace): void {
  const { gap, muted, captionBold, bodyBold, body, scale } = sheet.theme;
  const meetings = current ? [current, ...next] : next;
  const apart = area.height < 8 * body.height ? 1 : scale === "small" ? 3 : gap * 0.75;
  for (const [index, meeting] of meetings.entries()) {
    if (index > 0) {
      if (area.height < 2 * Math.round(apart) + 1 + captionBold.height + bodyBold.height) return;
      area.takeTop(apart);
      fill(sheet, area.takeTop(1, apart), muted);
    }
    takeMeeting(sheet, area, meeting, meeting === current ? "Now" : meeting === next[0] ? "Next" : "", index === 0);
  }
}

/** A door sign: free or busy, until when, and who is next. */
export function drawRoom(sheet: Sheet, area: Box, face: RoomFace): void {
  const { isLandscape, gap, scale, bodyBold } = sheet.theme;
  const apart = scale === "tiny" || scale === "small" ? gap + 2 : 2 * gap;
  if (area.height >= 5 * bodyBold.height) {
    takeHeading(sheet, area, face.title, []);
    if (face.title) area.takeTop(apart - gap);
  }
  if (!face.current && face.next.length === 0) return addState(sheet, area, face);
  const height = Math.min(area.height * (area.height < 160 ? 0.39 : 0.45), area.width * 0.8);
  addState(sheet, isLandscape ? area.takeLeft(area.width * 0.44, apart) : area.takeTop(height, apart), face);
  addMeetings(sheet, area, face);
}
