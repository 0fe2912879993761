// The ways to join a network, cheapest first. Only `Wifi` calls these.
import { within } from "../../base/clock.js";
import { Failure } from "../../base/errors.js";
import type { AccessPoint, Board, Credentials, Link } from "../../drivers/board.js";
import type { RememberedAccessPoint } from "../storage/retained.js";

const directLimitMs = 6000;
export const searchLimitMs = 15_000;
/** In a long outage, one try in this many searches every channel. */
const triesPerSearch = 5;

/** `isThrifty`: in a long outage, most tries only listen for the remembered access point on its channel. */
export async function joinCheapest(
  board: Board,
  networks: readonly Credentials[],
  remembered: RememberedAccessPoint | undefined,
  isThrifty: boolean,
): Promise<Link> {
  const network = networks.find(({ ssid }) => ssid === remembered?.ssid);
  if (!network || !remembered) return search(board, networks);
  const { misses = 0, bssid, channel } = remembered;
  if (misses === 0) return attempt(board, network, remembered).catch(() => search(board, networks));
  const isSearchDue = !isThrifty || misses < triesPerSearch || misses % triesPerSearch === 0;
  if (isSearchDue) return search(board, networks);
  const heard = (await scan(board, channel)).find((point) => point.bssid === bssid || point.ssid === network.ssid);
  if (heard) return attempt(board, network, heard);
  throw new Failure("wifi/not-found", `The Wi-Fi network "${network.ssid}" is still not to be heard. It may be off or out of range.`);
}

/** Strongest first. */
export async function scan({ radio, clock }: Board, channel?: number): Promise<AccessPoint[]> {
  const heard = await within(clock, searchLimitMs, radio.scan(channel), () => new Failure("wifi/failed", "The Wi-Fi scan did not finish."));
  return heard.sort((a, b) => b.rssi - a.rssi);
}

async function search(board: Board, networks: readonly Credentials[]): Promise<Link> {
  // Joining by name searches every channel itself, and finds a hidden network too.
  if (networks.length === 1) return attempt(board, networks[0]);
  let failure: unknown = new Failure("wifi/not-found", `None of the ${networks.length} Wi-Fi networks in the settings is in range.`);
  const tried: Credentials[] = [];
  for (const accessPoint of await scan(board)) {
    const network = networks.find(({ ssid }) => ssid === accessPoint.ssid);
    if (!network || tried.includes(network)) continue;
    tried.push(network);
    try {
      return await attempt(board, network, accessPoint);
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

async function attempt({ radio, clock }: Board, network: Credentials, at?: Pick<AccessPoint, "bssid" | "channel">): Promise<Link> {
  const limitMs = at ? directLimitMs : searchLimitMs;
  const late = (): Failure =>
    new Failure("wifi/no-address", `The Wi-Fi network "${network.ssid}" gave no address within ${limitMs / 1000} s.`);
  try {
    return await within(clock, limitMs, radio.join(network, at), late);
  } catch (error) {
    // Abandons the try, so that the next starts clean.
    radio.off();
    throw error;
  }
}
