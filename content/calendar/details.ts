/** What an occurrence takes from its VEVENT, times aside. Text is "" where the feed has none. */
export interface Details {
  allDay: boolean;
  summary: string;
  location: string;
  /** A name, or else an address. */
  organizer: string;
  /** False for an event that leaves its time free. */
  busy: boolean;
  /** Marked private or confidential: a public sign should not show its text. */
  private: boolean;
}

/** The sieve lets no control character through. */
const separator = "\u0001";

/** One string takes far less heap on XS than an object does, and it sorts by summary. */
export function packDetails(details: Details): string {
  const flags = (details.allDay ? "a" : "") + (details.busy ? "b" : "") + (details.private ? "p" : "");
  return [details.summary, details.location, details.organizer, flags].join(separator);
}

export function unpackDetails(packed: string): Details {
  const [summary, location, organizer, flags] = packed.split(separator);
  return { allDay: flags.includes("a"), summary, location, organizer, busy: flags.includes("b"), private: flags.includes("p") };
}
