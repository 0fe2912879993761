import panel from "inkwake/drivers/panels/chosen";
import config from "mc/config";
import Resource from "Resource";
import Timer from "timer";
import type { Clock } from "../../base/clock.js";
import { frozen } from "../../base/frozen.js";
import type { Board } from "../../drivers/board.js";
import { openNetwork } from "../../drivers/esp32/net/network.js";
import type { Wiring } from "../../drivers/hardware.js";
import { members } from "../../wake/settings/fields.js";
import { parseJsonFile } from "../../wake/settings/json.js";
import { saveSettingsJson } from "../../wake/settings/stored.js";
import { boardOver } from "../adapter/board.js";
import { accessPointsFor, withSomeWifi } from "../conditions.js";
import { Machine } from "../machine.js";
import { Desk } from "./desk.js";

const realClock: Clock = frozen({
  now: () => Date.now(),
  after(ms, callback) {
    let timer: Timer | undefined = Timer.set(() => {
      timer = undefined;
      callback();
    }, ms);
    return () => {
      if (timer) Timer.clear(timer);
      timer = undefined;
    };
  },
  block: (ms) => Timer.delay(ms),
});

/** A fixed offset is all that XS knows of this computer's zone. Etc zones count westward. */
function localZone(): string {
  const hours = new Date().getTimezoneOffset() / 60;
  return Number.isInteger(hours) ? `Etc/GMT${hours < 0 ? "" : "+"}${hours}` : "UTC";
}

/** The virtual board in the Moddable simulator. With no settings built in, it shows the clock. */
export function runOnDesk(boot: (board: Board) => void): void {
  const machine = new Machine({
    panelId: panel.id,
    boardId: "virtual",
    wiring: config.wiring as Wiring,
    spareBytes: config.spareBytes as number,
    at: Date.now(),
    seed: Date.now() >>> 0,
  });
  const builtIn = Resource.exists("settings.json") ? new Uint8Array(new Resource("settings.json")) : undefined;
  const clockOnly = { zone: localZone(), schedule: { every: "1m" }, touch: { enabled: true }, screens: [{ type: "clock" }] };
  const settings = withSomeWifi(builtIn ? members(parseJsonFile(builtIn), "") : clockOnly);
  saveSettingsJson(machine.flash, builtIn, settings);
  new Desk(
    machine,
    {
      faults: [],
      accessPoints: accessPointsFor(settings.wifi),
      internet: openNetwork({ clock: realClock, random: (count) => machine.random(count) }),
      resource: () => undefined,
      strokes: [],
      onLog: (line) => trace(`${line}\n`),
    },
    (channel) => boot(boardOver(channel)),
  ).switchOn();
}
