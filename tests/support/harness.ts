// Tests in tests/portable import this file. On XS, tests/support/xs/harness.ts takes its place.
export { test } from "node:test";
export { default as assert } from "node:assert/strict";
