// Loopback servers, and a virtual device to visit them.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { text } from "node:stream/consumers";
import { PNG } from "pngjs";
import { glassOf } from "../../../tools/command/simulator/simulation.js";
import { simulate } from "../../support/simulate.js";

export const [black, white] = [0, 0xffffff];
export const monday = Date.UTC(2027, 0, 4, 8);

/** Set `answer` to change what it does. With `tls`, it speaks HTTPS. */
export async function site(context, answer, tls) {
  const state = { answer, requests: [], take: () => state.requests.splice(0).map(({ method, url }) => `${method} ${url}`) };
  const handle = async (request, response) => {
    const { method, url, headers } = request;
    const seen = { method, url, headers, body: await text(request) };
    state.requests.push(seen);
    state.answer(seen, response);
  };
  const server = tls ? createSecureServer(tls, handle) : createServer(handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.after(() => server.close().closeAllConnections());
  const { port } = server.address();
  return Object.assign(state, { server, port, url: `http${tls ? "s" : ""}://127.0.0.1:${port}` });
}

/** A PNG or BMP of the default panel's size, whose left or right half is black. */
export function half(side, format = "png") {
  const [width, height] = [176, 264];
  if (format === "png") {
    const png = new PNG({ width, height });
    png.data.fill(255);
    for (let y = 0; y < height; y++) {
      const start = y * width + (side === "left" ? 0 : width / 2);
      png.data.fill(Buffer.from([0, 0, 0, 255]), start * 4, (start + width / 2) * 4);
    }
    return PNG.sync.write(png, { colorType: 0, filterType: 0 });
  }
  const bmp = Buffer.alloc(62 + 24 * height, 255).fill(0, 0, 58);
  bmp.write("BM");
  for (const [at, value] of [
    [2, bmp.length],
    [10, 62],
    [14, 40],
    [18, width],
    [22, height],
    [26, 0x10001],
  ])
    bmp.writeUInt32LE(value, at);
  for (let start = 62 + (side === "left" ? 0 : 11); start < bmp.length; start += 24) bmp.fill(0, start, start + 11);
  return bmp;
}

/** A virtual device with these screens. Every wake is held to having no violation. */
export async function device(screens, { settings, ...options } = {}) {
  const log = [];
  const all = { screens: [screens].flat(), touch: { enabled: false }, ...settings };
  const board = await simulate({ at: monday, settings: all, onLog: (line) => log.push(line), ...options });
  const self = {
    board,
    log,
    async wake(overrides) {
      const report = await board.wake(overrides);
      assert.deepEqual(report.violations, []);
      return report;
    },
    glass() {
      const { width, rgb } = glassOf(board, all.rotation);
      return (x, y) => Buffer.from(rgb.buffer, rgb.byteOffset).readUIntBE((y * width + x) * 3, 3);
    },
    /** Which half of the glass is black. */
    side() {
      const at = self.glass();
      return { [[black, white]]: "left", [[white, black]]: "right" }[[at(10, 100), at(165, 100)]];
    },
  };
  return self;
}

/** Sleep begins only when the wake ends, and the firmware learns its clock from whole seconds. */
export function assertSleeps({ sleepSeconds }, seconds) {
  assert.ok(Math.abs(sleepSeconds - seconds) <= 15 + seconds / 1000, `slept ${sleepSeconds} s, not ${seconds}`);
}
