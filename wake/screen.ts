import type { Clock } from "../base/clock.js";
import { frozen } from "../base/frozen.js";
import type { Network } from "../base/network.js";
import type { Zone } from "../content/calendar/zone.js";
import type { Http } from "../content/net/request.js";
import type { Link, WakeCause } from "../drivers/board.js";
import type { Canvas } from "../drivers/canvas.js";
import type { Panel } from "../drivers/panel.js";
import type { View } from "../ui/view.js";
import { oneOf, record, type Fields } from "./settings/fields.js";
import type { Notes } from "./storage/notes.js";

export interface DeviceFacts {
  readonly panel: Panel;
  readonly board: string;
  readonly mac: string;
  readonly cause: WakeCause;
  readonly batteryVolts: number | undefined;
  /** PSRAM that a picture needing a whole frame may use. */
  readonly spareBytes: number;
}

/** All that a screen may do. What it draws reaches the glass once its `open` has ended and the radio is off; if that throws, none of it does. */
export interface ScreenContext {
  /** `resume`: a touch woke the board with this screen on the glass. Show the same again, from `memory`, and the touch follows. */
  readonly reason: "due" | "paged" | "resume";
  readonly device: DeviceFacts;
  readonly zone: Zone;
  readonly clock: Clock;
  /** The first request turns the radio on. */
  readonly http: Http;
  readonly network: Network;
  readonly canvas: Canvas;
  readonly notes: Notes;
  /** Up to about 2.5 KB of JSON, kept through deep sleep for as long as this screen is on the glass. */
  memory: unknown;
  /** The glass shows just what this screen last drew, so drawing nothing leaves it right. */
  readonly isOnGlass: boolean;
  /** The touch now being handled began unseen, as one that wakes the board does, and may have been a swipe to another screen. */
  readonly mayBeSwipe: boolean;
  /** Joins Wi-Fi, unless still joined. With a view up, it first waits for a pause in the touches and for the refresh. */
  online(): Promise<Link>;
  /** Milliseconds since 1970, asking SNTP if no recent response has told the time. After a request it rarely costs anything. */
  time(): Promise<number>;
  /** A file built into the app. */
  resource(name: string): Uint8Array | undefined;
  /** Draws a Piu view. While `data` stays the same, so does the status bar, and the panel is left asleep. */
  show(view: View, data?: unknown): void;
  /** Runs `work`, which paints on the canvas, and counts its time as drawing in the wake's log. */
  draw(work: () => void): void;
  /** Turns the screen a quarter, clockwise. */
  turn(): void;
  /** Does work that a touch or a timer began. The board stays awake for it, and the radio goes off afterwards. Failures are logged. */
  act(work: () => Promise<void>): void;
  /** A server's wish for the next wake. It is kept within the schedule's bounds, hours and days. */
  wakeIn(seconds: number): void;
  /** Wakes no later than this, within the schedule's hours and days. */
  wakeBy(instant: number): void;
  /** Keeps the board awake and the radio on until another screen is chosen, when `onLeave` is called. */
  stayAwake(onLeave: () => void): void;
  /** Says that nothing was due after all. */
  skip(): void;
  log(line: string): void;
}

type Open = (context: ScreenContext) => void | Promise<void>;

export interface ScreenDefinition<Options> {
  /** The `type` in the settings. */
  type: string;
  /** False for a screen that only paints on the canvas, and so runs under Node too. Default true. */
  needsPiu?: boolean;
  /** Readers of its other settings. */
  options: () => Fields<Options>;
  open: (options: Options, context: ScreenContext) => void | Promise<void>;
  /** Each shows made-up data, for `inkwake sim --screen NAME`. A screen with none is shown with its default options. */
  samples?: Readonly<Record<string, Open>>;
}

/** One entry of the settings' `screens`. */
export interface Screen {
  readonly type: string;
  readonly needsPiu: boolean;
  readonly open: Open;
}

export interface ScreenType {
  readonly type: string;
  readonly samples: readonly string[];
  /** The readers of its settings, from which the set-up page makes its fields. */
  readonly options?: () => object;
  configure(settings: Record<string, unknown>, path: string): Screen;
}

export function defineScreen<Options>(definition: ScreenDefinition<Options>): ScreenType {
  const { type, needsPiu = true, options, open, samples = {} } = frozen(definition);
  const names = frozen(Object.keys(frozen(samples)));
  return frozen({
    type,
    samples: names,
    options,
    configure(settings: Record<string, unknown>, path: string): Screen {
      if (names.length > 0 && "sample" in settings)
        return { type, needsPiu, open: samples[record({ sample: oneOf(names) })(settings, path).sample] };
      const read = record(options())(settings, path);
      return { type, needsPiu, open: (context) => open(read, context) };
    },
  });
}
