import { messageOf } from "../../../base/errors.js";
import { Strokes } from "../../../ui/kit/strokes.js";
import { defineScreen, type ScreenContext } from "../../screen.js";
import { drawSketch, type Pad } from "./draw.js";
import { doodle } from "./samples.js";

const noteKey = "sketch";

/** The drawing is kept in flash, so it outlives sleep, a turn of the page and a flat battery. */
function loadPad(context: ScreenContext): Pad {
  const stored = context.notes.get(noteKey);
  const strokes = new Strokes(typeof stored === "string" ? stored : "");
  const onChange = (): void => {
    try {
      context.notes.set(noteKey, strokes.text || undefined);
    } catch (error) {
      context.log(`The drawing was not saved. ${messageOf(error)}`);
    }
  };
  return { strokesFor: () => strokes, onChange };
}

export default defineScreen<object, Pad>({
  type: "sketch",
  options: () => ({}),
  load: (_, context) => loadPad(context),
  draw: drawSketch,
  page: () => ({ showsUpdated: false }),
  samples: { "sketch": loadPad, "sketch-drawn": () => ({ strokesFor: doodle }) },
});
