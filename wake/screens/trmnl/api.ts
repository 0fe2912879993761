// The device's side of TRMNL's API. It acts on no order to reset or update: a server chooses pictures, and nothing else.
import { messageOf } from "../../../base/errors.js";
import { parseUrl, type Url } from "../../../base/url.js";
import { expectOk, NetError } from "../../../content/net/errors.js";
import type { Response } from "../../../content/net/request.js";
import { membersOf } from "../../../content/json/items.js";
import { isByHand } from "../../../drivers/board.js";
import type { ScreenContext } from "../../screen.js";

type Headers = Record<string, string>;

export interface Answer {
  /** Already read and closed. */
  response: Response;
  /** Undefined unless the body was a JSON object. */
  body?: Readonly<Record<string, unknown>>;
}

/** The release whose protocol this speaks. Servers choose the picture's format by it. */
const protocolVersion = "1.8.14";
const answerLimit = 8192;

function wakeReason({ device: { cause } }: ScreenContext): string {
  return cause === "timer" ? "timer" : isByHand(cause) ? "button" : "powercycle";
}

export class TrmnlApi {
  /** Empty for a server that hands out none. */
  key = "";
  readonly #address: string;
  readonly #base: Url;
  readonly #context: ScreenContext;

  constructor(address: string, context: ScreenContext) {
    this.#address = address.replace(/(\b\/api(\/display|\/setup)?)?\/*([?#].*)?$/s, "");
    this.#base = parseUrl(`${this.#address}/`);
    this.#context = context;
  }

  get host(): string {
    return this.#base.host;
  }

  setup(): Promise<Answer> {
    return this.#ask("setup", this.#introduction());
  }

  async display(refreshSeconds: number, wasCached: boolean): Promise<Answer> {
    const {
      device: { batteryVolts },
      canvas,
    } = this.#context;
    return this.#ask("display", {
      ...this.#introduction(),
      ...this.#credentials(),
      ...(batteryVolts === undefined ? {} : { "Battery-Voltage": batteryVolts.toFixed(2) }),
      "RSSI": String((await this.#context.online()).rssi),
      "Refresh-Rate": String(refreshSeconds),
      "Width": String(canvas.width),
      "Height": String(canvas.height),
      "Update-Source": wakeReason(this.#context),
      "Image-Cached": String(wasCached),
    });
  }

  /** The key goes only to an address under the server's own. */
  picture(link: string): Promise<Response> {
    let url: Url;
    try {
      url = parseUrl(link, this.#base);
    } catch (error) {
      throw new NetError("server/address", `${this.host} named a picture at an address that the device cannot use. ${messageOf(error)}`);
    }
    const isOwn = url.origin === this.#base.origin && url.target.startsWith(this.#base.target);
    if (isOwn) {
      return this.#context.http.request({
        url: this.#address + url.target.slice(this.#base.target.length - 1),
        headers: this.#credentials(),
      });
    }
    return this.#context.http.request({ url: /^\s*https?:/i.test(link) ? link : url.origin + url.target });
  }

  /** Never rejects: the failure that it tells of matters more than its own. */
  async log(message: string, refreshSeconds: number): Promise<void> {
    const context = this.#context;
    try {
      const seconds = Math.floor((await context.time()) / 1000);
      const entry = {
        id: seconds,
        created_at: seconds,
        level: "error",
        message,
        source_path: "wake/screens/trmnl.ts",
        source_line: 0,
        wifi_status: "connected",
        wifi_signal: (await context.online()).rssi,
        battery_voltage: context.device.batteryVolts ?? 0,
        refresh_rate: refreshSeconds,
        sleep_duration: refreshSeconds,
        wake_reason: wakeReason(context),
        firmware_version: protocolVersion,
        // Servers require these, and the device does not measure them.
        special_function: "none",
        free_heap_size: 0,
        max_alloc_size: 0,
      };
      const headers = { ...this.#credentials(), "Content-Type": "application/json", "Accept": "application/json, */*" };
      const request = { url: `${this.#address}/api/log`, method: "POST", headers, body: JSON.stringify({ logs: [entry] }) };
      expectOk(await context.http.request(request), "its log").close();
    } catch (error) {
      context.log(messageOf(error));
    }
  }

  #introduction(): Headers {
    const {
      mac,
      panel: { width, height },
    } = this.#context.device;
    const model = width === 800 && height === 480 ? "og" : "inkwake";
    return { "ID": mac, "Content-Type": "application/json", "FW-Version": protocolVersion, "Model": model };
  }

  #credentials(): Headers {
    return { ID: this.#context.device.mac, ...(this.key ? { "Access-Token": this.key } : {}) };
  }

  async #ask(call: string, headers: Headers): Promise<Answer> {
    const response = await this.#context.http.request({ url: `${this.#address}/api/${call}`, headers });
    // An error page may be long, and its status says enough.
    const text = await response.text(answerLimit).catch((error: unknown) => {
      if (response.status < 300) throw error;
      return "";
    });
    try {
      return { response, body: text.trim().startsWith("{") ? membersOf(JSON.parse(text.trim())) : undefined };
    } catch {
      return { response };
    }
  }
}
