import assert from "node:assert/strict";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { readConfig } from "../../../tools/server/config.js";
import { deviceLimit, Devices } from "../../../tools/server/devices.js";
import { startServer } from "../../../tools/server/server.js";
import { UsageError } from "../../../tools/common/usage.js";
import { inkwake, scratchFolder } from "../../support/cli.js";
import { assertSleeps, black, device, white } from "../net/site.js";
import { flat, pixelsOf, serve, svg } from "./rig.js";

const mac = "AA:BB:CC:00:00:01";
const files = { "a.svg": flat("#000") };
const guarded = {
  token: "page-token",
  screens: { door: { source: "a.svg", token: "door+token" }, hall: { source: "a.svg", panel: "gdew075t7" }, open: { source: "a.svg" } },
  devices: { "aa-bb-cc-00-00-01": { screen: "hall", name: "Hall sign", token: "device-token" } },
};
const bearer = (token) => ({ Authorization: `Bearer ${token}` });

const configFile = join(scratchFolder(), "config.json");
function read(content, host) {
  writeFileSync(configFile, content.constructor === Object ? JSON.stringify(content) : content);
  return readConfig(configFile, host);
}

test("a config reads the same however it was saved", () => {
  const plain = read({ screens: { tür: { panel: "gdew075t7", rotation: 90, source: "pages/tür.html" } } });
  const typed =
    '\ufeff// signs\r\n{ "screens": { "tür": { "panel": "gdew075t7", /* upright */ "rotation": 90,' +
    ' "source": "pages\\\\tür.html", }, }, }\r\n';
  for (const bytes of [Buffer.from(typed), Buffer.from(typed, "utf16le"), Buffer.from(typed, "utf16le").swap16()]) {
    assert.deepEqual(read(bytes), plain);
  }
  const mixed = read({ screens: { ["tür".normalize("NFD")]: { source: "a.png" } }, devices: { [mac]: { screen: "tür" } } });
  assert.deepEqual([mixed.screens[0].name, mixed.devices[0].screen], ["tür", "tür"]);
  assert.deepEqual(
    [plain.host, plain.screens[0].size, plain.screens[0].source],
    ["127.0.0.1", { width: 480, height: 800 }, join(configFile, "../pages/tür.html")],
  );
});

