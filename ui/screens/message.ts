import { message, type Message } from "../kit/message.js";
import { page } from "../kit/page.js";
import type { View } from "../view.js";

/** A whole screen of words: a notice, or why there is nothing else to show. */
export function messageView(content: Message): View {
  return page((sheet, area) => message(sheet, area, content), { showsUpdated: false });
}
