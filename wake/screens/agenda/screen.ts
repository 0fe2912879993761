import { messageOf } from "../../../base/errors.js";
import { hourMs } from "../../../content/calendar/days.js";
import { timeName } from "../../../content/calendar/words.js";
import { parseDay } from "../../schedule/slots.js";
import { defineScreen, type ScreenContext } from "../../screen.js";
import { flag, oneOf, optional, parsed, text, url, whole, withDefault } from "../../settings/fields.js";
import { fingerprint } from "../../storage/envelope.js";
import { pageFor } from "../common/rows.js";
import { drawRoom, type RoomFace } from "./draw-room.js";
import { drawAgenda, type AgendaFace, type AgendaState } from "./draw.js";
import { agendaFace, endOf, longestText, type Outlook } from "./face.js";
import { fetchAgenda, type Agenda } from "./feed.js";
import { bookingsOf, nextChange, roomFace, type Bookings } from "./room-face.js";
import { crowdedWeek, emptyWeek, familyWeek, roomDay, sampleOutlook } from "./samples.js";

interface Options extends Omit<Outlook, "now" | "zone"> {
  url: string;
  layout?: "list" | "room";
}

interface RoomMemory {
  bookings: Bookings;
  fetchedAt: number;
  /** A fingerprint of what the sign said last. */
  said: number;
}

/** A board that wakes a little early for a meeting shows it as begun, and need not wake again. */
const leadMs = 30_000;
const trustedForMs = 12 * hourMs;

async function outlookOf({ days, title, hour12, firstDay }: Options, context: ScreenContext): Promise<Outlook> {
  return { now: (await context.time()) + leadMs, zone: context.zone, days, title, hour12, firstDay };
}

/** Keeps only what `digest` makes of the calendar, so that the events' memory is free again before Piu needs it. */
async function read<Kept>(options: Options, context: ScreenContext, digest: (agenda: Agenda, outlook: Outlook) => Kept): Promise<Kept> {
  let outlook: Outlook | undefined;
  const agenda = await fetchAgenda(context.http, options.url, async () => {
    outlook = await outlookOf(options, context);
    return { from: outlook.now, to: endOf(outlook), zone: outlook.zone, longestText };
  });
  return digest(agenda, outlook ?? (await outlookOf(options, context)));
}

async function loadList(context: ScreenContext, fetchFace: () => AgendaFace | Promise<AgendaFace>): Promise<AgendaState | undefined> {
  if (context.reason !== "resume") {
    const face = await fetchFace();
    context.memory = { face, page: pageFor(face, context) } satisfies AgendaState;
  }
  return context.memory as AgendaState | undefined;
}

/** Without the calendar, the sign still turns free and busy by the bookings it knows. With nothing new to say, the wake fails as usual. */
async function loadRoom(options: Options, context: ScreenContext): Promise<RoomFace> {
  const earlier = context.memory as RoomMemory | undefined;
  let bookings: Bookings;
  let isOffline = false;
  try {
    bookings = await read(options, context, bookingsOf);
  } catch (error) {
    if (!earlier) throw error;
    const outlook = await outlookOf(options, context);
    bookings = earlier.bookings;
    const isTrusted = outlook.now < Math.min(earlier.fetchedAt + trustedForMs, bookings.completeUntil);
    if (isTrusted) context.wakeBy(nextChange(bookings, outlook));
    if (!isTrusted || fingerprint(roomFace(bookings, outlook)) === earlier.said) throw error;
    context.log(messageOf(error));
    isOffline = true;
  }
  const outlook = await outlookOf(options, context);
  const face = roomFace(bookings, outlook);
  const fetchedAt = isOffline && earlier ? earlier.fetchedAt : outlook.now;
  context.memory = { bookings, fetchedAt, said: fingerprint(face) } satisfies RoomMemory;
  context.wakeBy(nextChange(bookings, outlook));
  return isOffline ? { ...face, offlineSince: timeName(outlook.zone, fetchedAt, outlook.hour12) } : face;
}

function sampleRoom(agenda: Agenda, hour: number, offlineSince?: string): RoomFace {
  const outlook = sampleOutlook(hour);
  return { ...roomFace(bookingsOf(agenda, outlook), outlook), offlineSince };
}

export default defineScreen<Options, AgendaState | RoomFace>({
  type: "agenda",
  options: () => ({
    url,
    layout: optional(oneOf(["list", "room"])),
    title: optional(text),
    days: withDefault(whole(1, 31), 7),
    hour12: optional(flag),
    firstDay: optional(parsed(parseDay)),
  }),
  load(options, context) {
    if (options.layout !== "room") return loadList(context, () => read(options, context, agendaFace));
    // Nothing on the sign takes a touch, and the glass is right as it is.
    return context.reason === "resume" ? undefined : loadRoom(options, context);
  },
  draw: (sheet, box, data) => ("face" in data ? drawAgenda(sheet, box, data) : drawRoom(sheet, box, data)),
  page(data) {
    if ("face" in data) return { note: data.face.note };
    return data.offlineSince ? { note: `Offline since ${data.offlineSince}`, showsUpdated: false } : { note: data.note };
  },
  samples: {
    "agenda": (context) => loadList(context, () => agendaFace(familyWeek(), sampleOutlook(9.5))),
    "agenda-long": (context) => loadList(context, () => agendaFace(crowdedWeek(), sampleOutlook(9.5, true))),
    "agenda-empty": (context) => loadList(context, () => agendaFace(emptyWeek("Family"), sampleOutlook(9.5))),
    "room": () => sampleRoom(roomDay(), 9.5),
    "room-free": () => sampleRoom(roomDay(), 11.5),
    "room-offline": () => sampleRoom(roomDay(), 15, "13:00"),
    "room-empty": () => sampleRoom(emptyWeek("Second-floor library and quiet room"), 9.5),
  },
});
