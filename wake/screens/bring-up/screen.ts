import { defineScreen } from "../../screen.js";
import { drawBringUp } from "./draw.js";

export default defineScreen({
  type: "bring-up",
  options: () => ({}),
  load: (_, { device }) => ({ panel: device.panel.id, board: device.board }),
  // A test card marks the very edges of the glass, whatever its box.
  draw: (sheet, _, facts) => drawBringUp(sheet, facts),
  page: () => ({ statusBar: false }),
});
