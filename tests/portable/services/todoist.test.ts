import { findZone } from "../../../content/calendar/zone.js";
import { NetError } from "../../../content/net/errors.js";
import { closeTask, fetchTasks, isStillOpen } from "../../../wake/screens/tasks/todoist.js";
import { assert, test } from "../../support/harness.js";
import { fakeHttp } from "./fake-http.js";

const options = { token: " s3cret\n", baseUrl: "http://a.test/api/v1/", zone: findZone("Europe/Berlin") };
const item = (id, date, more) => ({ id, content: id, priority: 1, labels: ["a"], due: date && { date, is_recurring: false }, ...more });
const page = (results, cursor = null) => ({ body: { results, next_cursor: cursor } });
const tasksFrom = (answer, more) =>
  fetchTasks(
    fakeHttp(() => answer),
    { ...options, ...more },
  );

test("the three shapes of due date are read and ordered", async () => {
  const { tasks } = await tasksFrom(
    page([
      item("none", null),
      item("plain", "2027-01-04"),
      item("urgent", "2027-01-04", { priority: 4 }),
      item("fixed", "2027-01-04T11:30:00.000000Z"),
      item("floating", "2027-01-04T11:45:00"),
      item("yesterday", "2027-01-03"),
      item("done", "2027-01-04", { checked: true }),
      { id: 7 },
    ]),
  );
  assert.deepEqual(
    tasks.map(({ id, due, hasTime }) => [id, due && new Date(due).toISOString().slice(8, 16), hasTime]),
    [
      ["yesterday", "02T23:00", false],
      ["floating", "04T10:45", true],
      ["fixed", "04T11:30", true],
      ["urgent", "03T23:00", false],
      ["plain", "03T23:00", false],
      ["none", null, false],
    ],
  );
});

test("text loses its Markdown, and long descriptions of any make are passed over", async () => {
  const results = ['"}]\\', "\u{1f600}", "\u0001", "x\u00e9"].map((unit, index) =>
    item(`t${index}`, "2027-01-04", { description: unit.repeat(4000), labels: Array(100).fill("\u00e9".repeat(50)) }),
  );
  results[0].content = "* Errands";
  results[1].content = "Read [the **plan**](https://example.org/a) on 2 * 3 * 4 for my_file_name";
  results[2].content = "\u6771".repeat(500);
  const { tasks } = await tasksFrom(page(results));
  assert.deepEqual(
    tasks.map(({ text, isHeading }) => [text, isHeading]),
    [
      ["Errands", true],
      ["Read the plan on 2 * 3 * 4 for my_file_name", false],
      [`${"\u6771".repeat(119)}\u2026`, false],
      ["t3", false],
    ],
  );
});

test("pages are followed to the end or to a bound, and the most pressing tasks are kept", async () => {
  const http = fakeHttp(({ url }) =>
    url.endsWith("&cursor=a%2Bb%3D")
      ? page([item("b", "2027-01-04"), item("old", "2026-01-01")])
      : page([item("b", "2027-01-04"), item("c", "2027-01-04")], "a+b="),
  );
  const list = await fetchTasks(http, { ...options, most: 2 });
  assert.deepEqual([list.tasks.map(({ id }) => id), list.total, list.isComplete], [["old", "b"], 3, true]);
  assert.equal(http.requests[0].url, "http://a.test/api/v1/tasks/filter?query=today%20%7C%20overdue&lang=en&limit=100");
  assert.equal(http.requests[1].headers.Authorization, "Bearer s3cret");
  const endless = fakeHttp(() => page([], "again"));
  assert.deepEqual([(await fetchTasks(endless, options)).isComplete, endless.requests.length], [false, 5]);
});

test("each kind of failure is a sentence", async () => {
  await assert.rejects(tasksFrom({ status: 401 }), /does not accept the API token/);
  await assert.rejects(tasksFrom({ status: 410 }), /retired/);
  await assert.rejects(tasksFrom({ status: 400 }, { filter: "(" }), /filter/);
  await assert.rejects(tasksFrom({ status: 503 }), /overloaded/);
  await assert.rejects(tasksFrom(page([]), { token: "a\r\nX: b" }), /needs an API token/);
  for (const body of ["", "<html>".repeat(3000), '{"results":[{"id":"1"', '{"results":[{"id":"1"}', "[]", '{"error":"x"}']) {
    await assert.rejects(tasksFrom({ body }), /did not send a list of tasks/);
  }
});

test("closing sends one request, and tells done, refused and unknown apart", async () => {
  const fails = (error) => () => {
    throw error;
  };
  const cases = [
    ["done", () => ({ status: 204 })],
    ["done", () => ({ headers: { "content-type": "application/json" }, body: "null" })],
    ...[401, 403, 404, 429].map((status) => ["refused", () => ({ status })]),
    ["refused", fails(new NetError("certificate/date", "Expired."))],
    ...[500, 504].map((status) => ["unknown", () => ({ status })]),
    ["unknown", fails(new NetError("server/timeout", "No answer."))],
    ["unknown", () => ({ headers: { "content-type": "text/html" } })],
  ];
  for (const [expected, answer] of cases) {
    const http = fakeHttp(answer);
    const { outcome, reason = "" } = await closeTask(http, options, { id: "a/b", isHeading: false });
    assert.deepEqual(
      [outcome, http.open, http.requests.map(({ method, url }) => `${method} ${url}`)],
      [expected, 0, ["POST http://a.test/api/v1/tasks/a%2Fb/close"]],
    );
    assert.doesNotMatch(reason, /s3cret/);
  }
  const unused = fakeHttp(() => ({ status: 204 }));
  assert.deepEqual([(await closeTask(unused, options, { id: "h", isHeading: true })).outcome, unused.requests], ["refused", []]);
});

test("a recurring task that has moved on is no longer the one that was tapped", async () => {
  const before = await tasksFrom(page([item("r", "2027-01-03")]));
  const askWhen = (answer) =>
    isStillOpen(
      fakeHttp(() => answer),
      options,
      before.tasks[0],
    );
  assert.equal(await askWhen(page([item("r", "2027-01-03")])), true);
  assert.equal(await askWhen(page([item("r", "2027-01-04")])), false);
  assert.equal(await askWhen(page([])), false);
  await assert.rejects(askWhen(page([], "more")), /not among the first 500/);
});
