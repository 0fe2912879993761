// The drivers alone on the virtual board. The SDK's own ESP32 set-up makes the screen and feeds it touches, as on the chip.
import panel from "inkwake/drivers/panels/chosen";
import setUpDevice from "inkwake/sim/library/device-setup";
import config from "mc/config";
import type { Wiring } from "../../drivers/hardware.js";
import type { Host } from "../../library/options.js";
import { boardOver } from "../adapter/board.js";
import { Machine } from "../machine.js";
import { Desk } from "../mcsim/desk.js";

const globalScreen = (): { context: object } => (globalThis as unknown as { screen: { context: object } }).screen;

/** Puts the panel in the place of the simulator's own screen. */
export function setUpScreen(host: Host, done: () => void): void {
  Object.assign(globalThis, { inkwakeHost: host });
  Object.defineProperty(globalThis, "screen", { value: undefined, writable: true, configurable: true });
  setUpDevice(done);
}

/** The simulator sends clicks to `screen.context`. They must go to the touch model, and not straight to Piu. */
function divertClicks(screen: object, clicks: object): void {
  const context = { ...clicks, onDisplayReady: () => undefined };
  const inherited = Object.getPrototypeOf(screen) as object;
  Object.defineProperty(screen, "context", { get: () => context, set: (view) => void Reflect.set(inherited, "context", view, screen) });
}

export function setUpOnDesk(done: () => void): void {
  const window = globalScreen();
  const machine = new Machine({ panelId: panel.id, boardId: "virtual", wiring: config.wiring as Wiring, spareBytes: 0, at: Date.now() });
  const unused = (): never => {
    throw new Error("The drivers use no network.");
  };
  const conditions = {
    faults: [],
    accessPoints: [],
    internet: { connect: unused, listen: unused },
    resource: () => undefined,
    strokes: [],
  };
  new Desk(machine, conditions, (channel) => {
    const { io, clock, wiring } = boardOver(channel);
    setUpScreen({ panel, io, clock, wiring }, () => {
      divertClicks(globalScreen(), window.context);
      done();
    });
  }).switchOn();
}
