// Every part of the kit on one screen, 800x480, for the tests and the picture in docs/kit.md.
import * as kit from "../ui/kit/index.js";
import type { View } from "../ui/view.js";

const nothing = (): void => undefined;

export const showcase = (): View =>
  kit.page(
    (sheet, area) => {
      const warmth = [4, 4, 5, 7, 9, 11, 12, 13, 13, 12, 10, 8, 7, 6, 6, 5, 4, 4];
      const rain = [0, 0, 0, 0, 0, 0, 10, 30, 60, 85, 70, 40, 20, 5, 0, 0, 0, 0];
      const weather = ["sun", "moon", "cloud-sun", "cloud", "fog", "rain", "snow", "thunder"] as const;
      const errands = ["Water the ferns", "Zażółć gęślą jaźń", "Καλημέρα κόσμε", "Купить хлеб", "Call Ana", "Post the parcel"];
      const { gap, control, headline, body, accentText, muted } = sheet.theme;
      const side = area.takeRight(250, 3 * gap);

      const head = area.takeTop(104, gap);
      kit.fitText(sheet, head.takeRight(130, gap), "13°", { fonts: kit.numeralFonts, across: "end", down: "centre" });
      kit.takeText(sheet, head, "A kit for e-paper", { font: headline, colour: accentText });
      const sentence = "Text wraps to the lines that it is given, and then it ends in an ellipsis, however long it goes on.";
      kit.takeText(sheet, head, sentence, { lines: 2, colour: muted });
      area
        .takeTop(48, gap)
        .columns(weather.length)
        .forEach((box, index) => kit.icon(sheet, box, weather[index]));

      const controls = area.takeBottom(control, 2 * gap);
      kit.button(sheet, controls.takeLeft(120, gap), { label: "Save", icon: "check", kind: "primary", onPress: nothing });
      kit.button(sheet, controls.takeLeft(120, 3 * gap), { label: "Cancel", onPress: nothing });
      kit.toggle(sheet, controls, { label: "Quiet", isOn: true, onChange: nothing });
      kit.chart(sheet, area, {
        line: { values: warmth, format: (degrees) => `${degrees}°` },
        bars: { values: rain, most: 100 },
        labels: warmth.map((_, hour) => `${hour + 6}:00`),
      });

      const top = side.takeTop(104, 2 * gap);
      kit.qrCode(sheet, top.takeLeft(104, gap), "https://example.com/inkwake", { quiet: 0 });
      kit.chart(sheet, top, { bars: { values: [3, 5, 4, 8, 6], format: String }, labels: [..."MTWTF"] });
      kit.pagedList(sheet, side, {
        items: errands,
        rowHeight: control,
        rules: true,
        row(part, box, errand, index) {
          kit.icon(part, box.takeLeft(sheet.theme.icon, gap), index === 0 ? "done" : "circle");
          kit.text(part, kit.middleLine(box, body), errand);
        },
      });
    },
    { note: "inkwake" },
  );
