import assert from "node:assert/strict";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { readPng } from "../../../tools/common/png.js";
import { whyNoXs } from "../../../tools/command/sdk/locate.js";
import { runSim } from "../../../tools/command/simulator/run.js";
import { glassOf } from "../../../tools/command/simulator/simulation.js";
import { saveSettingsJson } from "../../../wake/settings/stored.js";
import { scratchFolder } from "../../support/cli.js";
import { assertAffordable, engines } from "../../support/glass.js";
import { half, site } from "../net/site.js";
import { bench, finger, home, scan } from "./rig.js";

const wifi = [{ ssid: home.ssid, password: home.password }];
const slides = { wifi, screens: [{ type: "slideshow", pictures: ["left.png"] }] };
const resources = () => half("left");
const isLeftBlack = (board) => glassOf(board).rgb[3 * (176 * 100 + 2)] === 0;

for (const [engine, options] of engines) {
  test(`${engine}: a new board is set up from its page, and then shows the picture`, options, async (context) => {
    const server = await site(context, (_, response) => response.end(half("left")));
    const device = await bench({ engine });
    const portal = await device.open(context);
    const { ssid, password } = portal.boot.radio.hosted;
    assert.match(password, /^[a-z2-9]{10}$/);
    if (engine === "xs") assert.equal(scan(device.board), `WIFI:T:WPA;S:${ssid};P:${password};;`);
    assert.match(await (await fetch(portal.url)).text(), /<h1>Set up this display/);
    const { networks, settings } = await portal.get("/settings");
    assert.deepEqual([networks, settings], [["home"], {}]);

    const wanted = { wifi, zone: "Europe/Berlin", screens: [{ type: "picture", url: server.url, token: "hunter2-token" }] };
    const refused = await portal.post("/settings", { ...wanted, zone: "Berlin" });
    assert.deepEqual([refused.status, device.stored()], [400, undefined]);
    assert.match((await refused.json()).error, /"zone": .* Did you mean "Europe\/Berlin"/);
    assert.equal((await portal.post("/settings", wanted)).status, 200);
    assert.doesNotMatch(device.log.join(), new RegExp(`hunter2|${password}`));
    const report = await portal.finish();
    assert.deepEqual([report.outcome, report.sleepSeconds, device.stored()], ["drawn", 1, wanted]);
    if (engine === "xs") assertAffordable(report);
    assert.equal(scan(device.board), undefined);

    assert.equal((await device.wake()).outcome, "drawn");
    assert.ok(isLeftBlack(device.board));
    assert.equal(server.requests[0].headers.authorization, "Bearer hunter2-token");
  });

  test(`${engine}: unused, it closes after ten minutes, and only a long press opens it again`, options, async (context) => {
    const device = await bench({ engine });
    const portal = await device.open(context);
    const first = portal.boot.radio.hosted.password;
    const { radioMs } = await portal.finish();
    assert.ok(radioMs >= 600_000 && radioMs < 605_000, `${radioMs} ms`);
    assert.equal(scan(device.board), undefined);
    for (const wakeBy of [undefined, finger(80), finger(2000), undefined]) {
      const report = await device.wake({ wakeBy });
      assert.deepEqual([report.outcome, report.radioMs, report.refresh], ["idle", 0, "none"]);
    }
    assert.notEqual((await device.open(context, { wakeBy: finger(3500) })).boot.radio.hosted.password, first);
  });
}

test("a long press at start opens it, by finger or button, and the screens come back unchanged", async () => {
  for (const [board, press] of [
    ["tinypico", finger],
    ["lilygo-t5", (holdMs) => ({ points: [], holdMs })],
  ]) {
    const device = await bench({ board, settings: slides, resources });
    assert.equal((await device.wake({ wakeBy: press(3600) })).wasOpen, true, "at power-up");
    assert.equal((await device.wake()).wasOpen, false);
    assert.ok(isLeftBlack(device.board));
    assert.equal((await device.wake({ wakeBy: press(2500) })).wasOpen, false);
    assert.equal((await device.wake({ wakeBy: press(3600) })).wasOpen, true, "from sleep");
    assert.deepEqual(device.stored(), slides);
  }
});

