// Made-up forecasts.
import { dayMs, dayOf, hourMs, isoDate, minuteMs, weekdayOf } from "../../../content/calendar/days.js";
import { utc } from "../../../content/calendar/zone.js";
import { skyOf } from "./conditions.js";
import type { Weather, WeatherDay, WeatherHour } from "./open-meteo.js";

type Figure = number | null;

function hoursFrom(start: number, temperatures: Figure[], rainChances: Figure[]): WeatherHour[] {
  return temperatures.map((temperature, index) => ({ at: start + index * hourMs, temperature, rainChance: rainChances[index] ?? null }));
}

function daysFrom(start: number, days: [code: Figure, high: Figure, low: Figure, rainChance: Figure][]): WeatherDay[] {
  return days.map(([code, high, low, rainChance], index) => {
    const day = dayOf(start + index * dayMs);
    return { ...skyOf(code), date: isoDate(day), weekday: weekdayOf(day), high, low, rainChance };
  });
}

export function springDay(): Weather {
  const midnight = Date.UTC(2027, 4, 12);
  return {
    zone: utc,
    now: { ...skyOf(2), temperature: 14.2, feelsLike: 12.6, humidity: 62, windSpeed: 13, windDirection: 240, isDay: true },
    hours: hoursFrom(
      midnight + 8 * hourMs,
      [14, 15.5, 17, 18.5, 19.5, 20.5, 21, 20.5, 19, 17, 15.5, 14.5, 14, 13, 12.5, 12, 11.5, 11, 10.5, 10, 10, 10.5, 11.5, 13],
      [0, 0, 0, 0, 0, 5, 10, 25, 45, 65, 70, 55, 35, 20, 10, 5, 0, 0, 0, 0, 0, 0, 0, 0],
    ),
    days: daysFrom(midnight, [
      [80, 21, 10, 70],
      [2, 19, 10, 15],
      [0, 23, 11, 0],
      [0, 26, 14, 0],
      [95, 24, 15, 80],
      [63, 17, 11, 90],
      [3, 16, 8, 30],
    ]),
    sunrise: midnight + 314 * minuteMs,
    sunset: midnight + 1252 * minuteMs,
    units: { temperature: "°C", wind: "km/h" },
  };
}

/** The widest figures and longest words, with holes in them. */
export function polarNight(): Weather {
  const midnight = Date.UTC(2027, 11, 22);
  return {
    zone: utc,
    now: { ...skyOf(56), temperature: -23.4, feelsLike: -38, humidity: null, windSpeed: 104, windDirection: 315, isDay: false },
    hours: hoursFrom(
      midnight + 22 * hourMs,
      [-23, -24, -25, -25.5, -26, null, null, -27, -26.5, -25, -23, -21, -20, -19, -18, -18, -18.5, -19, -20, -21, -21.5, -22, -22, -23],
      [100, 100, 90, 80, 60, null, null, 20, 10, 0, 0, 0, 0, 0, 10, 20, 40, 60, 70, 70, 60, 50, 40, 30],
    ),
    days: daysFrom(midnight, [
      [86, -19, -24, 100],
      [73, -18, -27, 70],
      [45, -12, -20, null],
      [null, null, null, null],
      [66, -1, -11, 55],
      [3, -10, null, 10],
      [0, -22, -31, 0],
    ]),
    sunrise: null,
    sunset: null,
    units: { temperature: "°F", wind: "mph" },
  };
}

export function noFigures(): Weather {
  const now = { ...skyOf(null), temperature: null, feelsLike: null, humidity: null, windSpeed: null, windDirection: null, isDay: true };
  return { ...polarNight(), now, hours: [], days: [] };
}
