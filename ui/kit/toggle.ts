import type { Box } from "./box.js";
import { pressArea } from "./pressable.js";
import { shape } from "./shapes.js";
import { region, type Sheet } from "./sheet.js";
import { middleLine, text } from "./text.js";

export interface ToggleOptions {
  label?: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

/** Adds a switch at the right of `box` and its label at the left. A press anywhere in the box flips it. */
export function toggle(sheet: Sheet, box: Box, { label = "", isOn, onChange }: ToggleOptions): Box {
  const { ink, paper, control, gap, line, body } = sheet.theme;
  pressArea(sheet, box, () => {
    isOn = !isOn;
    redraw();
    onChange(isOn);
  });
  const rest = box.inset(0);
  const height = Math.min(box.height, Math.round(control * 0.65)) & ~1;
  const width = Math.round(height * 1.8);
  const redraw = region(sheet, rest.takeRight(width, gap).place(width, height), (part, track) => {
    const knob = track.place(height, height, isOn ? "end" : "start").inset(line + 2);
    shape(part, track, { fill: isOn ? ink : paper, outline: ink, radius: height / 2 });
    shape(part, knob, { fill: isOn ? paper : ink, radius: height / 2 });
  });
  text(sheet, middleLine(rest, body), label);
  return box;
}
