// This is the module `inkwake/library/platform/host` on a chip.
import Digital from "embedded:io/digital";
import I2C from "embedded:io/i2c";
import panel from "inkwake/drivers/panels/chosen";
import config from "mc/config";
import Time from "time";
import Timer from "timer";
import type { Cancel, Clock } from "../../base/clock.js";
import { Esp32Spi } from "../../drivers/esp32/spi/spi.js";
import { wiringOf } from "../../drivers/esp32/wiring.js";
import type { Wiring } from "../../drivers/hardware.js";
import type { Host } from "../options.js";

/** The SDK's timers. Their ticks wrap after 49 days, and the date jumps when an app sets it. */
class TickClock implements Clock {
  #ticks: number | undefined;
  #ms = 0;

  now(): number {
    const { ticks } = Time;
    this.#ms += (ticks - (this.#ticks ?? ticks)) >>> 0;
    this.#ticks = ticks;
    return this.#ms;
  }

  after(ms: number, callback: () => void): Cancel {
    let timer: Timer | undefined = Timer.set(() => {
      timer = undefined;
      callback();
    }, this.#ticksFor(ms));
    return () => {
      if (timer) Timer.clear(timer);
      timer = undefined;
    };
  }

  block(ms: number): void {
    Timer.delay(this.#ticksFor(ms));
  }

  /** One more than the milliseconds, since the tick under way is partly spent. */
  #ticksFor(ms: number): number {
    return ms > 0 ? Math.ceil(ms) + 1 : 0;
  }
}

/** The rules for pins are those of the original ESP32, so an app's own wiring for one of the SDK's targets is taken as it is. */
function wiringInConfig(): Wiring {
  return config.board === undefined && config.wiring ? (config.wiring as Wiring) : wiringOf(config);
}

export default function openHost(): Host {
  return { panel, io: { Digital, SPI: Esp32Spi, I2C }, clock: new TickClock(), wiring: wiringInConfig() };
}
