import { frozen } from "../../base/frozen.js";
import type { ScreenType } from "../screen.js";
import agenda from "./agenda/screen.js";
import badge from "./badge/screen.js";
import bringUp from "./bring-up/screen.js";
import cale from "./cale/screen.js";
import clock from "./clock/screen.js";
import keypad from "./keypad/screen.js";
import message from "./message/screen.js";
import picture from "./picture/screen.js";
import sketch from "./sketch/screen.js";
import slideshow from "./slideshow/screen.js";
import tasks from "./tasks/screen.js";
import trmnl from "./trmnl/screen.js";
import weather from "./weather/screen.js";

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