test("held from power-up, it opens before any screen does, so one that hangs cannot keep the owner out", async () => {
  const hanging = { type: "hang", samples: [], configure: () => ({ type: "hang", needsPiu: false, open: () => new Promise(() => {}) }) };
  const device = await bench({ settings: { screens: [{ type: "hang" }] }, parts: { screens: [hanging] } });
  assert.match((await device.wake()).error, /watchdog/);
  device.board.machine.losePower();
  assert.equal((await device.wake({ wakeBy: finger(3600) })).wasOpen, true);
});

test("a drag, a press on a timed wake and a press on a locked board do not open it", async () => {
  const device = await bench({ settings: slides, resources });
  await device.wake();
  const drag = { points: Array.from({ length: 120 }, (_, step) => ({ x: 20, y: 20 + step })) };
  assert.equal((await device.wake({ wakeBy: drag })).wasOpen, false);
  device.board.machine.touch.press(0, 50, 50);
  assert.equal((await device.wake()).wasOpen, false);

  const locked = await bench({ settings: { ...slides, lockSetUp: true }, resources });
  await locked.wake();
  assert.equal((await locked.wake({ wakeBy: finger(4000) })).wasOpen, false);
  assert.equal((await locked.wake({ faults: ["power-loss"], wakeBy: finger(4000) })).wasOpen, true);
});

test("with no touch, and no button or only BOOT, which a board may lack, the third of three quick starts opens it", async () => {
  for (const [board, isOpened] of [
    ["tinypico", true],
    ["waveshare-esp32", true],
    ["lilygo-t5", false],
  ]) {
    const device = await bench({ board, settings: { ...slides, touch: { enabled: false } }, resources });
    const start = async (lastsMs) => {
      const waking = device.wake({ faults: ["power-loss"] });
      const { boot } = device.board;
      if (lastsMs) boot.timeline.after(lastsMs, () => boot.stop());
      return (await waking).wasOpen;
    };
    assert.deepEqual([await start(1000), await start(), await start(), await start()], [false, false, false, false], board);
    assert.deepEqual([await start(1000), await start(1000), await start()], [false, false, isOpened], board);
  }
});

test("stored settings that cannot be used open it once, with the reason and without their secrets", async (context) => {
  for (const [broken, reason] of [
    [{ ...slides, rotaton: 90 }, /"rotaton"/],
    [{ ...slides, panel: { waveforms: { grey: { ff: "00" } } } }, /tuning/],
  ]) {
    const device = await bench();
    saveSettingsJson(device.board.machine.flash, undefined, broken);
    const portal = await device.open(context);
    const state = await portal.get("/settings");
    assert.match(state.problem, reason);
    assert.deepEqual(state.settings.wifi, [{ ssid: "home", password: { kept: 0 } }]);
    assert.match((await portal.finish()).error, reason);
    const next = await device.wake();
    assert.deepEqual([next.outcome, next.radioMs, device.stored()], ["failed", 0, broken]);
  }
});

test("a flat battery keeps it shut", async () => {
  const report = await (await bench()).wake({ faults: ["low-battery"] });
  assert.deepEqual([report.radioMs, report.sleepSeconds], [0, 3600]);
});

