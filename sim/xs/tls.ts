import type { Network } from "../../base/network.js";
import type { Channel } from "../adapter/channel.js";
import { NetworkAdapter } from "../adapter/network.js";

/** The network of the XS engine. */
export function networkOver(channel: Channel): Network {
  return new NetworkAdapter(channel);
}
