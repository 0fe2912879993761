import { frozen } from "../../../base/frozen.js";
import { dayOf } from "../../../content/calendar/days.js";
import { dateName, timeName, weekdayName, weekdayNames } from "../../../content/calendar/words.js";
import type { IconName } from "../../../ui/kit/icon-set.js";
import type { WeatherFace, WeatherFact } from "./draw.js";
import { weatherCredit, type Condition, type Sky, type Weather } from "./open-meteo.js";

const dayIcons: Readonly<Record<Condition, IconName>> = frozen({
  "clear": "sun",
  "partly-cloudy": "cloud-sun",
  "cloudy": "cloud",
  "fog": "fog",
  "drizzle": "drizzle",
  "rain": "rain",
  "freezing-rain": "sleet",
  "showers": "sun-rain",
  "snow": "snow",
  "thunder": "thunder",
  "unknown": "thermometer",
});
const nightIcons: Readonly<Partial<Record<Condition, IconName>>> = frozen({
  "clear": "moon",
  "partly-cloudy": "cloud-moon",
  "showers": "moon-rain",
});
const compass = frozen(["N", "NE", "E", "SE", "S", "SW", "W", "NW"]);

const iconOf = ({ condition }: Sky, isDay = true): IconName => (isDay ? undefined : nightIcons[condition]) ?? dayIcons[condition];

/** Adding 0 turns a negative zero into a plain one. */
const rounded = (value: number | null, step = 1): number | null => (value === null ? null : Math.round(value / step) * step + 0);

function factsOf({ now, days, sunrise, sunset, units, zone }: Weather, hour12: boolean): WeatherFact[] {
  const from = now.windDirection === null ? "" : ` ${compass[Math.round(now.windDirection / 45) & 7]}`;
  const fact = (icon: IconName, name: string, value: number | null | undefined, print: (value: number) => string): WeatherFact[] =>
    typeof value === "number" ? [[icon, name, print(Math.round(value))]] : [];
  return [
    ...fact("wind", `Wind${from}`, now.windSpeed, (speed) => `${speed} ${units.wind}`),
    ...fact("umbrella", "Rain today", rounded(days[0]?.rainChance ?? null, 5), (chance) => `${chance}%`),
    ...fact("thermometer", "Feels like", now.feelsLike, (degrees) => `${degrees}°`.replace("-", "−")),
    ...fact("drop", "Humidity", now.humidity, (percent) => `${percent}%`),
    ...fact("sunrise", "Sunrise", sunrise, (at) => timeName(zone, at, hour12)),
    ...fact("sunset", "Sunset", sunset, (at) => timeName(zone, at, hour12)),
  ];
}

/** What the screen shows. Figures are rounded here, so that a change too small to see is no change. Times are those of the place. */
export function weatherFace(weather: Weather, { title = "", hour12 = false }: { title?: string; hour12?: boolean }): WeatherFace {
  const { now, hours, days, zone } = weather;
  const today = days.length > 0 ? dayOf(Date.parse(days[0].date)) : undefined;
  return {
    title,
    date: today === undefined ? "" : `${weekdayName(today)} ${dateName(today)}`,
    credit: weatherCredit,
    icon: iconOf(now, now.isDay),
    temperature: rounded(now.temperature),
    words: now.words,
    facts: factsOf(weather, hour12),
    hours: {
      times: hours.map(({ at }) => timeName(zone, at, hour12)),
      temperatures: hours.map(({ temperature }) => rounded(temperature, 0.5)),
      rainChances: hours.map(({ rainChance }) => rounded(rainChance, 5)),
    },
    days: days.map((day, index) => [
      index === 0 ? "Today" : weekdayNames[day.weekday].slice(0, 3),
      iconOf(day),
      rounded(day.high),
      rounded(day.low),
      rounded(day.rainChance, 5),
    ]),
  };
}
