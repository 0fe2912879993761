import { defineScreen, fields } from "inkwake/library/app";
import { button, fitText, numeralFonts, page, region, takeText, type View } from "inkwake/library/kit";

interface Options {
  title: string;
}

interface Tally {
  count: number;
}

function counterView(title: string, tally: Tally): View {
  return page((sheet, area) => {
    const { title: font, control, gap } = sheet.theme;
    takeText(sheet, area, title, { font, across: "centre", gap });
    const buttonBox = area.takeBottom(control, gap);
    // A region is drawn again by itself, so only its part of the glass is refreshed.
    const redraw = region(sheet, area, (part, box) => {
      fitText(part, box, String(tally.count), { fonts: numeralFonts, across: "centre", down: "centre" });
    });
    button(sheet, buttonBox, {
      label: "One more",
      kind: "primary",
      onPress() {
        tally.count++;
        redraw();
      },
    });
  });
}

/** `{ "type": "counter" }` among the screens in settings.json. */
export default defineScreen<Options>({
  type: "counter",
  options: () => ({ title: fields.withDefault(fields.text, "Count") }),
  open({ title }, context) {
    // The board sleeps between touches, and only `memory` outlives that.
    const tally = (context.memory ??= { count: 0 }) as Tally;
    context.show(counterView(title, tally), { title, ...tally });
  },
});