test("what the page would not send is refused, and nothing is stored", async (context) => {
  const device = await bench({ panel: "gdew075z08" });
  const portal = await device.open(context);
  const send = (body, type = "application/json") =>
    fetch(`${portal.url}/settings`, { method: "POST", headers: { "Content-Type": type }, body });
  const cases = [
    [send(JSON.stringify(slides), "text/plain"), 415, /application\/json/],
    [send('{"password": hunter2}'), 400, /^[^h]*"The settings are not JSON/],
    [send("null"), 400, /must be an object/],
  ];
  for (const [answer, status, message] of cases) {
    assert.equal((await answer).status, status);
    assert.match(await (await answer).text(), message);
  }
  assert.match(await (await portal.post("/settings", { ...slides, grey: true })).text(), /no grey mode/);
  const large = { ...slides, extraRoot: `-----BEGIN CERTIFICATE-----${"A".repeat(8200)}` };
  assert.match(await (await portal.post("/settings", large)).text(), /too many to store/);
  const named = await new Promise((resolve) => get(`${portal.url}/settings`, { headers: { Host: "phone.example" } }, resolve));
  assert.deepEqual([named.resume().statusCode, named.headers.location], [302, "http://192.168.4.1/"]);
  await portal.post("/close", {});
  assert.ok((await portal.finish()).radioMs < 120_000);
  assert.equal(device.stored(), undefined);
});

test("a mistyped Wi-Fi password is told on the glass at the very next wake", async (context) => {
  const device = await bench();
  const portal = await device.open(context);
  await portal.post("/settings", {
    wifi: [{ ssid: "home", password: "not-the-one" }],
    screens: [{ type: "picture", url: "http://192.0.2.1/" }],
  });
  await portal.finish();
  const before = glassOf(device.board).rgb;
  assert.match((await device.wake()).error, /refused the password/);
  assert.notDeepEqual(glassOf(device.board).rgb, before);
});

test("xs: the code does not outlive a power cut, even with the network down", { skip: whyNoXs() }, async (context) => {
  const server = await site(context, (_, response) => response.end(half("left")));
  const device = await bench({ engine: "xs", settings: { wifi, screens: [{ type: "picture", url: server.url }] } });
  await device.wake();
  await (await device.open(context, { wakeBy: finger(3500) })).cutPower();
  assert.match(scan(device.board), /^WIFI:/);
  for (let wakes = 0; wakes < 2; wakes++) await device.wake({ faults: ["wifi-down"] });
  assert.equal(scan(device.board), undefined);
});

test("xs: twelve screens and eight networks are shown and saved within the memory budget", { skip: whyNoXs() }, async (context) => {
  const settings = {
    wifi: Array.from({ length: 8 }, (_, index) => ({ ssid: `network ${index}`, password: "p".repeat(63) })),
    extraRoot: `-----BEGIN CERTIFICATE-----${"A".repeat(2000)}`,
    screens: Array.from({ length: 12 }, () => ({ type: "picture", url: `https://a.example/${"u".repeat(200)}`, token: "t".repeat(100) })),
  };
  const device = await bench({ engine: "xs", panel: "gdew075t7", board: "lilygo-t5", settings });
  const portal = await device.open(context, { wakeBy: { points: [], holdMs: 4000 } });
  const draft = (await portal.get("/settings")).settings;
  assert.equal((await portal.post("/settings", { ...draft, rotation: 90 })).status, 200);
  assertAffordable(await portal.finish());
  assert.deepEqual(device.stored(), { ...settings, rotation: 90 });
});

test("sim --set-up serves the page, runs on what is saved, and offers it again from --state", async (context) => {
  const server = await site(context, (_, response) => response.end(half("left")));
  const state = scratchFolder();
  const usual = { panel: "gdew027w3", board: "tinypico", wakes: "1", strokes: [], fault: [], drift: "0", battery: "2000" };
  const run = async (edit) => {
    const announced = new Promise((resolve) => context.mock.method(console, "error", resolve));
    const running = runSim({ ...usual, setUp: true, engine: "node", state, out: join(state, "glass.png") });
    const url = `${/http:\S+/.exec(await Promise.race([announced, running]))[0]}settings`;
    const body = JSON.stringify(edit((await (await fetch(url)).json()).settings));
    assert.equal((await fetch(url, { method: "POST", headers: { "Content-Type": "application/json" }, body })).status, 200);
    return (await running).wakes.map(({ outcome, requests }) => [outcome, requests]);
  };
  const first = { wifi: [{ ssid: "mine", password: "hunter2-mine" }], screens: [{ type: "picture", url: `${server.url}/a.png` }] };
  assert.deepEqual(await run(() => first), [
    ["drawn", 0],
    ["drawn", 1],
  ]);
  assert.deepEqual((await run((settings) => ({ ...settings, rotation: 90 })))[1], ["drawn", 1]);
  assert.equal(readPng(join(state, "glass.png")).width, 264);
});
