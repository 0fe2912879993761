import { fetchAgenda, roomStatus } from "../../../content/services/agenda.js";
import { assert, test } from "../../support/harness.js";
import { berlin, event, feed } from "../calendar/feeds.js";
import { fakeHttp } from "./fake-http.js";

const hour = (count) => Date.UTC(2027, 0, 4, count);
const booking = (from, to, more = "") => event(`SUMMARY:${from}|DTSTART:20270104T${from}0000Z|DTEND:20270104T${to}0000Z|${more}`);
const body = feed(booking(10, 11), booking(11, 13), booking(13, 14, "TRANSP:TRANSPARENT"), booking(15, 16));
const agendaFrom = (answer, most) => fetchAgenda(fakeHttp(() => answer), "http://a.test/", { from: hour(0), to: hour(24), zone: berlin, most });

test("a room is busy through bookings with no break between them", async () => {
  const agenda = await agendaFrom({ body });
  const statusAt = (count) => {
    const { current, until, next } = roomStatus(agenda, hour(count));
    return [current?.summary, until, next?.summary];
  };
  assert.deepEqual([9, 10, 13, 16].map(statusAt),
    [[undefined, hour(10), "10"], ["10", hour(13), "11"], [undefined, hour(15), "15"], [undefined, null, undefined]]);
  assert.equal(roomStatus(await agendaFrom({ body }, 1), hour(10)).until, null);
});

test("a feed that is refused or is a login page is named", async () => {
  await assert.rejects(agendaFrom({ status: 404 }), /404 when asked for the calendar/);
  await assert.rejects(agendaFrom({ body: "<html>".repeat(9000) }), /a web page/);
});
