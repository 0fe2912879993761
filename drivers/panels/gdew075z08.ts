import { setup75, uc8179 } from "../controllers/uc8179.js";
import { blackWhiteRed } from "../inks.js";

export default uc8179({
  id: "gdew075z08",
  name: "Good Display GDEW075Z08, Waveshare 7.5 inch (B) V2",
  width: 800,
  height: 480,
  inks: blackWhiteRed,
  modes: { full: 18000 },
  recorded: true,
  setup: setup75,
  polarity: { black: 0, colour: 1 },
});
