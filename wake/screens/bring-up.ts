import { bringUpView } from "../../ui/screens/bring-up.js";
import { defineScreen } from "../screen.js";

export default defineScreen<object>({
  type: "bring-up",
  options: () => ({}),
  open(_, context) {
    const facts = { panel: context.device.panel.id, board: context.device.board };
    context.show(bringUpView(facts), facts);
  },
});
