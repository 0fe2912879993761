import assert from "node:assert/strict";
import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { rootCertificates } from "node:tls";
import { crc32 } from "../../../base/kernels/crc32.js";
import { parseCertificate } from "../../../drivers/tls/certificate.js";
import { root as projectRoot } from "../../../tools/paths.js";
import { whyNoXs } from "../../../tools/sdk/locate.js";
import { seeded } from "../../support/random.js";
import { authority, constraint, der, dns, ecKeys, extension, ip, issue, rsaKeys, usage } from "./authority.js";
import { exchange } from "./exchange.js";

const onXs = (name, body) => test(`TLS on XS: ${name}`, { skip: whyNoXs() }, body);
const rsa = rsaKeys();
const names = [dns("sign.example.test")];
const ca = (name, options = {}) => issue(name, { extensions: [authority()], ...options });
const root = ca("Root");
const middle = ca("Middle", { by: root });
const leaf = (options = {}) => issue("Server", { by: middle, names, ...options });
const good = [leaf(), middle];
const under = (issuer, ...rest) => [leaf({ by: issuer }), issuer, ...rest];

async function accepts(chain, options = {}) {
  const result = await exchange(chain, { extraRoot: root.pem, ...options });
  const reply = Buffer.from(options.reply ?? "hello");
  assert.deepEqual([result.error, result.length, result.crc], [undefined, reply.length, crc32(reply)]);
  return result;
}

async function refuses(pattern, chain, options = {}) {
  const { error, length, isClosed, seen } = await exchange(chain, { extraRoot: root.pem, ...options });
  assert.match(error ?? "accepted", pattern);
  assert.deepEqual([length, isClosed], [0, true]);
  if (/certificate/.test(error)) assert.equal(seen.request, "");
}

onXs("RSA and ECDSA, on both curves and with each hash", async () => {
  for (const hash of ["sha256", "sha384", "sha512"]) {
    const top = ca("Top", { keys: ecKeys("P-384") });
    const second = ca("Second", { by: top, keys: rsa, hash });
    const third = ca("Third", { by: second, hash });
    const { seen } = await accepts([leaf({ by: third, keys: rsa, hash }), third, second], {
      extraRoot: top.pem, sigalgs: `RSA+${hash.toUpperCase()}`,
    });
    assert.deepEqual([seen.cipher, seen.name], ["ECDHE-RSA-AES128-GCM-SHA256", "sign.example.test"]);
    assert.equal((await accepts(good, { sigalgs: `ECDSA+${hash.toUpperCase()}` })).seen.cipher, "ECDHE-ECDSA-AES128-GCM-SHA256");
  }
  await accepts([leaf({ keys: ecKeys("P-384") }), middle], { ecdhCurve: "P-384" });
});

onXs("long messages pass both ways, in pieces of any size and bounded memory", async () => {
  const { peakBytes } = await accepts(good, { reply: seeded(1).bytes(100_000) });
  assert.ok(peakBytes < 32_768, `${peakBytes} bytes`);
  await accepts(good, { piece: 3, request: "x".repeat(10_000) });
  const manyNames = [...Array.from({ length: 300 }, (_, index) => dns(`host-${index}.example.test`)), ...names];
  await accepts([leaf({ names: manyNames }), middle]);
});

onXs("chains as servers really send them", async () => {
  const lower = ca("Lower", { by: middle });
  await accepts([leaf({ by: lower }), root, middle, ca("Stray"), lower]);
  await accepts([...good, ca("Root", { keys: root.keys, by: ca("Retired"), to: 2021 })]);
  await accepts([leaf(), ca("Middle", { keys: middle.keys, by: root, to: 2021 }), middle]);
  await accepts(good, { requestCert: true, rejectUnauthorized: false });
  await accepts(good, { extraRoot: `Two roots:\r\n${ca("Other").pem}${root.pem}`.replaceAll("\n", "\r\n") });
  const own = leaf({ by: undefined });
  await accepts([own], { extraRoot: own.pem });
});

