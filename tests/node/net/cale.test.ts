import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import sharp from "sharp";
import { whyNoXs } from "../../../tools/command/sdk/locate.js";
import { assertSleeps, device, half, site } from "./site.js";

/** A CALE server: `/st` for the service hours, and a POST with the token for the picture. */
async function cale(context, screen = {}, options = {}) {
  const state = { hours: "1", authorization: "Bearer secret", file: half("left", "bmp"), status: 200, headers: {} };
  const server = await site(context, ({ method, url, headers }, response) => {
    if (/\/st(\?|$)/.test(url)) return typeof state.hours === "function" ? state.hours(response) : response.end(state.hours);
    if (method !== "POST") return response.writeHead(405).end();
    if (headers.authorization !== state.authorization) return response.writeHead(401).end();
    response.writeHead(state.status, state.headers).end(state.file);
  });
  const { path = "/bmp/me/door", ...rest } = screen;
  return { state, server, sign: await device({ type: "cale", url: server.url + path, token: "secret", ...rest }, options) };
}

for (const engine of ["node", "xs"]) {
  const skip = engine === "xs" && whyNoXs();
  test(`cale on ${engine}: posts its address and token, draws the BMP, and sleeps for max-age`, { skip }, async (context) => {
    const { state, server, sign } = await cale(context, {}, { engine });
    state.headers = { "Cache-Control": "max-age=600" };
    const first = await sign.wake();
    const { headers, body } = server.requests[1];
    assert.deepEqual([first.outcome, sign.side(), server.take()], ["drawn", "left", ["GET /bmp/me/door/st", "POST /bmp/me/door"]]);
    assert.equal(headers["content-type"], "application/x-www-form-urlencoded");
    assert.match(body, /^ip=\d+\.\d+\.\d+\.\d+$/);
    assertSleeps(first, 600);
    const second = await sign.wake();
    assert.deepEqual([second.outcome, second.busBytes], ["unchanged", 0]);
  });
}

test("cale: a zlib BMP, a token with a colon, and no token at all", async (context) => {
  const { state, server, sign } = await cale(context, { path: "/render/?c=1" });
  Object.assign(state, {
    authorization: "Bearer: secret",
    file: deflateSync(half("right", "bmp")),
    headers: { "Content-Type": "application/zlib" },
  });
  assertSleeps(await sign.wake(), 1800);
  assert.deepEqual([sign.side(), server.take()], ["right", ["GET /render/st?c=1", "POST /render/?c=1", "POST /render/?c=1"]]);
  const open = await cale(context, { token: "", serviceHours: false });
  open.state.authorization = undefined;
  await open.sign.wake();
  assert.deepEqual([open.sign.side(), open.server.take()], ["left", ["POST /bmp/me/door"]]);
});

test("cale: a JPEG is a plain GET, through a redirect", async (context) => {
  const jpeg = await sharp(half("right")).jpeg().toBuffer();
  const { server, sign } = await cale(context, { path: "/jpg/me/door", serviceHours: false });
  server.answer = ({ url }, response) => (url === "/file" ? response.end(jpeg) : response.writeHead(302, { Location: "/file" }).end());
  await sign.wake();
  assert.equal(server.requests[0].headers.authorization, undefined);
  assert.deepEqual([sign.side(), server.take()], ["right", ["GET /jpg/me/door", "GET /file"]]);
});

test("cale: outside the service hours it sleeps, and a check that fails does not stop it", async (context) => {
  const { state, server, sign } = await cale(context);
  await sign.wake();
  server.take();
  Object.assign(state, { hours: "0", file: half("right", "bmp") });
  const { outcome, busBytes } = await sign.wake();
  assert.deepEqual([outcome, busBytes, sign.side(), server.take()], ["idle", 0, "left", ["GET /bmp/me/door/st"]]);
  const checks = [
    "1\r\n",
    (response) => response.writeHead(404).end("0"),
    (response) => response.destroy(),
    (response) => response.end(state.file),
  ];
  for (const [index, hours] of checks.entries()) {
    const side = index % 2 ? "left" : "right";
    Object.assign(state, { hours, file: half(side, "bmp") });
    assert.deepEqual([(await sign.wake()).outcome, sign.side()], ["drawn", side]);
  }
});

test("cale: an error answer is named, and the picture stays", async (context) => {
  const { state, sign } = await cale(context);
  await sign.wake();
  const good = { ...state, file: half("right", "bmp") };
  for (const [change, pattern] of [
    [{ authorization: "Bearer other" }, /answered 401.*token/],
    [{ status: 500 }, /answered 500/],
    [{ file: "<html>No such screen: secret</html>" }, /HTML page/],
    [{ file: good.file.subarray(0, 3000) }, /cut short|ends/],
  ]) {
    Object.assign(state, good, change);
    const { outcome, error, busBytes } = await sign.wake();
    assert.deepEqual([outcome, busBytes, sign.side()], ["failed", 0, "left"]);
    assert.match(error, pattern);
  }
  assert.doesNotMatch(sign.log.join(), /secret/);
});
