import { screenTypes } from "../../../wake/screens/index.js";
import { hideSecrets, restoreSecrets } from "../../../wake/set-up/secrets.js";
import { settingsForm } from "../../../wake/settings/settings.js";
import { assert, test } from "../../support/harness.js";

const form = settingsForm(screenTypes);
const stored = {
  wifi: [{ ssid: "home", password: "hunter2-home" }, { ssid: "café" }, { ssid: "work", password: "hunter2-work" }],
  zone: "Europe/Berlin",
  panel: { vcom: -1.5, waveforms: { full: { "20": "80 48" } } },
  screens: [
    { type: "picture", url: "https://me:hunter2@pictures.example/hunter2.png?key=hunter2", token: "hunter2-a", fit: "cover" },
    { type: "picture", url: "http://192.0.2.1:8080", token: "hunter2-b" },
    { type: "badge", name: "Ada", link: "https://example.org/ada" },
    { type: "agenda", url: "webcal://calendar.example/private-hunter2/basic.ics" },
    { type: "tasks", token: "hunter2c" },
  ],
};
const shown = (json = stored) => JSON.parse(JSON.stringify(hideSecrets(json, form)));

function edited(edit) {
  const draft = shown();
  edit(draft);
  return restoreSecrets(draft, stored, form);
}

test("the page gets no secret, and all else as it is stored", () => {
  const draft = shown();
  assert.doesNotMatch(JSON.stringify(draft), /hunter/);
  assert.deepEqual([draft.screens[0].url.hint, draft.screens[3].url.hint], ["https://pictures.example", "https://calendar.example"]);
  assert.deepEqual([draft.screens[1].url, draft.screens[2], draft.panel], [stored.screens[1].url, stored.screens[2], stored.panel]);
  assert.deepEqual(restoreSecrets(draft, stored, form), stored);
});

test("settings that do not read give nothing away either", () => {
  const odd = {
    wifi: [{ ssid: "home", pasword: "hunter2" }, { ssid: "x", password: 22222222 }, "home:hunter2", { ssid: { a: "hunter2" } }],
    token: "hunter2",
    pin: 2222,
    constructor: "hunter2",
    zone: "https://a.example/hunter2",
    screens: [
      { type: "from-a-later-release", feed: "hunter2", list: ["hunter2"] },
      { type: "picture", url: "a.example/hunter2" },
    ],
  };
  assert.doesNotMatch(JSON.stringify(shown(odd)), /hunter|2222/);
  assert.deepEqual(restoreSecrets(shown(odd), odd, form), odd);
});

test("a secret follows its entry when entries are moved, removed or otherwise changed", () => {
  const { wifi, screens } = edited((draft) => {
    draft.wifi.shift();
    draft.screens.reverse();
    draft.screens[4].fit = "none";
    draft.screens[3].token = "new";
  });
  assert.deepEqual(wifi, stored.wifi.slice(1));
  assert.deepEqual(screens.slice(3), [
    { ...stored.screens[1], token: "new" },
    { ...stored.screens[0], fit: "none" },
  ]);
});

test("a stored secret is never sent anywhere new, or moved to where it would be seen", () => {
  const refusals = [
    [(draft) => (draft.screens[0].url = "https://other.example/a.png"), /"screens\[0\].token" must be typed again, since the address/],
    [(draft) => (draft.screens[1].url += "/other"), /"screens\[1\].token" must be typed again/],
    [(draft) => (draft.screens[4].baseUrl = "https://other.example"), /"screens\[4\].token" must be typed again/],
    [(draft) => (draft.screens[1].token = draft.screens[0].token), /"screens\[1\].token" must be typed again/],
    [(draft) => (draft.wifi[0].ssid = "other"), /"wifi\[0\].password" must be typed again, since the network's name/],
    [(draft) => (draft.extraRoot = "-----BEGIN CERTIFICATE-----"), /since the extra root has changed/],
    [(draft) => (draft.screens[2].name = draft.wifi[0].password), /"screens\[2\].name" .* another setting/],
    [(draft) => (draft.screens[2].link = draft.screens[3].url), /another setting/],
    [(draft) => (draft.screens[0].type = "trmnl"), /another setting/],
    [(draft) => (draft.wifi[0].password = { kept: 99 }), /another setting/],
  ];
  for (const [edit, message] of refusals) assert.throws(() => edited(edit), message);
});
