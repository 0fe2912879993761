import { iconSet, type IconName } from "../../ui/kit/icon-set.js";
import type { Message } from "../../ui/kit/message.js";
import { messageView } from "../../ui/screens/message.js";
import { setUpView } from "../../ui/screens/set-up.js";
import { defineScreen, type ScreenContext } from "../screen.js";
import { oneOf, optional, text } from "../settings/fields.js";

type Options = Omit<Message, "isSign">;

const show = (content: Options, context: ScreenContext): void => context.show(messageView({ ...content, isSign: true }), content);

export default defineScreen<Options>({
  type: "message",
  options: () => ({ title: text, detail: optional(text), icon: optional(oneOf(Object.keys(iconSet) as IconName[])) }),
  open: show,
  samples: {
    "message": (context) => show({ icon: "clock", title: "Back at two", detail: "Please leave parcels with the bakery." }, context),
    "message-failure": (context) =>
      context.show(
        messageView({
          icon: "alert",
          title: "Nothing to show",
          detail: "pictures.example.com answered 404 when asked for the picture: there is nothing at that address, so check it.",
        }),
      ),
    "set-up": (context) => context.show(setUpView({ ssid: "inkwake-2B3C", password: "k7mw4dq9xh", url: "http://192.168.4.1/" })),
  },
});
