// What the glass says around set-up. Without Piu it is left white.
import { messageView } from "../../ui/screens/message.js";
import type { View } from "../../ui/view.js";
import type { Device } from "../device.js";
import { holdMs } from "./hold.js";

export function putUp({ display, stage }: Device, view: View): void {
  if (stage) stage.show(view, {});
  else display.clear();
}

export function savedNotice(): View {
  return messageView({ icon: "done", title: "Saved", detail: "The first screen is on its way." });
}

export function unchangedNotice(): View {
  return messageView({ icon: "settings", title: "Set-up has closed", detail: "Nothing was changed." });
}

/** For a device that has nothing else to show. The way out comes first, as a small screen may have room for no more. */
export function waitingNotice({ controls, settings, parts }: Device, problem: string | undefined): View {
  const what = controls.canTouch ? "the screen" : parts.board.wiring.button === undefined ? undefined : "the button";
  const wayOut = what && !settings.lockSetUp ? `Press ${what} for ${holdMs / 1000} seconds to open set-up.` : "Press reset to open set-up.";
  if (problem === undefined) return messageView({ icon: "settings", title: "Not set up yet", detail: wayOut });
  return messageView({ icon: "alert", title: "Set-up needed", detail: `${wayOut} ${problem}` });
}
