// The module `setup/inkwake` of the headless engine: the drivers alone, on the parent process's virtual board.
import "mc/config";
import { panels } from "inkwake/drivers/panels/index";
import { boardOver } from "inkwake/sim/adapter/board";
import { setUpScreen } from "inkwake/sim/library/set-up";
import { openPipe } from "inkwake/sim/xs/pipe";

export default function setUp(done) {
  const channel = openPipe();
  const { io, clock, wiring } = boardOver(channel);
  const { panelId } = channel.port.ask("facts");
  const { example, rotation, isPaced } = JSON.parse(String.fromCharCode(...channel.port.ask("resource", "job")));
  // These apps never sleep, and the board takes one with no timer set for hung.
  const tick = () => clock.after(20, tick);
  tick();
  // The flash cards are written for the M5Paper's three buttons. Nobody presses these.
  class Button {}
  globalThis.device = { peripheral: { button: { A: Button, B: Button, C: Button } } };
  Object.assign(globalThis, { example, isPaced });
  setUpScreen({ panel: panels.find(({ id }) => id === panelId), io, clock, wiring }, () => {
    globalThis.screen.rotation = rotation;
    done();
  });
}
