import { within } from "../base/clock.js";
import { messageOf } from "../base/errors.js";
import type { AccessPoint, Board, Credentials, Link } from "../drivers/board.js";
import type { Stopwatch } from "./stopwatch.js";
import type { Retained } from "./storage/retained.js";

const directLimitMs = 6000;
const searchLimitMs = 15_000;
/** In a long outage, one try in this many searches every channel. */
const triesPerSearch = 5;

export class WifiError extends Error {}

/** Turns the radio on when something first needs it, the cheapest way that works. */
export class Uplink {
  readonly #board: Board;
  readonly #networks: readonly Credentials[];
  readonly #retained: Retained;
  readonly #isThrifty: boolean;
  readonly #stopwatch: Stopwatch;
  #joining: Promise<Link> | undefined;
  #isOn = false;
  /** Of the last join. */
  rssi: number | undefined;

  /** `isThrifty`: in a long outage, most tries only listen for the remembered access point on its channel. */
  constructor(board: Board, networks: readonly Credentials[], retained: Retained, isThrifty: boolean, stopwatch: Stopwatch) {
    this.#board = board;
    this.#networks = networks;
    this.#retained = retained;
    this.#isThrifty = isThrifty;
    this.#stopwatch = stopwatch;
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  set isOn(isOn: boolean) {
    this.#isOn = isOn;
    this.#stopwatch.set("fetching", isOn);
  }

  get isConfigured(): boolean {
    return this.#networks.length > 0;
  }

  async join(): Promise<Link> {
    if (!this.isConfigured) throw new WifiError('No Wi-Fi network is set. Add one under "wifi" in the settings.');
    if (this.#retained.isBatteryLow) throw new WifiError("The battery is too low for Wi-Fi. Charge it.");
    const link = this.isOn ? this.#board.radio.link : undefined;
    return link ?? (this.#joining ??= this.#joinAny().finally(() => (this.#joining = undefined)));
  }

  off(): void {
    if (this.isOn) this.#board.radio.off();
    this.isOn = false;
  }

  async #joinAny(): Promise<Link> {
    const remembered = this.#retained.accessPoint;
    const known = this.#networks.find(({ ssid }) => ssid === remembered?.ssid);
    this.isOn = true;
    this.#stopwatch.set("joining", true);
    try {
      const link = await (known && remembered ? this.#rejoin(known, remembered) : this.#search());
      this.#retained.accessPoint = { ssid: link.ssid, bssid: link.bssid, channel: link.channel };
      this.rssi = link.rssi;
      return link;
    } catch (error) {
      this.off();
      if (remembered) remembered.misses = (remembered.misses ?? 0) + 1;
      const reason = messageOf(error);
      throw new WifiError(reason.includes("Wi-Fi") ? reason : `Wi-Fi failed: ${reason}`);
    } finally {
      this.#stopwatch.set("joining", false);
    }
  }

  async #rejoin(network: Credentials, remembered: NonNullable<Retained["accessPoint"]>): Promise<Link> {
    const { misses = 0, bssid, channel } = remembered;
    if (misses === 0) return this.#attempt(network, remembered).catch(() => this.#search());
    if (!this.#isThrifty || misses < triesPerSearch || misses % triesPerSearch === 0) return this.#search();
    const heard = (await this.#scan(channel)).find((point) => point.bssid === bssid || point.ssid === network.ssid);
    if (!heard) throw new Error(`The Wi-Fi network "${network.ssid}" is still not to be heard. It may be off or out of range.`);
    return this.#attempt(network, heard);
  }

  #scan(channel?: number): Promise<AccessPoint[]> {
    const { radio, clock } = this.#board;
    return within(clock, searchLimitMs, radio.scan(channel), () => new Error("The Wi-Fi scan did not finish."));
  }

  async #search(): Promise<Link> {
    // Joining by name searches every channel itself, and finds a hidden network too.
    if (this.#networks.length === 1) return this.#attempt(this.#networks[0]);
    const heard = await this.#scan();
    heard.sort((a, b) => b.rssi - a.rssi);
    let failure: unknown = new Error(`None of the ${this.#networks.length} Wi-Fi networks in the settings is in range.`);
    const tried: Credentials[] = [];
    for (const accessPoint of heard) {
      const network = this.#networks.find(({ ssid }) => ssid === accessPoint.ssid);
      if (!network || tried.includes(network)) continue;
      tried.push(network);
      try {
        return await this.#attempt(network, accessPoint);
      } catch (error) {
        failure = error;
      }
    }
    throw failure;
  }

  async #attempt(network: Credentials, at?: Pick<AccessPoint, "bssid" | "channel">): Promise<Link> {
    const { radio, clock } = this.#board;
    const limitMs = at ? directLimitMs : searchLimitMs;
    try {
      return await within(
        clock,
        limitMs,
        radio.join(network, at),
        () => new Error(`The Wi-Fi network "${network.ssid}" gave no address within ${limitMs / 1000} s.`),
      );
    } catch (error) {
      radio.off();
      throw error;
    }
  }
}
