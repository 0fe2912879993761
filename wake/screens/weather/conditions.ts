import { frozen } from "../../../base/frozen.js";

/** One for each icon that a screen needs. */
export type Condition =
  "clear" | "partly-cloudy" | "cloudy" | "fog" | "drizzle" | "rain" | "freezing-rain" | "showers" | "snow" | "thunder" | "unknown";

export interface Sky {
  condition: Condition;
  /** Such as "Light rain"; "" when unknown. */
  words: string;
}

const skies: Readonly<Record<number, Sky>> = frozen({
  0: { condition: "clear", words: "Clear" },
  1: { condition: "clear", words: "Mostly clear" },
  2: { condition: "partly-cloudy", words: "Partly cloudy" },
  3: { condition: "cloudy", words: "Overcast" },
  45: { condition: "fog", words: "Fog" },
  48: { condition: "fog", words: "Freezing fog" },
  51: { condition: "drizzle", words: "Light drizzle" },
  53: { condition: "drizzle", words: "Drizzle" },
  55: { condition: "drizzle", words: "Dense drizzle" },
  56: { condition: "freezing-rain", words: "Light freezing drizzle" },
  57: { condition: "freezing-rain", words: "Freezing drizzle" },
  61: { condition: "rain", words: "Light rain" },
  63: { condition: "rain", words: "Rain" },
  65: { condition: "rain", words: "Heavy rain" },
  66: { condition: "freezing-rain", words: "Light freezing rain" },
  67: { condition: "freezing-rain", words: "Freezing rain" },
  71: { condition: "snow", words: "Light snow" },
  73: { condition: "snow", words: "Snow" },
  75: { condition: "snow", words: "Heavy snow" },
  77: { condition: "snow", words: "Snow grains" },
  80: { condition: "showers", words: "Light showers" },
  81: { condition: "showers", words: "Showers" },
  82: { condition: "showers", words: "Heavy showers" },
  85: { condition: "snow", words: "Snow showers" },
  86: { condition: "snow", words: "Heavy snow showers" },
  95: { condition: "thunder", words: "Thunderstorm" },
  96: { condition: "thunder", words: "Strong thunderstorm" },
  99: { condition: "thunder", words: "Severe thunderstorm" },
});

/** What a WMO weather code means. */
export function skyOf(code: number | null): Sky {
  return skies[code ?? -1] ?? { condition: "unknown", words: "" };
}
