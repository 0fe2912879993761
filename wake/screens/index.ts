import { frozen } from "../../base/frozen.js";
import type { ScreenType } from "../screen.js";
import clock from "./clock.js";
import picture from "./picture.js";
import slideshow from "./slideshow.js";

export const screenTypes: readonly ScreenType[] = frozen([
  picture,
  slideshow,
  clock,
]);
