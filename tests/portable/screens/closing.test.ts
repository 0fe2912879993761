import { NetError } from "../../../content/net/errors.js";
import { complete, heldUntil } from "../../../wake/screens/tasks/closing.js";
import { assert, test } from "../../support/harness.js";
import { berlin } from "../calendar/feeds.js";
import { fakeHttp } from "../services/fake-http.js";

const now = Date.parse("2027-01-04T09:00:00Z");
const daily = { id: "a", due: Date.parse("2027-01-03T23:00:00Z") };
const listed = (date) => ({ body: { results: [{ id: "a", content: "Water", due: { date, is_recurring: true } }], next_cursor: null } });
const [open, movedOn, lost] = [listed("2027-01-04"), listed("2027-01-05"), new NetError("server/timeout", "No answer.")];

/** Taps once, with these answers in turn. Gives the tick, the requests, and whether a fresh list would hold the task back. */
async function tap(task, ...answers) {
  const notes = new Map();
  const http = fakeHttp(({ method }) => {
    if (method === "POST") assert.ok(heldUntil(context, now, [task])[0], "the close is noted before it is sent");
    const answer = answers.shift();
    if (answer instanceof Error) throw answer;
    return answer;
  });
  const context = {
    http,
    notes,
    online: async () => ({}),
    time: async () => now,
    log: (line) => assert.doesNotMatch(line, /s3cret|noted before/),
  };
  const tick = await complete(context, { token: "s3cret", zone: berlin }, task);
  assert.deepEqual(heldUntil(context, now + 300_000, [task]), [undefined]);
  assert.deepEqual(heldUntil(context, now, [{ ...task, due: now }]), [undefined]);
  return [tick, http.requests.map(({ method = "GET" }) => method).join(" "), heldUntil(context, now + 299_000, [task])[0] !== undefined];
}

test("a plain task takes one request, and a recurring one is looked up first", async () => {
  assert.deepEqual(await tap({ id: "a", due: null }, { status: 204 }), ["done", "POST", true]);
  assert.deepEqual(await tap(daily, open, { status: 204 }), ["done", "GET POST", true]);
});

test("a recurring task that was done elsewhere is not closed, nor one whose state cannot be had", async () => {
  assert.deepEqual(await tap(daily, movedOn), ["done", "GET", false]);
  assert.deepEqual(await tap(daily, { status: 503 }), ["failed", "GET", false]);
});

test("after a lost reply the list decides, and a doubt holds the task back", async () => {
  assert.deepEqual(await tap(daily, open, lost, movedOn), ["done", "GET POST GET", true]);
  assert.deepEqual(await tap(daily, open, { status: 504 }, open), ["unsure", "GET POST GET", true]);
  assert.deepEqual(await tap(daily, open, lost, lost), ["unsure", "GET POST GET", true]);
});

test("a refusal frees the task for another try", async () => {
  assert.deepEqual(await tap(daily, open, { status: 429 }), ["failed", "GET POST", false]);
});
