import { frozen } from "../../base/frozen.js";
import type { ScreenType } from "../screen.js";
import cale from "./cale.js";
import clock from "./clock.js";
import picture from "./picture.js";
import slideshow from "./slideshow.js";
import trmnl from "./trmnl.js";

export const screenTypes: readonly ScreenType[] = frozen([
  picture,
  slideshow,
  cale,
  trmnl,
  clock,
]);
