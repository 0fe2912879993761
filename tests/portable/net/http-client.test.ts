import { Failure } from "../../../base/errors.js";
import { createHttp, expectOk, NetError } from "../../../content/net/client.js";
import { maxAgeSeconds, parseHttpDate, retryAfterSeconds } from "../../../content/net/headers.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";
import { fakeClock, join, scripted } from "./fakes.js";

/** Each script answers one connection. */
function rig(scripts, options = {}) {
  const clock = fakeClock();
  const connections = [];
  const network = {
    async connect(host, port, tls) {
      const script = scripts[Math.min(connections.length, scripts.length - 1)];
      if (script instanceof Error) throw script;
      connections.push(Object.assign(scripted(clock, script), { host, port, tls }));
      return connections.at(-1);
    },
  };
  const http = createHttp({ network, clock, now: () => 1234, ...options });
  const request = (fields = {}) => clock.run(http.request({ url: "http://a.test/x", ...fields }));
  const text = async (fields = {}, limit = 1000) => clock.run((await request(fields)).text(limit));
  return { clock, connections, request, text };
}

const ok = "HTTP/1.1 200 OK\r\n";
const hello = [`${ok}Content-Length: 5\r\n\r\nhello`];
const redirect = (status, to) => [`HTTP/1.1 ${status} Moved\r\nLocation: ${to}\r\n\r\n`];
// `printf 'hello hello hello' | gzip -n`
const zipped = Uint8Array.of(31, 139, 8, 0, 0, 0, 0, 0, 0, 3, 203, 72, 205, 201, 201, 87, 200, 64, 144, 0, 128, 136, 249, 229, 17, 0, 0, 0);

test("a request is written in full, with its length in bytes", async () => {
  const { text, connections, clock } = rig([hello], { extraRoot: "PEM" });
  assert.equal(
    await text({ url: "https://A.test:8443/a b?q=é#f", method: "post", body: "é", headers: { accept: "image/png", Host: "b" } }),
    "hello",
  );
  assert.equal(
    connections[0].sent,
    "POST /a%20b?q=%C3%A9 HTTP/1.1\r\nHost: a.test:8443\r\nUser-Agent: inkwake\r\nAccept-Encoding: identity\r\n" +
      "accept: image/png\r\nContent-Length: 2\r\nConnection: close\r\n\r\né",
  );
  assert.deepEqual([connections[0].port, connections[0].tls, connections[0].isClosed], [8443, { now: 1234, extraRoot: "PEM" }, true]);
  assert.equal(clock.timers.size, 0);
});

test("every framing gives the same body however its bytes are split", async () => {
  const random = seeded(1);
  const body = "hello hello hello";
  for (const parts of [
    [`${ok}content-length:17\r\nContent-Length: 17\r\n\r\n${body}and rubbish`],
    [`HTTP/1.0 200\nServer: é\n\n${body}`],
    [`HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Hints\r\nContent-Length: 1\r\n\r\n${ok}\r\n${body}`],
    [`${ok}Content-Length: 2\r\nTransfer-Encoding: Chunked\r\n\r\n6;x=y\r\nhello \r\n00B\r\nhello hello\r\n0\r\nTrailer: 1\r\n\r\n`],
    [`${ok}Content-Encoding: gzip\r\n\r\n`, zipped],
    [`${ok}Content-Encoding: gzip\r\nTransfer-Encoding: chunked\r\n\r\n1c\r\n`, zipped, "\r\n0\r\n\r\n"],
  ]) {
    const whole = join(parts);
    for (const most of [1, 2, 7, 30, 1000]) {
      const pieces = [];
      for (let at = 0; at < whole.length; at += pieces.at(-1).length) pieces.push(whole.slice(at, at + random.between(1, most)));
      assert.equal(await rig([pieces]).text(), body);
    }
  }
});

test("204, 304 and HEAD have no body to wait for", async () => {
  for (const [status, method] of [
    [204, "GET"],
    [304, "GET"],
    [200, "HEAD"],
  ]) {
    const { text, clock } = rig([[`HTTP/1.1 ${status} X\r\nContent-Length: 9\r\nContent-Encoding: gzip\r\n\r\n`, Infinity]]);
    assert.equal(await text({ method }), "");
    assert.equal(clock.now(), 0);
  }
});

