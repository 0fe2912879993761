import { CalendarReader, type Agenda, type CalendarOptions } from "../../../content/calendar/reader.js";
import { expectOk } from "../../../content/net/errors.js";
import type { Http } from "../../../content/net/request.js";

export type { Agenda, CalendarEvent } from "../../../content/calendar/reader.js";

/** Reads the iCalendar feed at `url` as it arrives. `wanted` is asked once the server has answered, and so has told the time. */
export async function fetchAgenda(http: Http, url: string, wanted: () => CalendarOptions | Promise<CalendarOptions>): Promise<Agenda> {
  const response = expectOk(await http.request({ url }), "the calendar");
  try {
    const reader = new CalendarReader(await wanted());
    await response.read((bytes) => reader.push(bytes));
    return reader.end();
  } finally {
    response.close();
  }
}
