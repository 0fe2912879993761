import assert from "node:assert/strict";
import { test } from "node:test";
import { whyNoXs } from "../../../tools/command/sdk/locate.js";
import { assertSleeps, device, half, monday, site } from "./site.js";

const mac = "02:00:00:1A:2B:3C";

/** A TRMNL server. `setup` and `display` are laid over its usual answers; `http` in either is the HTTP status, and `raw` the body. */
async function trmnl(context, screen = {}, options = {}) {
  const state = { key: "secret-1", setup: {}, display: {}, file: half("left") };
  const server = await site(context, ({ url, headers }, response) => {
    const json = ({ http = 200, raw, ...body }) =>
      response.writeHead(http, { "Content-Type": "application/json" }).end(raw ?? JSON.stringify(body));
    if (url === "/api/setup") {
      return json({ status: 200, api_key: state.key, friendly_id: "ABC123", image_url: "/logo", message: "", ...state.setup });
    }
    if (url === "/api/log") return response.writeHead(204).end();
    if (url !== "/api/display") return url === "/a" ? response.end(state.file) : response.writeHead(503, { "Retry-After": "700" }).end();
    if (headers["access-token"] !== state.key) return json({ status: 500, error: "Device not found", reset_firmware: true });
    json({ status: 0, image_url: `${server.url}/a`, filename: "first", refresh_rate: "1200", ...state.display });
  });
  return { state, server, sign: await device({ type: "trmnl", url: `${server.url}/`, ...screen }, options) };
}

for (const engine of ["node", "xs"]) {
  const skip = engine === "xs" && whyNoXs();
  test(`trmnl on ${engine}: sets up once, reports itself, and fetches only a new name`, { skip }, async (context) => {
    const { state, server, sign } = await trmnl(context, {}, { engine });
    assertSleeps(await sign.wake(), 1200);
    const [setup, display, picture] = server.requests.map(({ headers }) => headers);
    assert.deepEqual([sign.side(), server.take()], ["left", ["GET /api/setup", "GET /api/display", "GET /a"]]);
    const introduction = { "id": mac, "content-type": "application/json", "fw-version": "1.8.14", "model": "inkwake" };
    assert.deepEqual(setup, { ...setup, ...introduction });
    assert.deepEqual(display, {
      ...display,
      ...introduction,
      "access-token": "secret-1",
      "refresh-rate": "900",
      "battery-voltage": "3.95",
      "rssi": "-58",
      "width": "176",
      "height": "264",
      "update-source": "powercycle",
      "image-cached": "false",
    });
    assert.deepEqual([picture.id, picture["access-token"], picture["accept-encoding"]], [mac, "secret-1", "identity"]);

    const { outcome, busBytes } = await sign.wake();
    const { headers } = server.requests[0];
    assert.deepEqual([outcome, busBytes, headers["refresh-rate"], headers["update-source"]], ["unchanged", 0, "1200", "timer"]);
    assert.deepEqual(server.take(), ["GET /api/display"]);

    Object.assign(state, { file: half("right"), display: { filename: "second", image_url: "/a", status: undefined } });
    await sign.wake({ faults: ["power-loss"] });
    assert.deepEqual([sign.side(), server.take()], ["right", ["GET /api/display", "GET /a"]]);
  });
}

test("trmnl: refresh_rate is a number or a string, and bounded", async (context) => {
  const { state, sign } = await trmnl(context);
  for (const [rate, seconds] of [
    [300, 300],
    ["450", 450],
    [1, 60],
    [1e99, 86_400],
  ]) {
    state.display = { refresh_rate: rate };
    assertSleeps(await sign.wake(), seconds);
  }
  for (const [index, rate] of [0, -5, "soon", null, [300]].entries()) {
    state.display = { refresh_rate: rate };
    assertSleeps(await sign.wake({ at: monday + (index + 2) * 86_400_000 }), 1800);
  }
});