onXs("dates are checked along the chain, unless the time is unknown", async () => {
  await refuses(/certificate of sign.example.test has expired: it ended on 2026-01-01/, [leaf({ to: 2026 }), middle]);
  await refuses(/certificate .* is not yet valid: it starts on 2051-01-01/, [leaf({ from: 2051 }), middle]);
  await refuses(/certificate .* issuer that has expired/, under(ca("Old", { by: root, to: 2026 })));
  await accepts([leaf({ from: 2026 }), middle], { now: 5000 });
  await refuses(/unknown issuer/, good, { now: 5000, extraRoot: undefined });
  await refuses(/wrong name/, good, { now: 5000, host: "other.test" });
});

onXs("names, wildcards and addresses", async () => {
  const wide = [
    leaf({
      names: [dns("*.Example.test"), dns("*.lan"), dns("192.0.2.9"), ip(192, 0, 2, 1), ip(0x20, 1, 0x0d, 0xb8, ...Array(11).fill(0), 1)],
    }), middle,
  ];
  for (const host of ["A.example.test", "a.example.test."]) await accepts(wide, { host });
  for (const host of ["192.0.2.1", "2001:db8::1"]) assert.equal((await accepts(wide, { host })).seen.name, false);
  for (const host of ["example.test", "a.b.example.test", "aexample.test", "a.lan", "192.0.2.9", "2001:db8::2", "server"]) {
    await refuses(/certificate .* has the wrong name/, wide, { host });
  }
  await accepts([leaf({ names: [] }), middle], { host: "server" });
  await refuses(/wrong name/, [leaf({ names: [dns("sign.example.test\0.other.test")] }), middle]);
  await refuses(/wrong name/, [
    leaf({ by: ca("Named", { by: root, keys: middle.keys }), names: [dns("other.test")] }),
    ca("Named", { by: root, keys: middle.keys, names }),
  ]);
});

onXs("only an authority that may vouch is believed", async () => {
  await refuses(/certificate .* is self-signed/, [leaf({ by: undefined })]);
  await refuses(/certificate .* unknown issuer \(Middle\)/, [leaf()]);
  await refuses(/certificate .* unknown issuer \(Root\)/, [...good, root], { extraRoot: undefined });
  await refuses(/signature that its issuer did not make/, [leaf({ by: ca("Middle") }), middle]);
  await refuses(/not a certificate authority/, under(issue("Customer", { by: root, names: [dns("other.test")] })));
  await refuses(
    /not a certificate authority/, under(ca("Signer", { by: root, extensions: [authority(), extension("551d0f", der(3, [7, 0x80]))] })),
  );
  const last = ca("Last", { by: root, extensions: [authority(0)] });
  await accepts(under(last));
  await refuses(/may not appoint/, under(ca("Further", { by: last }), last));
  const limited = (tag, name) => under(ca("Limited", { by: root, extensions: [authority(), constraint(tag, name)] }));
  await accepts(limited(0xa0, dns("example.test")));
  await refuses(/may not vouch/, limited(0xa0, dns("ample.test")));
  await refuses(/may not vouch/, limited(0xa1, dns(".test")));
  await refuses(/may not vouch/, limited(0xa0, ip(10, 0, 0, 0, 255, 0, 0, 0)), { host: "192.0.2.1" });
  await refuses(/not meant for web servers/, [leaf({ extensions: [usage("2b06010505070302")] }), middle]);
  await refuses(/critical extension/, [leaf({ extensions: [extension("2a0304", der(5))] }), middle]);
  await refuses(/extra root certificate cannot be read/, good, { extraRoot: root.pem.slice(0, 200) });
});

onXs("weak keys and hashes are refused", async () => {
  const lax = { ciphers: "DEFAULT@SECLEVEL=0" };
  const signer = ca("Signer", { by: root, keys: rsa });
  await refuses(/certificate .* weak/, [leaf({ by: signer, hash: "sha1" }), signer], lax);
  await refuses(/certificate .* weak/, [leaf({ keys: rsaKeys(1024) }), middle], lax);
});

