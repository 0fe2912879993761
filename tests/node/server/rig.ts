import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import sharp from "sharp";
import { findChromium } from "../../../tools/server/chromium.js";
import { startServer } from "../../../tools/server/server.js";
import { scratchFolder } from "../../support/cli.js";

export const whyNoChromium = findChromium() ? undefined : "Chromium is not installed.";

export const svg = (inside, width = 176, height = 264) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${inside}</svg>`;
export const flat = (colour, width, height) => svg(`<rect width="100%" height="100%" fill="${colour}"/>`, width, height);
export const raster = (text, format = "png") => sharp(Buffer.from(text)).toFormat(format).toBuffer();

/** Reads a frame with a decoder that is not ours. */
export function pixelsOf(bytes) {
  const { width, height, data, depth, colorType, interlace } = PNG.sync.read(Buffer.from(bytes));
  const at = (x, y) => data.readUIntBE((y * width + x) * 4, 3);
  const colours = () => new Set(Array.from({ length: width * height }, (_, index) => at(index, 0)));
  return { width, height, depth, colorType, interlace, at, colours };
}

const parent = scratchFolder();
let folders = 0;

/** A server on a folder of its own, with a clock that the test moves and timers that it fires. It stops with the test. */
export async function serve(context, config, files = {}) {
  const folder = join(parent, String(folders++), "site");
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries({ "config.json": JSON.stringify(config), ...files })) write(name, content);
  const timers = new Set();
  const after = (ms, callback) => {
    const timer = { ms, callback };
    timers.add(timer);
    return () => timers.delete(timer);
  };
  const rig = {
    folder,
    write,
    log: [],
    time: Date.UTC(2027, 0, 4, 8),
    /** Fires the timers that were set for `ms`. */
    expire(ms) {
      for (const timer of [...timers]) if (timer.ms === ms && timers.delete(timer)) timer.callback();
    },
    async restart() {
      await rig.server?.close();
      const log = (line) => rig.log.push(line);
      rig.server = await startServer({
        config: join(folder, "config.json"),
        port: 0,
        stateFolder: join(folder, "state"),
        log,
        now: () => rig.time,
        after,
      });
    },
    get: (path, headers = {}, more = {}) => fetch(rig.server.url + path, { headers, ...more }),
    page: async (headers) => (await rig.get("/", headers)).text(),
    async frame(name = "door") {
      const response = await rig.get(`/screens/${name}`);
      if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
      return { etag: response.headers.get("etag"), ...pixelsOf(await response.arrayBuffer()) };
    },
  };
  await rig.restart();
  context.after(() => rig.server.close());
  return rig;
}

/** A source on loopback. Set `answer` to change what it does. */
export async function origin(context, answer) {
  const site = { answer, requests: [], connections: 0 };
  const server = createServer((request, response) => (site.requests.push(request), site.answer(request, response)));
  await once(server.on("connection", () => site.connections++).listen(0, "127.0.0.1"), "listening");
  context.after(() => server.close().closeAllConnections());
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}` });
}