test("a bad answer is named, and its connection closed", async () => {
  const chunked = `${ok}Transfer-Encoding: chunked\r\n\r\n`;
  for (const [script, pattern, code] of [
    [[], /without answering/, "server/cut-short"],
    [["SSH-2.0-OpenSSH\r\n"], /not answer in HTTP/, "server/protocol"],
    [[`${ok}Date: `], /cut short in its headers/, "server/cut-short"],
    [[`${ok}Content-Length: 9\r\n\r\nhello`], /cut short after 5 of 9 bytes/, "server/cut-short"],
    [[`${ok}\r\nhello`, new Error("It was reset.")], /cut short: It was reset/, "server/cut-short"],
    [[`${chunked}5\r\nhel`], /cut short/, "server/cut-short"],
    [[`${chunked}5\r\nhello\r\n`], /cut short/, "server/cut-short"],
    [[`${chunked}-5\r\nhello\r\n`], /damaged/, "server/protocol"],
    [[`${chunked}2\r\nhello\r\n0\r\n\r\n`], /damaged/, "server/protocol"],
    [[`${ok}Content-Length: 4\r\nContent-Length: 5\r\n\r\nhello`], /Content-Length/, "server/protocol"],
    [[`${ok}Content-Encoding: br\r\n\r\nhello`], /other than gzip/, "server/protocol"],
    [[`${ok}Content-Encoding: gzip\r\n\r\n`, zipped.subarray(0, 20)], /compressed answer/, "server/protocol"],
    [[ok, ...Array(40).fill(`X-Pad: ${"x".repeat(2000)}\r\n`)], /more headers/, "server/too-large"],
    [[`${ok}Location: /${"x".repeat(5000)}\r\n\r\n`], /location header longer/, "server/too-large"],
    [[`${ok}\r\n${"x".repeat(1001)}`], /more than the 1000 bytes/, "server/too-large"],
  ]) {
    const { text, connections } = rig([script]);
    await assert.rejects(text(), (error) => {
      assert.match(error.message, pattern);
      assert.equal(error.code, code, error.message);
      return error instanceof NetError && error.message.includes("a.test");
    });
    assert.ok(connections[0].isClosed);
  }
});

test("bulky headers are passed over, and those that matter after them are kept", async () => {
  const bulk = Array.from({ length: 40 }, (_, index) => `X-${index}: ${"x".repeat(200)}\r\n`);
  const response = await rig([
    [ok, `Set-Cookie: ${"c".repeat(9000)}\r\n`, ...bulk, 'ETag: "7"\r\nCache-Control: public,\r\n max-age=9\r\n\r\n'],
  ]).request();
  assert.deepEqual(
    ["etag", "x-0", "x-39", "set-cookie"].map((name) => response.header(name)?.length),
    [3, 200, undefined, undefined],
  );
  assert.equal(maxAgeSeconds(response), 9);
});

test("what the sink throws comes back as it is, zipped or not", async () => {
  const own = new RangeError("mine");
  for (const script of [hello, [`${ok}Content-Encoding: gzip\r\n\r\n`, zipped]]) {
    const response = await rig([script]).request();
    await assert.rejects(
      response.read(() => {
        throw own;
      }),
      (error) => error === own,
    );
  }
});

test("secrets follow a redirect only within their origin", async () => {
  const headers = { "Access-Token": "secret", "ID": "secret", "If-None-Match": '"1"' };
  for (const [to, isKept] of [
    ["/y", true],
    ["http://a.test:80/y", true],
    ["//b.test/y", false],
    ["http://a.test:81/", false],
    ["https://a.test/", false],
  ]) {
    const seen = [];
    const { text, connections } = rig([redirect(302, to), redirect(307, "http://a.test/z"), hello], {
      onResponse: ({ status }) => seen.push(status),
    });
    await text({ url: "http://Aladdin:open%20sesame@a.test/x", headers });
    assert.deepEqual(seen, [302, 307, 200]);
    assert.match(connections[0].sent, /Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==\r/);
    for (const { sent, isClosed } of connections.slice(1)) {
      assert.deepEqual([/secret/.test(sent), /Basic/.test(sent), /If-None-Match/.test(sent), isClosed], [isKept, isKept, true, true], to);
    }
  }
});

test("a POST stays one only through 307 and 308, and redirects end", async () => {
  for (const status of [301, 302, 303, 307, 308]) {
    const { text, connections } = rig([redirect(status, "y"), hello]);
    await text({ method: "POST", body: "ip=1" });
    assert.match(connections[1].sent, status > 303 ? /^POST \/y .*ip=1$/s : /^GET \/y .*\r\n\r\n$/s);
  }
  const loop = rig([redirect(302, "/x")]);
  await assert.rejects(loop.text(), /more than 5 times/);
  assert.equal(loop.connections.length, 6);
  await assert.rejects(rig([redirect(302, "file:///etc/passwd")]).text(), /a.test redirected to an address/);
});

