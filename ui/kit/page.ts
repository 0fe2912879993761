import type { View } from "../view.js";
import { Box } from "./box.js";
import { Sheet } from "./sheet.js";
import { statusBar } from "./status-bar.js";

export interface PageOptions {
  /** A few words for the status bar, such as the source of the data. */
  note?: string;
  /** False leaves the status bar out. */
  statusBar?: boolean;
  /** False leaves the time of the last update out of it, for a screen that shows no fetched data. */
  showsUpdated?: boolean;
}

/** A view with margins and a status bar. `build` fills the area that they leave. */
export function page(build: (sheet: Sheet, area: Box) => void, options: PageOptions = {}): View {
  return (scene) => {
    const { width, height, margin, gap, caption } = scene.theme;
    const sheet = new Sheet(scene);
    const area = new Box(0, 0, width, height).inset(margin);
    // The lowest screens have room for little more than three lines.
    if (options.statusBar !== false && height >= 100) {
      // The bar's small print sits half-way into the margin.
      const bar = new Box(area.x, height - (margin >> 1) - caption.height, area.width, caption.height);
      if (statusBar(sheet, bar, options.note, options.showsUpdated)) area.height = bar.y - gap - area.y;
    }
    build(sheet, area);
    return sheet.container;
  };
}
