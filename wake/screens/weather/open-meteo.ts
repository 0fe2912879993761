import { Failure } from "../../../base/errors.js";
import { frozen } from "../../../base/frozen.js";
import { dayOf, isoDate, secondMs, weekdayOf } from "../../../content/calendar/days.js";
import { shorten } from "../../../content/calendar/shorten.js";
import { findZone, type Zone } from "../../../content/calendar/zone.js";
import { expectOk, NetError } from "../../../content/net/errors.js";
import type { Http, Response } from "../../../content/net/request.js";
import { membersOf } from "../../../content/json/items.js";
import { skyOf, type Sky } from "./conditions.js";

export type { Condition, Sky } from "./conditions.js";

const openMeteoUrl = "https://api.open-meteo.com/v1";
/** The data is CC BY 4.0: a screen must show this. */
export const weatherCredit = "Open-Meteo.com";

export type WindUnit = "kmh" | "ms" | "mph" | "kn";

export interface WeatherOptions {
  latitude: number;
  longitude: number;
  /** Default metric: degrees Celsius and km/h. Imperial is Fahrenheit and mph. */
  units?: "metric" | "imperial";
  windUnit?: WindUnit;
  /** From the present hour on: 0 to 48, default 12. */
  hours?: number;
  /** From today on: 0 to 16, default 5. */
  days?: number;
  baseUrl?: string;
}

// Times are milliseconds since 1970, and chances are percentages. A figure is null where the service has none.

export interface WeatherNow extends Sky {
  temperature: number | null;
  feelsLike: number | null;
  humidity: number | null;
  windSpeed: number | null;
  /** Degrees clockwise from north that the wind comes from. */
  windDirection: number | null;
  isDay: boolean;
}

export interface WeatherHour {
  at: number;
  temperature: number | null;
  rainChance: number | null;
}

export interface WeatherDay extends Sky {
  /** `YYYY-MM-DD` at the place. */
  date: string;
  /** 0 is Sunday. */
  weekday: number;
  high: number | null;
  low: number | null;
  rainChance: number | null;
}

export interface Weather {
  /** That of the place. */
  zone: Zone;
  now: WeatherNow;
  hours: WeatherHour[];
  days: WeatherDay[];
  /** Today's; both null in polar day and night. */
  sunrise: number | null;
  sunset: number | null;
  /** As printed, such as "°C" and "km/h". */
  units: { temperature: string; wind: string };
}

const windLabels: Readonly<Record<WindUnit, string>> = frozen({ kmh: "km/h", ms: "m/s", mph: "mph", kn: "kn" });
const longestAnswer = 16_384;

const numberOf = (value: unknown): number | null => (typeof value === "number" ? value : null);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function addressOf({ latitude, longitude, units, windUnit, hours, days, baseUrl }: Required<WeatherOptions>): string {
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
    throw new Failure(
      "settings/invalid",
      "The weather needs a latitude from -90 to 90 and a longitude from -180 to 180, such as 52.52 and 13.41.",
    );
  }
  // Local times from the service are an hour off past a clock change; instants are not.
  return (
    `${baseUrl.replace(/\/+$/, "")}/forecast?latitude=${latitude.toFixed(4)}&longitude=${longitude.toFixed(4)}` +
    `&timezone=auto&timeformat=unixtime&temperature_unit=${units === "imperial" ? "fahrenheit" : "celsius"}&wind_speed_unit=${windUnit}` +
    "&current=temperature_2m,apparent_temperature,relative_humidity_2m,weather_code,is_day,wind_speed_10m,wind_direction_10m" +
    (hours > 0 ? `&hourly=temperature_2m,precipitation_probability&forecast_hours=${hours}` : "") +
    "&daily=weather_code,temperature_2m_max,temperature_2m_min,precipitation_probability_max,sunrise,sunset" +
    `&forecast_days=${Math.max(1, days)}`
  );
}

function parse(text: string): Readonly<Record<string, unknown>> {
  try {
    return membersOf(JSON.parse(text));
  } catch {
    return {};
  }
}

