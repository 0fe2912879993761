import { command, largeAcep } from "../controllers/acep.js";
import { sevenColours } from "../inks.js";

export default largeAcep({
  id: "gdey073d46",
  name: "Good Display GDEY073D46, Waveshare 7.3 inch (F), seven colours",
  width: 800,
  height: 480,
  inks: sevenColours,
  modes: { full: 40000 },
  recorded: true,
  codes: [0, 1, 2, 3, 4, 5, 6],
  // Figures from Waveshare's epd7in3f sample (MIT).
  setup: [
    [command.commandHeader, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18],
    [command.powerSetting, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a],
    [command.panelSetting, 0x5f, 0x69],
    [command.powerOffSequence, 0x00, 0x54, 0x00, 0x44],
    [command.boosterSoftStart1, 0x40, 0x1f, 0x1f, 0x2c],
    [command.boosterSoftStart, 0x6f, 0x1f, 0x1f, 0x22],
    [command.boosterSoftStart3, 0x6f, 0x1f, 0x1f, 0x22],
    [command.ipc, 0x00, 0x04],
    [command.pllControl, 0x3c],
    [command.temperatureSensorEnable, 0x00],
    [command.tconSetting, 0x02, 0x00],
    [command.vcomDcSetting, 0x1e],
    [command.vcomSource, 0x00],
    [command.agid, 0x00],
    [command.powerSaving, 0x2f],
    [command.cascadeSetting, 0x00],
    [command.forceTemperature, 0x00],
  ],
});
