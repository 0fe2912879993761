import { createHash } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { deviceId, isLoopback, type Config, type DeviceConfig } from "./config.js";
import { tidy } from "./devices.js";

/** Who is asking. */
export interface Caller {
  /** From the ID header, or else the device that the token belongs to. */
  id?: string;
  device?: DeviceConfig;
  token?: string;
  /** The screens that the token opens. */
  screens: readonly string[];
  hasPageToken: boolean;
  /** It came through no proxy, and used a loopback name or a number, which a web site that re-points its own name cannot do. */
  isLocal: boolean;
}

// Looking up a digest takes no longer for a near miss.
const digest = (token: string): string => createHash("sha256").update(token).digest("base64");

function tokenInHeaders({ headers }: IncomingMessage): string | undefined {
  // CALE's firmware writes "Bearer:".
  const [, scheme, value] = /^(Bearer|Basic):? +(\S+)$/i.exec(headers.authorization ?? "") ?? [];
  if (!scheme) return headers["access-token"]?.toString();
  return scheme.toLowerCase() === "basic"
    ? Buffer.from(value, "base64")
        .toString()
        .replace(/^[^:]*:/, "")
    : value;
}

function isDirect({ headers }: IncomingMessage): boolean {
  const isProxied = (headers["x-forwarded-for"] ?? headers.forwarded ?? headers["x-real-ip"]) !== undefined;
  return !isProxied && /^(localhost|[\d.]+|\[[\da-f:]+\])(:\d+)?$/i.test(headers.host ?? "localhost");
}

/** Decides who may see what. A token that is set is always asked for, on loopback too. */
export class Access {
  readonly #grants = new Map<string, { screens: string[]; device?: DeviceConfig }>();
  readonly #devices: Map<string, DeviceConfig>;
  readonly #guarded = new Set<string>();
  readonly #pageDigest: string | undefined;
  readonly #isPrivate: boolean;

  constructor({ token, screens, devices, host }: Config) {
    this.#pageDigest = token && digest(token);
    this.#isPrivate = isLoopback(host);
    this.#devices = new Map(devices.map((device) => [device.id, device]));
    for (const screen of screens) this.#grant(screen.token, screen.name);
    for (const device of devices) this.#grant(device.token, device.screen, device);
  }

  #grant(token: string | undefined, screen: string, device?: DeviceConfig): void {
    if (!token) return;
    const shared = this.#grants.get(digest(token));
    this.#grants.set(digest(token), shared ? { screens: [...shared.screens, screen] } : { screens: [screen], device });
    this.#guarded.add(screen);
  }

  identify(request: IncomingMessage, tokenInUrl?: string): Caller {
    const token = tokenInUrl ?? tokenInHeaders(request);
    const key = token && digest(token);
    const grant = key ? this.#grants.get(key) : undefined;
    const claimed = tidy(request.headers.id, 40);
    const id = grant?.device?.id ?? (claimed && deviceId(claimed));
    return {
      id,
      token,
      device: id ? this.#devices.get(id) : undefined,
      screens: grant?.screens ?? [],
      hasPageToken: key !== undefined && key === this.#pageDigest,
      isLocal: this.#isPrivate && isDirect(request),
    };
  }

  mayFetch(caller: Caller, screen: string): boolean {
    return caller.screens.includes(screen) || caller.hasPageToken || (caller.isLocal && !this.#guarded.has(screen));
  }

  maySeePage(caller: Caller): boolean {
    return this.#pageDigest ? caller.hasPageToken : caller.isLocal;
  }
}
