import { fetchWeather, type WeatherOptions } from "../../content/services/weather.js";
import { weatherView, type WeatherFace } from "../../ui/screens/weather.js";
import { defineScreen, type ScreenContext } from "../screen.js";
import { flag, number, oneOf, optional, text, url } from "../settings/fields.js";
import { weatherFace } from "./weather-face.js";
import { noFigures, polarNight, springDay } from "./weather-samples.js";

interface Options extends Omit<WeatherOptions, "hours" | "days"> {
  title?: string;
  hour12?: boolean;
}

const show = (context: ScreenContext, face: WeatherFace): void => context.show(weatherView(face), face);

/** Apart from `open`, so that the answer's memory is free again before Piu needs it. */
async function fetchFace(options: Options, context: ScreenContext): Promise<WeatherFace> {
  return weatherFace(await fetchWeather(context.http, { ...options, hours: 24, days: 7 }), options);
}

export default defineScreen<Options>({
  type: "weather",
  options: () => ({
    latitude: number(-90, 90),
    longitude: number(-180, 180),
    title: optional(text),
    units: optional(oneOf(["metric", "imperial"])),
    windUnit: optional(oneOf(["kmh", "ms", "mph", "kn"])),
    hour12: optional(flag),
    baseUrl: optional(url),
  }),
  async open(options, context) {
    // Nothing here takes a touch, and the glass is right as it is.
    if (context.reason !== "resume") show(context, await fetchFace(options, context));
  },
  samples: {
    "weather": (context) => show(context, weatherFace(springDay(), { title: "Berlin" })),
    "weather-gaps": (context) => show(context, weatherFace(polarNight(), { title: "Utqiaġvik, North Slope Borough", hour12: true })),
    "weather-empty": (context) => show(context, weatherFace(noFigures(), {})),
  },
});
