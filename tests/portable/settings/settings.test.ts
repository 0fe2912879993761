import { screenTypes } from "../../../wake/screens/index.js";
import { readSettings, salvageSettings } from "../../../wake/settings/settings.js";
import { assert, test } from "../../support/harness.js";

const read = (json) => readSettings({ screens: [{ type: "clock" }], ...json }, screenTypes);

function errorOf(json) {
  try {
    read(json);
  } catch (error) {
    return error.message;
  }
  return undefined;
}

test("only screens is needed, and null is the same as absent", () => {
  for (const json of [{}, { zone: null, wifi: null, schedule: { every: null }, extraRoot: null }]) {
    const { zone, screens, ...rest } = read(json);
    assert.equal(zone.name, "UTC");
    assert.equal(screens[0].type, "clock");
    assert.deepEqual(rest, {
      version: 1,
      wifi: [],
      rotation: 0,
      cycle: false,
      grey: false,
      lockSetUp: false,
      refresh: {},
      panel: {},
      touch: { quiet: 15 },
      battery: { lowVolts: 3.4 },
      schedule: {
        everySeconds: 1800,
        fromMinute: 0,
        toMinute: 1440,
        days: [0, 1, 2, 3, 4, 5, 6],
        shortestSeconds: 60,
        longestSeconds: 86_400,
      },
    });
  }
});

test("a wrong key or value is named, with the nearest valid one", () => {
  const cases = [
    [{ rotaton: 90 }, /no setting "rotaton"\. Did you mean "rotation"\?/],
    [{ schedule: { evry: "1h" } }, /"schedule.evry"\. Did you mean "every"\?/],
    [{ wifi: [{ SSID: "home" }] }, /"wifi\[0\].SSID"\. Did you mean "ssid"\?/],
    [{ rotation: 100 }, /"rotation" must be one of 0, 90, 180, 270, not 100\. Did you mean 90\?/],
    [{ rotation: "180" }, /Did you mean 180\?/],
    [{ rotation: -90 }, /Did you mean 270\?/],
    [{ zone: "Europe/Berln" }, /Did you mean "Europe\/Berlin"\?/],
    [{ zone: "Berln" }, /Did you mean "Europe\/Berlin"\?/],
    [{ zone: "GMT+2" }, /Name a city/],
    [{ zone: "New York" }, /Did you mean "America\/New_York"\?/],
    [{ screens: [{ type: "clock" }, { type: "pictur" }] }, /"screens\[1\].type" .* Did you mean "picture"\?/],
    [{ screens: [{ type: "picture", url: "http://a/", dither: "floyd" }] }, /"screens\[0\].dither" .* Did you mean "floyd-steinberg"\?/],
    [{ screens: [{ type: "picture" }] }, /"screens\[0\].url" is missing/],
    [{ screens: [] }, /"screens" must have 1 to 12 entries, not 0/],
    [{ schedule: { every: 30 } }, /"schedule.every" must be text in double quotes, such as "30m", not 30/],
    [{ schedule: { every: "2d" } }, /"schedule.every" must be from "10s" to "1d"/],
    [{ schedule: { days: ["mon", "tuseday"] } }, /"schedule.days\[1\]": .* Did you mean "tue"\?/],
    [{ cycle: "yes" }, /"cycle" must be true or false, not "yes"\. Did you mean true\?/],
    [{ touch: { threshold: 300 } }, /from 1 to 255, not 300\. Did you mean 255\?/],
    [{ battery: { lowVolts: "3,3" } }, /Did you mean 3\.3\?/],
    [{ wifi: [{ ssid: "ü".repeat(17) }] }, /1 to 32 bytes long, not 34/],
    [{ version: 2, newKey: 1 }, /version 2, .* Update inkwake/],
    [{ extraRoot: "root.pem" }, /text of a PEM certificate/],
  ];
  for (const [json, message] of cases) assert.match(errorOf(json), message);
});

test("no error repeats a secret, wherever it is put", () => {
  const address = "https://calendar.example/private-hunter2/basic.ics";
  const cases = [
    { wifi: [{ ssid: "home", password: ["hunter2"] }] },
    { wifi: [{ ssid: "home", password: 22222222 }] },
    { wifi: [{ ssid: "home", password: "hunter2".repeat(10) }] },
    { wifi: [{ ssid: "home", pasword: "hunter2" }] },
    { wifi: ["home:hunter2"] },
    { wifi: "hunter2" },
    { screens: [address] },
    { screens: [{ type: address }] },
    { screens: [{ type: "picture", [address]: true }] },
    { screens: [{ type: "picture", url: "calendar.example/hunter2" }] },
    { screens: [{ type: "picture", url: "http://me:hunter2/x@host/" }] },
    { screens: [{ type: "picture", url: address, token: 22222222 }] },
    { screens: [{ type: "picture", url: address, fit: address }] },
    { zone: address },
    { schedule: { every: address } },
    { extraRoot: "-----BEGIN CERTIFICATE----- -----BEGIN PRIVATE KEY----- hunter2" },
  ];
  for (const json of cases) assert.doesNotMatch(errorOf(json), /hunter|2222/, JSON.stringify(json));
});

test("of settings that do not read, set-up keeps what makes the glass legible", () => {
  const broken = { rotation: 90, panel: { mirror: "x" }, touch: 7, wifi: [{ ssid: "a" }], odd: 1 };
  const { rotation, panel, touch, screens, wifi } = salvageSettings(broken);
  assert.deepEqual(
    { rotation, panel, touch, screens, wifi },
    { rotation: 90, panel: { mirror: "x" }, touch: { quiet: 15 }, screens: [], wifi: [] },
  );
});
