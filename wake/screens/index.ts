import { frozen } from "../../base/frozen.js";
import type { ScreenType } from "../screen.js";
import agenda from "./agenda.js";
import badge from "./badge.js";
import bringUp from "./bring-up.js";
import cale from "./cale.js";
import clock from "./clock.js";
import keypad from "./keypad.js";
import message from "./message.js";
import picture from "./picture.js";
import sketch from "./sketch.js";
import slideshow from "./slideshow.js";
import tasks from "./tasks.js";
import trmnl from "./trmnl.js";
import weather from "./weather.js";

export const screenTypes: readonly ScreenType[] = frozen([
  picture,
  slideshow,
  cale,
  trmnl,
  weather,
  agenda,
  tasks,
  badge,
  clock,
  message,
  keypad,
  sketch,
  bringUp,
]);