onXs("the shipped roots are consulted", async () => {
  const isrg = rootCertificates.map((pem) => new X509Certificate(pem)).find(({ subject }) => subject.endsWith("CN=ISRG Root X1"));
  const namesake = { subject: der(0x30, parseCertificate(isrg.raw).subject), keys: rsa };
  await refuses(/signature that its issuer did not make/, [leaf({ by: namesake })], { extraRoot: undefined });
});

onXs("real roots' own signatures verify, RSA-4096 and P-384", async () => {
  // A root sent as the server's certificate gets as far as the name check only if its signature matches the shipped key.
  for (const name of ["ISRG Root X1", "ISRG Root X2", "GTS Root R1", "DigiCert Global Root G2", "Amazon Root CA 3"]) {
    const { raw } = rootCertificates.map((pem) => new X509Certificate(pem)).find(({ subject }) => subject.endsWith(`CN=${name}`));
    const sized = (bytes, count = 3) => Buffer.from([...[bytes.length >> 16, bytes.length >> 8, bytes.length].slice(-count), ...bytes]);
    const swapped = Buffer.from([22, 3, 3, ...sized([11, ...sized(sized(sized(raw)))], 2)]);
    await refuses(/wrong name/, good, { extraRoot: undefined, alter: (record) => (record[5] === 11 ? swapped : record) });
  }
});

onXs("a record that is damaged, missing or out of place ends the connection", async () => {
  const nth = (wanted, change) => {
    let index = 0;
    return { alter: (record) => (index++ === wanted ? change(Buffer.from(record)) : record) };
  };
  const flip = (at) => (record) => ((record[at < 0 ? record.length + at : at] ^= 1), record);
  const [hello, certificate, keyExchange, done, changeCipher, finished, data] = [0, 1, 2, 3, 4, 5, 6];
  await refuses(/did not prove/, good, nth(hello, flip(20)));
  await refuses(/certificate .* signature/, good, nth(certificate, flip(-1)));
  await refuses(/did not prove/, good, nth(keyExchange, flip(-1)));
  await refuses(/did not prove/, [leaf({ keys: rsa }), middle], nth(keyExchange, flip(-1)));
  await refuses(/did not prove/, good, nth(keyExchange, (record) => record.fill(0, 78, 80)));
  for (const index of [certificate, keyExchange, changeCipher]) await refuses(/out of order/, good, nth(index, () => Buffer.alloc(0)));
  await refuses(/out of order/, good, nth(done, () => Buffer.from([23, 3, 3, 0, 1, 65])));
  for (const index of [finished, data]) await refuses(/damaged or altered/, good, nth(index, flip(15)));
  await refuses(/damaged or altered/, good, nth(data, () => Buffer.from([21, 3, 3, 0, 2, 1, 0])));
  await refuses(/does not speak TLS/, good, nth(hello, () => Buffer.from("HTTP/1.1 400 Bad Request\r\n")));
});

onXs("a server with nothing in common is told what to allow", async () => {
  await refuses(/alert 70.* must allow TLS 1.2/, good, { minVersion: "TLSv1.3" });
  await refuses(/alert 40.*AES-128-GCM/, good, { ciphers: "ECDHE-ECDSA-CHACHA20-POLY1305" });
});

test("certificates are read as Node reads them, and the common roots are shipped", () => {
  const shipped = readFileSync(join(projectRoot, "assets/certificates/roots.der"));
  const found = [];
  for (const reference of rootCertificates.map((pem) => new X509Certificate(pem))) {
    const { notBefore, notAfter, isAuthority, key } = parseCertificate(reference.raw);
    assert.deepEqual([notBefore, notAfter, isAuthority], [Date.parse(reference.validFrom), Date.parse(reference.validTo), reference.ca]);
    if (shipped.includes(key)) found.push(reference.subject);
  }
  for (const name of ["ISRG", "DigiCert", "GTS", "Amazon", "GlobalSign", "USERTrust", "Sectigo"]) {
    assert.match(found.join(), new RegExp(`CN=${name}`));
  }
});