test("a wrong config is named, with the nearest right value", () => {
  const door = (screen, more) => ({ screens: { door: { source: "a.png", ...screen } }, ...more });
  for (const [config, pattern] of [
    [door({ panel: "gdew075t" }), /screens.door.panel.*Did you mean "gdew075t7"/],
    [door({ rotaton: 90 }), /screens.door.rotaton.*Did you mean "rotation"/],
    [door({ rotation: 80 }), /Did you mean 90/],
    [door({ dither: "floyd" }), /Did you mean "floyd-steinberg"/],
    [door({ source: undefined }), /screens.door.source" is missing/],
    [door({ source: "ftp://me:secret@host/a" }), /begins with http/],
    [door({ every: "soon" }), /screens.door.every/],
    [door({ panel: "acep-565", grey: true }), /no grey mode/],
    [door({ token: "a secret" }), /no spaces/],
    [door({}, { devices: { [mac]: { screen: "dor" } } }), /Did you mean "door"/],
    [door({}, { devices: { [mac]: { screen: "door" }, aabbcc000001: { screen: "door" } } }), /listed twice/],
    [door({}, { host: "0.0.0.0" }), /needs tokens. Add "token" for the status page, "screens.door.token"/],
    [door({ token: "secret" }, { publicUrl: "https://signs.example.org" }), /Add "token" for the status page;/],
    [{ screen: {} }, /Did you mean "screens"/],
    [{}, /at least one screen/],
    [{ screens: { "a/b": { source: "a.png" } } }, /no slash/],
  ])
    assert.throws(
      () => read(config),
      (error) => (assert.match(error.message, pattern), error instanceof UsageError && !/secret/.test(error.message)),
    );
  assert.throws(() => read(guarded, "::"), /Add "screens.open.token";/);
  assert.equal(read(door({ token: "a" }, { token: "b" }), "0.0.0.0").host, "0.0.0.0");
});

test("the command exits with 2 at a wrong config, and a taken port is explained", async (context) => {
  writeFileSync(configFile, "{ screens }");
  const { status, stderr } = await inkwake(["serve", "--config", configFile]);
  assert.deepEqual([status, stderr], [2, `inkwake: ${configFile}: Line 1: expected a key in double quotes.\n`]);
  const { folder, server } = await serve(context, guarded);
  await assert.rejects(
    startServer({ config: join(folder, "config.json"), port: Number(new URL(server.url).port) }),
    /another program has that port/,
  );
});

test("each token opens its own screen and no other", async (context) => {
  const rig = await serve(context, guarded, files);
  const statuses = (headers, query = "") =>
    Promise.all(
      ["/screens/door", "/screens/hall", "/screens/open", "/"].map(async (path) => (await rig.get(path + query, headers)).status),
    );
  assert.deepEqual(await statuses({ ID: mac }), [401, 401, 200, 401]);
  assert.deepEqual(await statuses(bearer("door+toke")), [401, 401, 200, 401]);
  assert.deepEqual(await statuses(bearer("door+token")), [200, 401, 200, 401]);
  assert.deepEqual(await statuses({}, "?token=door+token"), [200, 401, 200, 401]);
  assert.deepEqual(await statuses({ "Access-Token": "device-token" }), [401, 200, 200, 401]);
  assert.deepEqual(await statuses({ Authorization: `Basic ${btoa("anyone:page-token")}` }), [200, 200, 200, 200]);
  const { headers } = await rig.get("/screens/door", bearer("door+token"));
  assert.deepEqual([headers.get("cache-control"), headers.get("vary")], ["max-age=1800", "Authorization, Access-Token"]);
  assert.doesNotMatch(await rig.page(bearer("page-token")), /[-+]token/);
  assert.equal(await (await rig.get("/screens/dor")).text(), 'There is no such screen. Did you mean "open"?\n');
  for (const path of ["/config.json", "/screens/..%2Fconfig.json", "/screens/%", "/screens/constructor"]) {
    assert.equal((await rig.get(path)).status, 404);
  }
});

test("what has no token is served only directly, to loopback's own names, and the open page hides guarded frames", async (context) => {
  const rig = await serve(context, { ...guarded, token: undefined }, files);
  for (const path of ["/", "/screens/open"]) {
    const [response] = await once(get(rig.server.url + path, { headers: { Host: "signs.example.org" } }), "response");
    assert.equal(response.resume().statusCode, 401);
    assert.equal((await rig.get(path, { "X-Forwarded-For": "192.0.2.1" })).status, 401);
  }
  assert.equal((await rig.page()).match(/<img /g).length, 1);
});

test("stock TRMNL firmware is set up, shown its frame on the native glass, and heard", async (context) => {
  const screens = { small: { source: "a.svg" }, door: { panel: "gdew075t7", rotation: 90, source: "a.svg", every: "10m" } };
  const rig = await serve(context, { screens }, { "a.svg": svg('<rect width="10" height="10"/>', 480, 800) });
  const setup = await (await rig.get("/api/setup", { ID: mac })).json();
  assert.equal(setup.status, 200);
  assert.equal((await fetch(setup.image_url)).headers.get("content-type"), "image/png");
  const headers = {
    "ID": mac,
    "Access-Token": setup.api_key,
    "Width": 800,
    "Height": 480,
    "Battery-Voltage": "3.91",
    "RSSI": "-67",
    "FW-Version": "1.8.14",
  };
  const display = async (more) => (await rig.get("/api/display", { ...headers, ...more })).json();
  const first = await display();
  assert.deepEqual([first.status, first.refresh_rate, first.reset_firmware, first.filename.length], [0, 600, false, 30]);
  const { width, height, depth, at } = pixelsOf(await (await fetch(first.image_url)).arrayBuffer());
  assert.deepEqual([width, height, depth, at(799, 0), at(790, 9), at(789, 9), at(0, 0)], [800, 480, 1, 0, 0, 0xffffff, 0xffffff]);
  assert.equal(pixelsOf(await (await fetch((await display({ Width: 480, Height: 800 })).image_url)).arrayBuffer()).width, 480);
  assert.equal((await display()).filename, first.filename);
  rig.write("a.svg", flat("#000"));
  assert.notEqual((await display()).filename, first.filename);
  for (const body of ["{", "x".repeat(100_000), '{"logs":[{"message":"Wi-Fi was slow"}]}']) {
    assert.equal((await rig.get("/api/log", headers, { method: "POST", body })).status, 204);
  }
  assert.match(await rig.page(), /firmware 1.8.14.*Wi-Fi was slow.*3.91 V.*-67 dBm/s);
});

test("the device's own trmnl screen draws from this server, upright, with a key from the address", async (context) => {
  for (const rotation of [90, 180]) {
    const size = rotation === 90 ? [264, 176] : [176, 264];
    const screens = { door: { source: "a.svg", rotation, every: "10m", token: "door-token" } };
    const rig = await serve(context, { screens }, { "a.svg": svg('<rect width="10" height="10"/>', ...size) });
    const sign = await device({ type: "trmnl", url: `${rig.server.url}/key/door-token` }, { settings: { rotation } });
    assertSleeps(await sign.wake(), 600);
    const at = sign.glass();
    assert.deepEqual([at(0, 0), at(9, 9), at(10, 10), at(size[0] - 1, size[1] - 1)], [black, black, white, white]);
    const { outcome, requests, busBytes } = await sign.wake();
    assert.deepEqual([outcome, requests, busBytes], ["unchanged", 1, 0]);
    assert.match(await rig.page(), /02:00:00:1A:2B:3C.*3.95 V.*-58 dBm/s);
  }
});

test("a MAC address alone earns no token, and no answer makes a device erase itself", async (context) => {
  const rig = await serve(context, guarded, files);
  const ask = async (path, headers) => (await rig.get(path, { ID: mac, ...headers })).json();
  assert.deepEqual([(await ask("/api/setup")).status, (await ask("/api/setup")).api_key], [404, null]);
  assert.equal((await ask("/api/display", { "Access-Token": "door+token" })).status, 202);
  assert.equal((await ask("/key/device-token/api/setup")).api_key, "device-token");
  assert.equal((await ask("/api/display", { "Access-Token": "device-token" })).status, 0);
  assert.equal((await rig.get("/api/frames/0.png")).status, 404);
  const broken = await serve(context, { screens: { door: { source: "absent.png" } } });
  assert.equal((await (await broken.get("/api/display", { ID: mac })).json()).status, 202);
});

test("visits survive a restart and a damaged list, and a silent device is flagged", async (context) => {
  const rig = await serve(context, { screens: { door: { source: "a.svg", every: "1h" } }, devices: { spare: { screen: "door" } } }, files);
  await rig.get("/screens/door", { "ID": mac.toLowerCase(), "Battery-Voltage": "3.3", "RSSI": "loud" });
  await rig.restart();
  rig.time += 2 * 3_600_000;
  assert.match(await rig.page(), /AA:BB:CC:00:00:01.*2 h ago.*3.30 V.*Low.*spare.*never/s);
  assert.doesNotMatch(await rig.page(), /Overdue|dBm/);
  rig.time += 6 * 60_000;
  assert.match(await rig.page(), /1 overdue/);
  rig.write("state/devices.json", "[{");
  await rig.restart();
  assert.match(await rig.page(), /1 device</);
});

test("the device list is bounded, and keeps those that the config lists", () => {
  const config = { devices: [{ id: "listed" }], stateFolder: scratchFolder() };
  const devices = new Devices({ config, now: () => 0, log: assert.fail });
  for (const id of ["listed", "oldest", ...Array(deviceLimit - 1).keys()]) {
    devices.record(String(id), "door", { "fw-version": "x".repeat(999) });
  }
  devices.flush();
  const { visits } = new Devices({ config });
  assert.deepEqual([visits.length, visits[0].id, visits[1].id, visits[0].firmware.length], [deviceLimit, "listed", "0", 24]);
});
