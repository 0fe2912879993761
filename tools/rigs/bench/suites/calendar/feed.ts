const dayMs = 86_400_000;

export const benchWindow = { from: Date.UTC(2027, 2, 22), to: Date.UTC(2027, 3, 5), zone: "Europe/Berlin" };

const stamp = (day: number, hour: number): string =>
  new Date(benchWindow.from + day * dayMs + hour * 3_600_000).toISOString().replace(/[-:]|\.000Z/g, "");
const zoned = (day: number, hour: number): string => `;TZID=Europe/Berlin:${stamp(day, hour)}`;

function event(uid: number, day: number, ...more: string[]): string[] {
  const hour = 8 + (uid % 9);
  return [
    "BEGIN:VEVENT",
    `DTSTART${zoned(day, hour)}`,
    `DTEND${zoned(day, hour + 1)}`,
    `DTSTAMP:${stamp(0, 0)}Z`,
    ...more,
    `ORGANIZER;CN=Team ${uid}:mailto:team${uid}@example.org`,
    `UID:${String(uid).padStart(26, "u")}@example.org`,
    `ATTENDEE;CUTYPE=INDIVIDUAL;ROLE=REQ-PARTICIPANT;PARTSTAT=ACCEPTED;CN=Room:mailto:room${uid % 7}@example.org`,
    `DESCRIPTION:${"Notes for the meeting\\, at some length. ".repeat(uid % 200 === 0 ? 1000 : uid % 8)}`,
    `LOCATION:Meeting room ${uid % 7}`,
    "SEQUENCE:0",
    "STATUS:CONFIRMED",
    `SUMMARY:Review of project number ${uid}`,
    "TRANSP:OPAQUE",
    "BEGIN:VALARM",
    "ACTION:DISPLAY",
    "TRIGGER:-PT10M",
    "END:VALARM",
    "END:VEVENT",
  ];
}

/**
 * A work calendar of at least `bytes`: three meetings a day, from two months ahead back into the past as far as that takes.
 * One in ten is a weekly series with an exception and a moved occurrence. Of those a few never end, and the rest by UNTIL or COUNT.
 */
export function benchFeed(bytes: number): Buffer {
  const fold = (lines: string[]): string => lines.map((line) => `${line.replace(/.{74}(?=.)/g, "$&\r\n ")}\r\n`).join("");
  let text = fold(["BEGIN:VCALENDAR", "VERSION:2.0", ...event(1e6, 3, `ATTACH;ENCODING=BASE64;VALUE=BINARY:${"QUJD".repeat(bytes / 80)}`)]);
  text += fold(["BEGIN:VEVENT", "DTSTART;VALUE=DATE:20100324", "RRULE:FREQ=YEARLY", "SUMMARY:Anniversary", "END:VEVENT"]);
  for (let uid = 1; text.length < bytes; uid++) {
    const day = 60 - Math.floor(uid / 3);
    const hour = 8 + (uid % 9);
    const end = uid % 400 === 0 ? "" : uid % 30 === 0 ? ";COUNT=12" : `;UNTIL=${stamp(day + 84, 23)}Z`;
    text += fold(
      uid % 10 > 0
        ? event(uid, day)
        : [
            ...event(uid, day, `RRULE:FREQ=WEEKLY${end}`, `EXDATE${zoned(day + 7, hour)}`),
            ...event(uid, day + 15, `RECURRENCE-ID${zoned(day + 14, hour)}`),
          ],
    );
  }
  text += fold(["BEGIN:VEVENT", "DTSTART;VALUE=DATE:20100101", "RRULE:FREQ=WEEKLY", "SUMMARY:Bins", "END:VEVENT"]);
  return Buffer.from(`${text}END:VCALENDAR\r\n`);
}
