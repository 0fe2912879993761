// The part of node:test and node:assert/strict that portable tests may use.
export const tests = [];

export function test(name, body) {
  tests.push({ name, body });
}

function isSame(a, b) {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (ArrayBuffer.isView(a)) return a.length === b.length && a.every((value, index) => value === b[index]);
  if (a instanceof Map || a instanceof Set) return isSame([...a], [...b]);
  if (a instanceof Date) return a.getTime() === b.getTime();
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isSame(a[key], b[key]));
}

const show = (value) => String(ArrayBuffer.isView(value) ? value.slice(0, 80) : JSON.stringify(value)).slice(0, 600);

function check(holds, message, explain) {
  if (!holds) throw new Error([message, explain()].filter(Boolean).join(": "));
}

function checkError(error, expected) {
  const isClass = typeof expected === "function" && (expected === Error || expected.prototype instanceof Error);
  const fits =
    expected === undefined ||
    (expected instanceof RegExp ? expected.test(String(error)) : isClass ? error instanceof expected : expected(error) === true);
  check(fits, undefined, () => `expected ${expected}, got ${error}`);
}

export const assert = {
  ok: (value, message) => check(value, message, () => `${show(value)} is not truthy`),
  fail: (message) => check(false, message, () => "failed"),
  equal: (a, b, message) => check(Object.is(a, b), message, () => `${show(a)} is not ${show(b)}`),
  notEqual: (a, b, message) => check(!Object.is(a, b), message, () => `both are ${show(a)}`),
  deepEqual: (a, b, message) => check(isSame(a, b), message, () => `${show(a)} is not ${show(b)}`),
  notDeepEqual: (a, b, message) => check(!isSame(a, b), message, () => `both are ${show(a)}`),
  match: (text, pattern, message) =>
    check(typeof text === "string" && pattern.test(text), message, () => `${show(text)} does not match ${pattern}`),
  doesNotMatch: (text, pattern, message) =>
    check(typeof text === "string" && !pattern.test(text), message, () => `${show(text)} matches ${pattern}`),
  throws(body, expected) {
    try {
      body();
    } catch (error) {
      return checkError(error, expected);
    }
    throw new Error(`nothing was thrown; expected ${expected}`);
  },
  async rejects(work, expected) {
    try {
      await (typeof work === "function" ? work() : work);
    } catch (error) {
      return checkError(error, expected);
    }
    throw new Error(`nothing was rejected; expected ${expected}`);
  },
};