test("trmnl: a BMP is fetched whatever its name, and the key stays with its own server", async (context) => {
  const { state, server, sign } = await trmnl(context, { token: "secret-1" });
  const other = await site(context, (_, response) => response.end(state.file));
  state.display = { image_url: `${other.url}/display.bmp` };
  for (const side of ["left", "right"]) {
    state.file = half(side, "bmp");
    await sign.wake();
    assert.deepEqual([sign.side(), server.take()], [side, ["GET /api/display"]]);
  }
  assert.deepEqual([other.requests[0].headers.id, other.requests[0].headers["access-token"]], [undefined, undefined]);
});

test("trmnl: a server that forgets the device costs it neither its Wi-Fi nor its key", async (context) => {
  const { state, server, sign } = await trmnl(context);
  await sign.wake();
  server.take();
  Object.assign(state, { key: "secret-2", setup: { http: 404, status: 404, api_key: null } });
  assert.match((await sign.wake()).error, new RegExp(`does not know this device. Register it there as ${mac}`));
  state.key = "secret-1";
  state.display = { reset_firmware: true, update_firmware: true, firmware_url: `${server.url}/new.bin`, special_function: "add_wifi" };
  server.take();
  assert.deepEqual([(await sign.wake()).outcome, server.take()], ["unchanged", ["GET /api/display"]]);
  Object.assign(state, { key: "secret-2", setup: {} });
  assert.deepEqual([(await sign.wake()).outcome, server.take()], ["unchanged", ["GET /api/display", "GET /api/setup", "GET /api/display"]]);
  await sign.wake({ faults: ["power-loss"] });
  assert.deepEqual([sign.side(), server.take()], ["left", ["GET /api/display", "GET /a"]]);
  assert.doesNotMatch(sign.log.join(), /secret/);
});

test("trmnl: each error answer is named, and the picture stays", async (context) => {
  const { state, sign } = await trmnl(context);
  for (const [setup, pattern] of [
    [{ status: 404, api_key: null }, /does not know this device/],
    [{ api_key: "two\r\nlines" }, /no key that it can use/],
    [{ raw: "<html>" }, /did not answer as a TRMNL server/],
  ]) {
    state.setup = setup;
    assert.match((await sign.wake()).error, pattern);
  }
  state.setup = {};
  await sign.wake();
  for (const [display, pattern, seconds] of [
    [{ status: 202, refresh_rate: 5 }, /nothing for this device yet. Claim it there as ABC123/, 120],
    [{ http: 429, image_url: null, refresh_rate: 2000 }, /answered 429/, 2000],
    [{ http: 502, raw: "x".repeat(20_000) }, /answered 502/],
    [{ raw: '{"status": 0, "image_u' }, /did not answer as a TRMNL server/],
    [{ raw: " ".repeat(20_000) }, /more than the 8192 bytes/],
    [{ image_url: 5 }, /named no picture/],
    [{ status: 418 }, /named no picture/],
    [{ filename: "new", image_url: "file:///a" }, /address that the device cannot use/],
    [{ filename: "new", image_url: "/busy" }, /answered 503 when asked for the picture/, 700],
  ]) {
    state.display = display;
    const report = await sign.wake();
    assert.deepEqual([report.outcome, sign.side()], ["failed", "left"]);
    assert.match(report.error, pattern);
    if (seconds) assertSleeps(report, seconds);
  }
});

test("trmnl: a picture that fails is logged and tried again, and a clean-up leaves the glass alone", async (context) => {
  const { state, server, sign } = await trmnl(context);
  await sign.wake();
  Object.assign(state, { display: { filename: "new" }, file: half("right").subarray(0, 90) });
  const { error, at } = await sign.wake();
  const { method, url, headers, body } = server.requests.at(-1);
  const [entry] = JSON.parse(body).logs;
  assert.deepEqual([method, url, headers.id, headers["access-token"]], ["POST", "/api/log", mac, "secret-1"]);
  assert.deepEqual([entry.message, entry.level, entry.wifi_signal, entry.battery_voltage], [error, "error", -58, 3.95]);
  assert.ok(Math.abs(entry.created_at - Date.parse(at) / 1000) < 5);
  Object.assign(state, { display: { filename: "screen_wiper.png" }, file: half("right") });
  assert.deepEqual([(await sign.wake()).busBytes, sign.side()], [0, "left"]);
  state.display = { filename: "new", http: 429 };
  assert.deepEqual([(await sign.wake()).outcome, sign.side()], ["drawn", "right"]);
});
