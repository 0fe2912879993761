// The device's own words on the glass. The marks need no Piu, so they work on every engine.
import { areaOf, type Failure } from "../base/errors.js";
import type { Display } from "../drivers/display.js";
import { message, type Message } from "../ui/kit/message.js";
import { page } from "../ui/kit/page.js";
import { chargeMark, staleMark, type StaleReason } from "../ui/marks.js";
import type { View } from "../ui/view.js";

const markInset = 2;

function staleReasonOf(failure: Failure): StaleReason {
  const area = areaOf(failure);
  return area === "wifi" || area === "server" || area === "certificate" ? area : area === "time" ? "server" : "content";
}

export function stampStaleMark(display: Display, failure: Failure): void {
  const { width, height, rows } = staleMark(staleReasonOf(failure), display);
  display.stamp({ x: display.width - width - markInset, y: display.height - height - markInset, width, height }, rows);
}

export function stampChargeMark(display: Display): void {
  const { width, height, rows } = chargeMark(display);
  display.stamp({ x: (display.width - width) >> 1, y: (display.height - height) >> 1, width, height }, rows);
}

/** A whole screen of words. */
export function notice(content: Message): View {
  return page((sheet, area) => message(sheet, area, content), { showsUpdated: false });
}

export function failureNotice(failure: Failure): View {
  return notice({ icon: "alert", title: areaOf(failure) === "wifi" ? "No Wi-Fi" : "Nothing to show", detail: failure.message });
}
