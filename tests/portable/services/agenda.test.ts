import { fetchAgenda } from "../../../wake/screens/agenda/feed.js";
import { assert, test } from "../../support/harness.js";
import { berlin } from "../calendar/feeds.js";
import { fakeHttp } from "./fake-http.js";

const wanted = () => ({ from: Date.UTC(2027, 0, 4), to: Date.UTC(2027, 0, 5), zone: berlin });

test("a feed that is refused or is a login page is named", async () => {
  await assert.rejects(
    fetchAgenda(
      fakeHttp(() => ({ status: 404 })),
      "http://a.test/",
      wanted,
    ),
    /404 when asked for the calendar/,
  );
  await assert.rejects(
    fetchAgenda(
      fakeHttp(() => ({ body: "<html>".repeat(9000) })),
      "http://a.test/",
      wanted,
    ),
    /a web page/,
  );
});

test("the connection is closed when the time cannot be had", async () => {
  const http = fakeHttp(() => ({}));
  await assert.rejects(
    fetchAgenda(http, "http://a.test/", () => Promise.reject(new Error("No time."))),
    /No time/,
  );
  assert.equal(http.open, 0);
});
