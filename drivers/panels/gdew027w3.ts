import { command, il91874, setup27, withVcomHeader } from "../controllers/il91874.js";
import { greyTables, partialTables } from "../controllers/uc81xx/waveforms.js";
import { blackWhite } from "../inks.js";

export default il91874({
  id: "gdew027w3",
  name: "Good Display GDEW027W3 and GDEW027W3-T, Waveshare 2.7 inch (first version)",
  width: 176,
  height: 264,
  inks: blackWhite,
  modes: { full: 2000, partial: 400, grey: 2500 },
  touch: true,
  recorded: true,
  // Figures from Waveshare's epd2in7 sample (MIT).
  setup: [...setup27, [command.powerOptimization, 0xa0, 0xa5], [command.powerOptimization, 0xa1, 0x00]],
  waveforms: {
    full: {
      tables: withVcomHeader({
        20: [0x00, 0x08, 0, 0, 0, 2, 0x60, 0x28, 0x28, 0, 0, 1, 0x00, 0x14, 0, 0, 0, 1, 0x00, 0x12, 0x12, 0, 0, 1],
        21: [0x40, 0x08, 0, 0, 0, 2, 0x90, 0x28, 0x28, 0, 0, 1, 0x40, 0x14, 0, 0, 0, 1, 0xa0, 0x12, 0x12, 0, 0, 1],
        22: [0x40, 0x08, 0, 0, 0, 2, 0x90, 0x28, 0x28, 0, 0, 1, 0x40, 0x14, 0, 0, 0, 1, 0xa0, 0x12, 0x12, 0, 0, 1],
        23: [0x80, 0x08, 0, 0, 0, 2, 0x90, 0x28, 0x28, 0, 0, 1, 0x80, 0x14, 0, 0, 0, 1, 0x50, 0x12, 0x12, 0, 0, 1],
        24: [0x80, 0x08, 0, 0, 0, 2, 0x90, 0x28, 0x28, 0, 0, 1, 0x80, 0x14, 0, 0, 0, 1, 0x50, 0x12, 0x12, 0, 0, 1],
      }),
    },
    partial: { tables: withVcomHeader(partialTables) },
    grey: { settings: [[command.pllControl, 0x90]], tables: withVcomHeader(greyTables) },
  },
});
