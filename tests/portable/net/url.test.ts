import { parseUrl } from "../../../base/url.js";
import { assert, test } from "../../support/harness.js";

test("an address is split into what a request needs", () => {
  assert.deepEqual(parseUrl(" HTTP://me:p%40ss@w@[::1]:8080/😀 x?a=%20#b\n"), {
    secure: false,
    host: "::1",
    port: 8080,
    authority: "[::1]:8080",
    origin: "http://[::1]:8080",
    credentials: "me:p@ss@w",
    target: "/%F0%9F%98%80%20x?a=%20",
  });
  assert.deepEqual(parseUrl("webcal://Example.org:443?x"), {
    secure: true,
    host: "example.org",
    port: 443,
    authority: "example.org",
    origin: "https://example.org",
    target: "/?x",
  });
});

test("links resolve as the examples of RFC 3986 do", () => {
  for (const [link, expected] of Object.entries({
    "g": "a/b/c/g",
    "./g": "a/b/c/g",
    "g/": "a/b/c/g/",
    "/g": "a/g",
    "//g": "g/",
    "?y": "a/b/c/d;p?y",
    "#s": "a/b/c/d;p?q",
    "": "a/b/c/d;p?q",
    ".": "a/b/c/",
    "..": "a/b/",
    "../..": "a/",
    "../../../g": "a/g",
    "g/../h": "a/b/c/h",
    "g?y/../x": "a/b/c/g?y/../x",
    "..g": "a/b/c/..g",
  })) {
    const { origin, target } = parseUrl(link, "http://a/b/c/d;p?q");
    assert.equal(origin + target, `http://${expected}`, link);
  }
});

test("a wrong address is explained and not repeated", () => {
  for (const [text, pattern] of [
    ["secret.org/x", /begin with/],
    ["ftp://secret/", /begin with/],
    ["secret:8080/x", /begin with/],
    ["//secret", /begin with/],
    ["http:///secret", /no server/],
    ["http://me:secret/x@host/", /port/],
    ["http://secret:0", /port/],
    ["http://secret:65536", /port/],
    ["http://sécret/", /xn--/],
    ["http://secret b/", /only a to z/],
    ["http://secret\\@b/", /only a to z/],
    ["http://[secret]/", /only a to z/],
  ])
    assert.throws(
      () => parseUrl(text),
      (error) => pattern.test(error.message) && !/cret/.test(error.message),
    );
});
