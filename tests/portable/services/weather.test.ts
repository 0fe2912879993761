import { skyOf } from "../../../wake/screens/weather/conditions.js";
import { fetchWeather } from "../../../wake/screens/weather/open-meteo.js";
import { assert, test } from "../../support/harness.js";
import { fakeHttp } from "./fake-http.js";

const place = { latitude: 52.52, longitude: 13.41 };
const seconds = (iso) => Date.parse(iso) / 1000;
const midnight = seconds("2027-10-29T22:00:00Z");
const forecast = {
  utc_offset_seconds: 7200,
  current: {
    time: midnight + 4500,
    temperature_2m: 0,
    apparent_temperature: -2.5,
    relative_humidity_2m: null,
    weather_code: 61,
    is_day: 0,
  },
  hourly: {
    time: [0, 1, 2, 3].map((hour) => midnight + hour * 3600),
    temperature_2m: [9, 1.5, null, 3],
    precipitation_probability: [0, 80],
  },
  daily: {
    time: [0, 1, 2].map((day) => midnight + day * 86_400),
    weather_code: [3, null, 99],
    temperature_2m_max: [8, 9, null],
    temperature_2m_min: [-1, 2, 3],
    precipitation_probability_max: null,
    sunrise: [midnight + 28_800],
    sunset: [midnight + 63_000],
  },
};
const weatherFrom = (answer, options) =>
  fetchWeather(
    fakeHttp(() => answer),
    { ...place, ...options },
  );

test("a forecast with gaps is read, and its days keep their names across a clock change", async () => {
  const weather = await weatherFrom({ body: forecast }, { hours: 2 });
  assert.deepEqual(weather.now, {
    condition: "rain",
    words: "Light rain",
    temperature: 0,
    feelsLike: -2.5,
    humidity: null,
    windSpeed: null,
    windDirection: null,
    isDay: false,
  });
  assert.deepEqual(weather.hours, [
    { at: (midnight + 3600) * 1000, temperature: 1.5, rainChance: 80 },
    { at: (midnight + 7200) * 1000, temperature: null, rainChance: null },
  ]);
  assert.deepEqual(
    weather.days.map(({ date, weekday, condition, high }) => [date, weekday, condition, high]),
    [
      ["2027-10-30", 6, "cloudy", 8],
      ["2027-10-31", 0, "unknown", 9],
      ["2027-11-01", 1, "thunder", null],
    ],
  );
  assert.deepEqual([weather.sunrise, weather.units], [Date.parse("2027-10-30T06:00:00Z"), { temperature: "\u00b0C", wind: "km/h" }]);
});

test("polar day and night have no sunrise", async () => {
  for (const length of [0, 86_400]) {
    const weather = await weatherFrom({ body: { daily: { sunrise: [midnight], sunset: [midnight + length] } } });
    assert.deepEqual([weather.sunrise, weather.sunset, weather.hours], [null, null, []]);
  }
});

test("it asks only for what is wanted, in the units chosen", async () => {
  const http = fakeHttp(() => ({ body: forecast }));
  const weather = await fetchWeather(http, {
    latitude: 1e-7,
    longitude: -70,
    units: "imperial",
    hours: 0,
    days: 99,
    baseUrl: "http://a.test/v1/",
  });
  const [{ url }] = http.requests;
  assert.match(
    url,
    /^http:\/\/a.test\/v1\/forecast\?latitude=0.0000&longitude=-70.0000&.*fahrenheit&wind_speed_unit=mph&.*forecast_days=16$/,
  );
  assert.doesNotMatch(url, /hourly/);
  assert.deepEqual(weather.units, { temperature: "\u00b0F", wind: "mph" });
  await assert.rejects(fetchWeather(http, { latitude: 113, longitude: 52 }), /latitude from -90 to 90/);
});

test("each kind of failure is a sentence", async () => {
  await assert.rejects(weatherFrom({ status: 400, body: { error: true, reason: "No data here." } }), /refused .*: No data here\.$/);
  await assert.rejects(weatherFrom({ status: 400, body: "Bad" }), /gave no reason/);
  await assert.rejects(
    weatherFrom({ status: 429, body: { error: true } }),
    (error) => error.status === 429 && /too often/.test(error.message),
  );
  await assert.rejects(weatherFrom({ status: 503 }), /overloaded/);
  await assert.rejects(weatherFrom({ body: "<html>" }), /a web page/);
  for (const body of ['{"current":{Unexpected error while streaming data', "", "null", "[]"]) {
    await assert.rejects(weatherFrom({ body }), /In place of a forecast/);
  }
});

test("all 28 codes have a condition and words of their own", () => {
  const known = Array.from({ length: 100 }, (_, code) => skyOf(code)).filter(({ condition }) => condition !== "unknown");
  assert.equal(new Set(known.map(({ words }) => words)).size, 28);
});
