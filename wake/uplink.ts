import { within } from "../base/clock.js";
import { messageOf } from "../base/errors.js";
import type { AccessPoint, Board, Credentials, Link } from "../drivers/board.js";
import type { Retained } from "./storage/retained.js";

const directLimitMs = 6000;
const searchLimitMs = 15_000;

export class WifiError extends Error {}

/** Turns the radio on when something first needs it, the cheapest way that works. */
export class Uplink {
  readonly #board: Board;
  readonly #networks: readonly Credentials[];
  readonly #retained: Retained;
  #joining: Promise<Link> | undefined;
  isOn = false;
  /** Of the last join. */
  rssi: number | undefined;

  constructor(board: Board, networks: readonly Credentials[], retained: Retained) {
    this.#board = board;
    this.#networks = networks;
    this.#retained = retained;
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
    this.#retained.accessPoint = undefined;
    this.isOn = true;
    try {
      const link = (known && (await this.#attempt(known, remembered).catch(() => undefined))) ?? (await this.#search());
      this.#retained.accessPoint = { ssid: link.ssid, bssid: link.bssid, channel: link.channel };
      this.rssi = link.rssi;
      return link;
    } catch (error) {
      this.off();
      const reason = messageOf(error);
      throw new WifiError(reason.includes("Wi-Fi") ? reason : `Wi-Fi failed: ${reason}`);
    }
  }

  async #search(): Promise<Link> {
    // Joining by name searches every channel itself, and finds a hidden network too.
    if (this.#networks.length === 1) return this.#attempt(this.#networks[0]);
    const { radio, clock } = this.#board;
    const heard = await within(clock, searchLimitMs, radio.scan(), () => new Error("The Wi-Fi scan did not finish."));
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
      return await within(clock, limitMs, radio.join(network, at),
        () => new Error(`The Wi-Fi network "${network.ssid}" gave no address within ${limitMs / 1000} s.`));
    } catch (error) {
      radio.off();
      throw error;
    }
  }
}
