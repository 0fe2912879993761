import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Chromium } from "../../../tools/server/chromium.js";
import { hungMs } from "../../support/patience.js";
import { device } from "../net/site.js";
import { flat, origin, serve, whyNoChromium } from "./rig.js";

const skip = whyNoChromium;
const [black, white] = [0, 0xffffff];
const html = (response, body) => response.writeHead(200, { "Content-Type": "text/html" }).end(body);
const sign = (side) => `<div style="position: fixed; top: 0; ${side}: 0; width: 50%; height: 100%; background: #000"></div>`;

test("pages, in Chromium", { skip, concurrency: true }, async (context) => {
  const other = await origin(context, (_, response) =>
    response.writeHead(200, { "Content-Type": "text/css" }).end("html { background: #000 }"),
  );
  const stranger = await origin(context, (_, response) => response.end());
  // The page's load is held up until it has reported, however slow the machine.
  let onReport;
  const reported = new Promise((resolve) => (onReport = resolve));
  const reports = await origin(context, ({ url }, response) => {
    if (url !== "/held") onReport(url);
    void reported.then(() => response.end());
  });
  // The stuck page calls here last of all, and its time is then up.
  const looping = await origin(context, (_, response) => response.end(() => rig.expire(2000)));
  const absent = await origin(context, ({ headers }, response) =>
    /Chrome/.test(headers["user-agent"]) ? response.writeHead(404).end("Not here") : html(response, ""),
  );
  const dropping = await origin(context, ({ headers, socket }, response) =>
    /Chrome/.test(headers["user-agent"]) ? socket.destroy() : html(response, ""),
  );
  const site = await origin(context, ({ url, headers }, response) => {
    if (headers.authorization !== `Basic ${btoa("me:pw")}`) return response.writeHead(401, { "WWW-Authenticate": "Basic" }).end();
    if (url === "/away") return response.writeHead(302, { Location: stranger.url }).end();
    html(
      response,
      `<link rel="stylesheet" href="${other.url}"><img src="/away"><script>new WebSocket("${stranger.url.replace("http", "ws")}")</script>`,
    );
  });
  const files = {
    "door é#.html":
      '<link rel="stylesheet" href="parts/look.css">' + '<script>if ("é".length > 1) document.write("<body bgcolor=white>")</script>',
    "parts/look.css": "html { background: #000 }",
    "sign.html": sign("left"),
    "stuck.html": `<script>const call = new XMLHttpRequest(); call.open("GET", "${looping.url}", false); try { call.send(); } finally { for (;;); }</script>`,
    "../outside.svg": flat("#000"),
    ".hidden": "x",
    "beside.txt": "x",
    "state/devices.json": "[]",
  };
  const rig = await serve(
    context,
    {
      screens: {
        door: { source: "door é#.html", rotation: 90 },
        sign: { source: "sign.html" },
        nosy: { source: "nosy.html", allow: [reports.url] },
        remote: { source: site.url.replace("//", "//me:pw@"), allow: [other.url] },
        missing: { source: `${absent.url}/?key=secret` },
        dropped: { source: `${dropping.url}/?key=secret` },
        stuck: { source: "stuck.html", allow: [looping.url], timeout: "2s" },
      },
    },
    files,
  );

  await Promise.all([
    context.test("a local page is drawn at the viewer's size, and follows an edit to its stylesheet", async () => {
      const { width, height, at } = await rig.frame();
      assert.deepEqual([width, height, at(200, 100)], [264, 176, black]);
      rig.write("parts/look.css", "html { background: #fff }");
      assert.equal((await rig.frame()).at(200, 100), white);
      await rig.frame();
      assert.equal(rig.server.screens.get("door").renders, 2);
    }),

    context.test("a local page reads its own folder, and nothing private or outside", async () => {
      const outside = join(rig.folder, "../outside.svg");
      symlinkSync(outside, join(rig.folder, "link.svg"));
      const paths = [
        "beside.txt",
        "../outside.svg",
        "..%2Foutside.svg",
        "link.svg",
        ".hidden",
        "config.json",
        "state/devices.json",
        `file://${outside}`,
      ];
      rig.write(
        "nosy.html",
        `<img src="${reports.url}/held"><img src="file://${outside}"><object data="file://${outside}"></object><script>
        Promise.all(${JSON.stringify(paths)}.map((path) => fetch(path).then(({ ok }) => +ok, () => 0)))
          .then((results) => fetch("${reports.url}/" + results.join(""), { mode: "no-cors" }))</script>`,
      );
      assert.equal((await rig.frame("nosy")).at(60, 100), white);
      assert.equal(await reported, "/10000000");
    }),

    context.test("a web page reaches only the servers that the config names, redirects and WebSockets included", async () => {
      assert.equal((await rig.frame("remote")).at(100, 200), black);
      assert.equal(stranger.connections, 0);
      assert.deepEqual(rig.server.screens.get("remote").notes, [
        `The page asked for ${stranger.url}. To let it, add that to the screen's "allow".`,
      ]);
    }),
  ]);

  await context.test("an edit to a page is on the glass after the next wake, and the wake after that leaves the bus silent", async () => {
    const board = await device({ type: "picture", url: `${rig.server.url}/screens/sign` });
    assert.deepEqual([(await board.wake()).outcome, board.side()], ["drawn", "left"]);
    rig.write("sign.html", sign("right"));
    assert.deepEqual([(await board.wake()).outcome, board.side()], ["drawn", "right"]);
    const { outcome, requests, busBytes, radioMs } = await board.wake();
    assert.deepEqual([outcome, requests, busBytes, radioMs < 1000, board.side()], ["unchanged", 1, 0, true, "right"]);
  });

  await context.test("a page that fails in the browser says why, without its address", async () => {
    await assert.rejects(rig.frame("missing"), /^Error: 503 127.0.0.1:\d+ answered 404.\s*$/);
    await assert.rejects(rig.frame("dropped"), /^Error: 503 The page cannot be loaded: ERR_\w+.\s*$/);
  });

  await context.test("a page that never ends is given up", () => assert.rejects(rig.frame("stuck"), /did not finish within 2 s/));
});

test("the status page shows each glass and device, keeps their text as text, and fits a phone", { skip }, async (context) => {
  const screens = { "door <i>": { source: "a.svg", panel: "gdew075z08", every: "1m" }, "gone": { source: "absent.png" } };
  const rig = await serve(context, { screens }, { "a.svg": flat("#f00") });
  const markup = '<img src=x onerror="document.title=1">';
  await rig.get("/screens/door%20%3Ci%3E", { "ID": markup, "FW-Version": "<b>1</b>" });
  rig.time += 3_600_000;
  await rig.get("/screens/door%20%3Ci%3E", { "ID": "AA:BB:CC:00:00:01", "Battery-Voltage": "4.02", "RSSI": "-58" });
  const browser = await new Chromium(undefined, () => undefined).browser();
  context.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 360, height: 700 } });
  page.setDefaultTimeout(hungMs);
  await page.goto(rig.server.url);
  assert.deepEqual(await page.$$eval("img", (all) => all.map((image) => [image.alt, image.naturalWidth])), [
    ["door <i>, as its glass will show it", 800],
  ]);
  const rows = await page.locator("tbody tr").allInnerTexts();
  assert.ok(rows[0].includes(markup) && rows[0].includes("<b>1</b>"));
  assert.match(rows[0], /60 min ago\s+Overdue/);
  assert.match(rows[1], /just now\s+4.02 V\s+-58 dBm/);
  assert.match(await page.innerText("main"), /Failing\s+absent.png: There is no such file/);
  assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360);
});
