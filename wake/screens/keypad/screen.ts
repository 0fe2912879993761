import { defineScreen, type ScreenContext } from "../../screen.js";
import { flag, optional, secret, text, url, whole, withDefault } from "../../settings/fields.js";
import { drawKeypad } from "./draw.js";
import { Entry, type Options } from "./entry.js";

function halfTyped(context: ScreenContext): Entry {
  const entry = new Entry({ prompt: "Door code", digits: 6, hidden: true }, context);
  for (const digit of "2718") entry.onDigit(digit);
  return entry;
}

export default defineScreen<Options, Entry>({
  type: "keypad",
  options: () => ({
    prompt: withDefault(text, "Enter a number"),
    digits: withDefault(whole(1, 12), 8),
    hidden: withDefault(flag, false),
    url: optional(url),
    token: optional(secret),
  }),
  load: (options, context) => new Entry(options, context),
  draw: drawKeypad,
  page: () => ({ showsUpdated: false }),
  samples: {
    "keypad": (context) => new Entry({ prompt: "Enter a number", digits: 8, hidden: false }, context),
    "keypad-hidden": halfTyped,
  },
});
