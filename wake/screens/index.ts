import { frozen } from "../../base/frozen.js";
import type { ScreenType } from "../screen.js";
import bringUp from "./bring-up.js";
import cale from "./cale.js";
import clock from "./clock.js";
import keypad from "./keypad.js";
import message from "./message.js";
import picture from "./picture.js";
import sketch from "./sketch.js";
import slideshow from "./slideshow.js";
import trmnl from "./trmnl.js";

export const screenTypes: readonly ScreenType[] = frozen([
  picture,
  slideshow,
  cale,
  trmnl,
  clock,
  message,
  keypad,
  sketch,
  bringUp,
]);
