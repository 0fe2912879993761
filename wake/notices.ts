// What the wake cycle itself puts on the glass. The marks need no Piu, so they work on every engine.
import { messageOf } from "../base/errors.js";
import { NetError } from "../content/net/errors.js";
import type { Display } from "../drivers/display.js";
import { chargeMark, staleMark } from "../ui/marks.js";
import { messageView } from "../ui/screens/message.js";
import type { Stage } from "../ui/view.js";
import { WifiError } from "./uplink.js";

const markInset = 2;

export function markStale(display: Display, error: unknown): void {
  const reason = error instanceof WifiError ? "wifi" : error instanceof NetError ? error.kind : "content";
  const { width, height, rows } = staleMark(reason, display);
  display.stamp({ x: display.width - width - markInset, y: display.height - height - markInset, width, height }, rows);
}

export function askForCharge(display: Display): void {
  const { width, height, rows } = chargeMark(display);
  display.clear();
  display.stamp({ x: (display.width - width) >> 1, y: (display.height - height) >> 1, width, height }, rows);
}

/** For when there is no picture worth keeping. */
export function explainFailure(display: Display, stage: Stage | undefined, error: unknown): void {
  if (stage) {
    stage.show(
      messageView({ icon: "alert", title: error instanceof WifiError ? "No Wi-Fi" : "Nothing to show", detail: messageOf(error) }),
      {},
    );
  } else {
    display.clear();
    markStale(display, error);
  }
}
