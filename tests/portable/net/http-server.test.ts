import { pause } from "../../../base/clock.js";
import { escapeHtml, parseForm, serveHttp } from "../../../content/net/server.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";
import { fakeClock, scripted } from "./fakes.js";

const echo = ({ method, path, query, body, header, remoteAddress }) => ({
  status: 200,
  type: "text/plain",
  body: [method, path, query, body, header("host"), remoteAddress].join("|"),
});

function rig(handle = echo) {
  const clock = fakeClock();
  let accept;
  const listener = serveHttp({ network: { listen: (_, callback) => ((accept = callback), { close() {} }) }, clock, port: 80, handle });
  const open = (...script) => {
    const connection = scripted(clock, script);
    accept(connection);
    return connection;
  };
  const wait = (ms) => clock.run(pause(clock, ms));
  const ask = async (...script) => {
    const connection = open(...script);
    await wait(100_000);
    assert.ok(connection.isClosed);
    return connection.sent;
  };
  return { listener, open, wait, ask };
}

const get = "GET / HTTP/1.1\r\n\r\n";

test("a request reaches the handler whole, however it is split", async () => {
  const request = "POST /a%20b?x=1 HTTP/1.1\r\nHost: h\r\nContent-Length: 4\r\n\r\ny=é";
  for (const script of [[request], [...request]]) {
    assert.match(
      await rig().ask(...script),
      /^HTTP\/1.1 200 OK\r\n.*utf-8.*Content-Length: 30\r\n.*\r\n\r\nPOST\|\/a b\|x=1\|y=é\|h\|192.0.2.7$/s,
    );
  }
  assert.match(await rig().ask("HEAD / HTTP/1.1\r\n\r\n"), /Content-Length: 18\r\n.*\r\n\r\n$/s);
});

test("rubbish, excess and slowness are refused without reaching the handler", async () => {
  const { ask } = rig(() => ({ status: 200, type: "text/plain", body: "" }));
  const random = seeded(2);
  for (let round = 0; round < 10; round++) assert.match(await ask(random.bytes(200)), /^HTTP\/1.1 400/);
  for (const [status, ...script] of [
    [413, "POST / HTTP/1.1\r\nContent-Length: 99999999999\r\n\r\n"],
    [411, "POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n"],
    [400, "POST / HTTP/1.1\r\nContent-Length: 5\r\n\r\nab"],
    [400, `GET / HTTP/1.1\r\nA: ${"a".repeat(9000)}\r\n\r\n`],
    [400, "GET / HTTP/1.1\r\n", ...Array(20).fill([4000, "A: b\r\n"]).flat(), "\r\n"],
    [200, get],
  ])
    assert.match(await ask(...script), new RegExp(`^HTTP/1.1 ${status}`));
});

test("a handler that throws, hangs or breaks a header gives 500 and tells nothing", async () => {
  const injecting = () => ({ status: 302, type: "text/plain", body: "", headers: { Location: "/\r\nsecret: 1" } });
  for (const handle of [
    () => {
      throw new Error("secret");
    },
    () => new Promise(() => {}),
    injecting,
  ]) {
    const sent = await rig(handle).ask(get);
    assert.match(sent, /^HTTP\/1.1 500/);
    assert.doesNotMatch(sent, /secret/);
  }
});

test("when a listener is full, the oldest silent connection makes way", async () => {
  const { open, wait } = rig();
  const closedOf = (connections) => connections.map(({ isClosed }) => isClosed);
  const silent = [open(Infinity)];
  const asking = open(get);
  await wait(5000);
  assert.match(asking.sent, /^HTTP\/1.1 200/);
  assert.deepEqual(closedOf(silent), [false]);
  silent.push(open(Infinity));
  await wait(1100);
  assert.deepEqual(closedOf(silent), [true, false]);
});

test("requests wait their turn, and each is answered", async () => {
  const order = [];
  const { open, wait } = rig((request) => (order.push(request.path), echo(request)));
  const callers = [open("GET /slow HT", 3000, "TP/1.1\r\n\r\n"), open(10, "GET /a HTTP/1.1\r\n\r\n"), open(20, "GET /b HTTP/1.1\r\n\r\n")];
  await wait(2000);
  assert.deepEqual(order, []);
  await wait(2000);
  assert.deepEqual(order, ["/slow", "/a", "/b"]);
  for (const { sent } of callers) assert.match(sent, /^HTTP\/1.1 200/);
});

test("a handler may close the server and still be heard", async () => {
  const { listener, open, wait } = rig((request) => (listener.close(), echo(request)));
  const [silent, asking] = [open(Infinity), open(get)];
  await wait(1);
  assert.match(asking.sent, /192.0.2.7$/);
  assert.ok(silent.isClosed);
});

test("forms and HTML keep text as text", () => {
  const form = parseForm("name=J%C3%BCrgen+%2B+co&day=mon&day=tue&empty=&flag&odd=100%&__proto__=x&sum=a=b");
  assert.deepEqual(["name", "empty", "flag", "odd", "__proto__", "sum", "toString"].map(form.get), [
    "Jürgen + co",
    "",
    "",
    "100%",
    "x",
    "a=b",
    undefined,
  ]);
  assert.deepEqual(form.all("day"), ["mon", "tue"]);
  assert.equal(escapeHtml(`<a b="c">&'`), "&#60;a b=&#34;c&#34;&#62;&#38;&#39;");
});
