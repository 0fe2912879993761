import { iconSet, type IconName } from "../../../ui/kit/icon-set.js";
import { message, type Message } from "../../../ui/kit/message.js";
import { notice } from "../../notices.js";
import { defineScreen } from "../../screen.js";
import { setUpView } from "../../set-up/view.js";
import { oneOf, optional, text } from "../../settings/fields.js";

type Options = Omit<Message, "isSign">;

const notFound = "pictures.example.com answered 404 when asked for the picture: there is nothing at that address, so check it.";

export default defineScreen<Options, Options>({
  type: "message",
  options: () => ({ title: text, detail: optional(text), icon: optional(oneOf(Object.keys(iconSet) as IconName[])) }),
  load: (options) => options,
  draw: (sheet, box, content) => message(sheet, box, { ...content, isSign: true }),
  page: () => ({ showsUpdated: false }),
  samples: {
    "message": () => ({ icon: "clock", title: "Back at two", detail: "Please leave parcels with the bakery." }),
    // The device's own notices, which belong to no screen.
    "message-failure": (context) => void context.show(notice({ icon: "alert", title: "Nothing to show", detail: notFound })),
    "set-up": (context) => void context.show(setUpView({ ssid: "inkwake-2B3C", password: "k7mw4dq9xh", url: "http://192.168.4.1/" })),
  },
});
