// Firmware that only runs into failures, and logs the code of each.
import { codeOf } from "../../../base/errors.js";
import { createHttp, expectOk } from "../../../content/net/client.js";
import type { Board } from "../../../drivers/board.js";
import panel from "../../../drivers/panels/gdew027w3.js";
import Ft6x36 from "../../../drivers/touch/ft6x36.js";

export async function provoke({ radio, network, clock, io, wiring, power, log }: Board, extraRoot: string): Promise<void> {
  const attempt = async (name: string, work: () => unknown): Promise<void> => {
    try {
      await work();
      log(`${name}: none`);
    } catch (error) {
      log(`${name}: ${codeOf(error)}`);
    }
  };
  const http = createHttp({ network, clock, now: () => Date.UTC(2027, 0, 4), extraRoot });
  const get = async (url: string): Promise<string> => expectOk(await http.request({ url }), "a page").text(100);

  await attempt("time without Wi-Fi", () => network.time());
  await attempt("name without Wi-Fi", () => get("http://plain.test/"));
  await attempt("absent network", () => radio.join({ ssid: "away" }));
  await attempt("wrong password", () => radio.join({ ssid: "home", password: "a wrong one" }));
  await attempt("right password", () => radio.join({ ssid: "home", password: "the right one" }));
  for (const url of [
    "https://good.test/",
    "ftp://plain.test/",
    "http://closed.test/",
    "http://plain.test/missing",
    "http://plain.test/cut",
    "https://plain.test/",
    "https://expired.test/",
    "https://misnamed.test/",
    "https://stranger.test/",
  ]) {
    await attempt(url, () => get(url));
  }
  radio.off();

  const { data = 0, clock: line = 0 } = wiring.touch ?? {};
  await attempt("touch", () => new Ft6x36({ sensor: { io: io.I2C, data, clock: line }, delay: (ms) => clock.block(ms) }));
  const controller = panel.open({ io, clock, pins: wiring.panel });
  const window = { x: 0, y: 0, width: panel.width, height: panel.height };
  await attempt("panel", () => controller.refresh({ mode: "full", window, next: { read: () => undefined } }));
  power.deepSleep({ ms: 1000, wakeOnTouch: false, wakeOnButton: false });
}