test("users' text cannot add a line to a request", async () => {
  const { text, connections } = rig([hello]);
  for (const fields of [
    { headers: { A: "secret\r\nB: 1" } },
    { headers: { "A: secret\r\nB": "1" } },
    { method: "GET /secret" },
    { url: "http://a\r\nsecret/" },
  ]) {
    await assert.rejects(text(fields), (error) => error instanceof NetError && !/secret/i.test(error.message));
  }
  assert.equal(connections.length, 0);
  await text({ url: "http://a.test/x HTTP/1.1\r\nB: 1", headers: { A: "pasted 😀\n" } });
  assert.match(connections[0].sent, /^GET \/x%20HTTP\/1.1%0D%0AB:%201 HTTP\/1.1\r\n.*\nA: pasted 😀\r\nConn/su);
});

test("silence and dribbling both run out of time", async () => {
  for (const [script, pattern, at] of [
    [[Infinity], /silent for 15 seconds/, 15_000],
    [[`${ok}\r\nhe`, 3000, "l", Infinity], /silent for 15 seconds/, 18_000],
    [[`${ok}\r\n`, ...Array(50).fill([7000, "x"]).flat()], /too slow to finish in 60 seconds/, 60_000],
    [[13_000, ...redirect(302, "/x")], /too slow/, 60_000],
  ]) {
    const { text, clock, connections } = rig([script]);
    await assert.rejects(text(), ({ code, message }) => code === "server/timeout" && pattern.test(message));
    assert.deepEqual([clock.now(), connections.every(({ isClosed }) => isClosed)], [at, true]);
  }
});

test("a connection that comes too late is closed", async () => {
  let arrive;
  const { text, clock } = rig([], { network: { connect: () => new Promise((resolve) => (arrive = resolve)) } });
  await assert.rejects(text(), /a.test timed out/);
  const late = scripted(clock, []);
  await arrive(late);
  assert.ok(late.isClosed);
});

test("errors carry their code and kind whatever their words, and a status its cause", async () => {
  const seenAs = (cause) =>
    rig([cause])
      .text({ url: "https://a.test" })
      .catch(({ code, kind, message }) => [code, kind, message]);
  assert.deepEqual(await seenAs(new Failure("certificate/date", "Too old.")), ["certificate/date", "certificate", "Too old."]);
  assert.deepEqual(await seenAs(new Error("No certificate.")), [
    "server/unreachable",
    "server",
    "Cannot connect to a.test: No certificate.",
  ]);
  const { request, connections } = rig([["HTTP/1.1 401 No\r\n\r\n"]]);
  const response = await request();
  assert.throws(() => expectOk(response, "the picture"), /a.test answered 401 when asked for the picture: it wants a token/);
  assert.ok(connections[0].isClosed);
});

test("dates, max-age and Retry-After", () => {
  for (const text of ["Sun, 06 Nov 1994 08:49:37 GMT", "Sunday, 06-Nov-94 08:49:37 GMT", "Sun Nov  6 08:49:37 1994"])
    assert.equal(parseHttpDate(text), 784111777000);
  for (const text of [undefined, "0", "Tue, 30 Feb 2027 08:00:00 GMT", "Mon, 04 Anf 2027 08:00:00 GMT", "Mon, 04 Jan 2027 24:00:00 GMT"]) {
    assert.equal(parseHttpDate(text), undefined);
  }
  const having = (headers) => ({ header: (name) => headers[name] });
  assert.equal(maxAgeSeconds(having({ "cache-control": "s-maxage=1, Max-Age=600, public", "age": "100" })), 500);
  assert.equal(maxAgeSeconds(having({ "cache-control": "max-age=-1" })), undefined);
  assert.equal(retryAfterSeconds(having({ "retry-after": "120" }), 0), 120);
  assert.equal(retryAfterSeconds(having({ "retry-after": "Sun, 06 Nov 1994 08:49:37 GMT" }), 784111770000), 7);
  assert.equal(
    retryAfterSeconds(having({ "retry-after": "Sun, 06 Nov 1994 08:49:37 GMT", "date": "Sun, 06 Nov 1994 08:49:00 GMT" }), 0),
    37,
  );
  assert.equal(retryAfterSeconds(having({ "retry-after": "soon" }), 0), undefined);
});