async function readAnswer(response: Response): Promise<Readonly<Record<string, unknown>>> {
  const { status, host = "The weather service" } = response;
  const text = status === 400 ? await response.text(longestAnswer) : await expectOk(response, "the weather").text(longestAnswer);
  const answer = parse(text);
  if (status === 400 || answer.error === true) {
    const reason = typeof answer.reason === "string" ? shorten(answer.reason.replace(/\.$/, ""), 120) : "it gave no reason";
    throw new NetError("server/status", `${host} refused the request for the weather: ${reason}.`, status);
  }
  if (answer.current ?? answer.hourly ?? answer.daily) return answer;
  // A failure while the service streams its answer leaves status 200 and plain text.
  const cause = /^\s*</.test(text)
    ? "a web page. Check the base URL, and whether the Wi-Fi wants a login"
    : "something it could not finish";
  throw new NetError("server/protocol", `In place of a forecast, ${host} sent ${cause}.`);
}

function rowsOf<Row>(section: unknown, build: (seconds: number, column: (name: string) => number | null) => Row): Row[] {
  const columns = membersOf(section);
  const rows: Row[] = [];
  listOf(columns.time).forEach((time, index) => {
    if (typeof time === "number") rows.push(build(time, (name) => numberOf(listOf(columns[name])[index])));
  });
  return rows;
}

function nowOf(current: Readonly<Record<string, unknown>>): WeatherNow {
  return {
    ...skyOf(numberOf(current.weather_code)),
    temperature: numberOf(current.temperature_2m),
    feelsLike: numberOf(current.apparent_temperature),
    humidity: numberOf(current.relative_humidity_2m),
    windSpeed: numberOf(current.wind_speed_10m),
    windDirection: numberOf(current.wind_direction_10m),
    isDay: current.is_day !== 0,
  };
}

function sunOf(daily: Readonly<Record<string, unknown>>): Pick<Weather, "sunrise" | "sunset"> {
  const [rise, set] = [daily.sunrise, daily.sunset].map((list) => numberOf(listOf(list)[0]));
  const risesAndSets = rise !== null && set !== null && set > rise && set - rise < 86_400;
  if (!risesAndSets) return { sunrise: null, sunset: null };
  return { sunrise: rise * secondMs, sunset: set * secondMs };
}

/** One request to Open-Meteo. */
export async function fetchWeather(http: Http, options: WeatherOptions): Promise<Weather> {
  const { latitude, longitude, units = "metric", baseUrl = openMeteoUrl } = options;
  const windUnit = options.windUnit ?? (units === "imperial" ? "mph" : "kmh");
  const upTo = (most: number, count: number): number => Math.max(0, Math.min(most, Math.round(count)));
  const [hours, days] = [upTo(48, options.hours ?? 12), upTo(16, options.days ?? 5)];
  const answer = await readAnswer(await http.request({ url: addressOf({ latitude, longitude, units, windUnit, hours, days, baseUrl }) }));
  const current = membersOf(answer.current);
  const anHourAgo = ((numberOf(current.time) ?? 0) - 3600) * secondMs;
  const offset = numberOf(answer.utc_offset_seconds) ?? 0;
  return {
    zone: findZone(typeof answer.timezone === "string" ? answer.timezone : "") ?? { name: "", offsetAt: () => offset * secondMs },
    now: nowOf(current),
    hours: rowsOf(answer.hourly, (seconds, column): WeatherHour => ({
      at: seconds * secondMs,
      temperature: column("temperature_2m"),
      rainChance: column("precipitation_probability"),
    }))
      .filter(({ at }) => at > anHourAgo)
      .slice(0, hours),
    days: rowsOf(answer.daily, (seconds, column): WeatherDay => {
      // Each is a midnight at the offset in force now, whatever the clocks do later. Noon is safely inside the day.
      const day = dayOf((seconds + offset + 43_200) * secondMs);
      return {
        ...skyOf(column("weather_code")),
        date: isoDate(day),
        weekday: weekdayOf(day),
        high: column("temperature_2m_max"),
        low: column("temperature_2m_min"),
        rainChance: column("precipitation_probability_max"),
      };
    }).slice(0, days),
    ...sunOf(membersOf(answer.daily)),
    units: { temperature: units === "imperial" ? "\u00b0F" : "\u00b0C", wind: windLabels[windUnit] },
  };
}
