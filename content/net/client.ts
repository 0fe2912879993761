import type { Clock } from "../../base/clock.js";
import { Failure, messageOf } from "../../base/errors.js";
import { encodeUtf8 } from "../../base/kernels/text.js";
import { cannotConnect, type Connection, type Network } from "../../base/network.js";
import { parseUrl, type Url } from "../../base/url.js";
import { NetError } from "./errors.js";
import { formatFields } from "./fields.js";
import type { Http, Request, Response } from "./request.js";
import { readResponse } from "./response.js";
import { Deadline, Wire } from "./wire.js";

export { expectOk, NetError } from "./errors.js";

export interface HttpOptions {
  network: Network;
  clock: Clock;
  /** The best known time in milliseconds since 1970, to check certificates against. Asked only for HTTPS. */
  now: () => number | Promise<number>;
  /** PEM text of a root to trust beside the common ones. */
  extraRoot?: string;
  /** The most characters that an address may have. XS keeps room for several copies of it. Default any number. */
  longestUrl?: number;
  /** Sees each response as its headers arrive, redirects too. */
  onResponse?: (response: Response) => void;
  /** The longest wait for a connection or for the next bytes; a secure connection gets twice this. Default 15 seconds. */
  idleMs?: number;
  /** The longest that a request may take, from connecting to the body's end, over all its redirects. Default 60 seconds. */
  totalMs?: number;
}

type Headers = Readonly<Record<string, string>>;

/** One request on one connection. */
interface Hop {
  url: Url;
  method: string;
  headers: Headers;
  body?: string;
}

const redirectLimit = 5;

function base64(bytes: Uint8Array): string {
  const digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  let text = "";
  for (let at = 0; at < bytes.length; at += 3) {
    const group = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    for (let digit = 0; digit < 4; digit++) text += at + digit <= bytes.length ? digits[(group >> (18 - 6 * digit)) & 63] : "=";
  }
  return text;
}

function only(headers: Headers, keep: (lowerCaseName: string) => boolean): Headers {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => keep(name.toLowerCase())));
}

function withDefaults(headers: Headers, defaults: Headers): Headers {
  const given = Object.keys(headers).map((name) => name.toLowerCase());
  return { ...only(defaults, (name) => !given.includes(name)), ...headers };
}

function withCredentials(headers: Headers, { credentials }: Url): Headers {
  return credentials === undefined ? headers : withDefaults(headers, { Authorization: `Basic ${base64(encodeUtf8(credentials))}` });
}

function encodeRequest({ url, method, headers, body }: Hop): Uint8Array {
  if (!/^[A-Z]+$/.test(method)) throw new NetError("settings/invalid", "A request's method may hold only letters.");
  const own = only(headers, (name) => !/^(host|connection|content-length|transfer-encoding)$/.test(name));
  // Inflating costs a 32 KB window, so it is not invited.
  const all = { Host: url.authority, ...withDefaults(own, { "User-Agent": "inkwake", "Accept": "*/*", "Accept-Encoding": "identity" }) };
  const length = body !== undefined || /^(POST|PUT|PATCH)$/.test(method) ? `Content-Length: ${encodeUtf8(body ?? "").length}\r\n` : "";
  return encodeUtf8(`${method} ${url.target} HTTP/1.1\r\n${formatFields(all)}${length}Connection: close\r\n\r\n${body ?? ""}`);
}

function readUrl({ longestUrl = Infinity }: HttpOptions, text: string, base?: Url): Url {
  try {
    if (text.length > longestUrl) {
      throw new Error(
        `The address has ${text.length} characters, and this board has memory for ${longestUrl}. Shorten it, or use a board with PSRAM.`,
      );
    }
    return parseUrl(text, base);
  } catch (error) {
    throw new NetError(
      "server/address",
      `${base ? `${base.host} redirected to an address that the device cannot use. ` : ""}${messageOf(error)}`,
    );
  }
}

function follow(hop: Hop, status: number, url: Url): Hop {
  let { headers } = hop;
  if (url.origin !== hop.url.origin) {
    headers = only(headers, (name) => /^(accept|accept-encoding|content-type|if-modified-since|if-none-match|user-agent)$/.test(name));
  }
  headers = withCredentials(headers, url);
  const becomesGet = status === 303 ? hop.method !== "HEAD" : status < 303 && hop.method === "POST";
  return becomesGet ? { url, method: "GET", headers: only(headers, (name) => name !== "content-type") } : { ...hop, url, headers };
}

async function connect({ network, now, extraRoot }: HttpOptions, { host, port, secure }: Url, deadline: Deadline): Promise<Connection> {
  let attempt: Promise<Connection> | undefined;
  try {
    const tls = secure ? { now: await now(), extraRoot } : undefined;
    // A handshake is also arithmetic, which may take the chip many seconds.
    return await deadline.wait(host, () => (attempt = network.connect(host, port, tls)), secure ? 2 : 1);
  } catch (error) {
    attempt?.then(
      (late) => late.close(),
      () => undefined,
    );
    const { code, message } = error instanceof Failure ? error : cannotConnect("server/unreachable", host, messageOf(error));
    throw new NetError(code, message);
  }
}

async function exchange(options: HttpOptions, hop: Hop, deadline: Deadline): Promise<Response> {
  const bytes = encodeRequest(hop);
  const wire = new Wire(await connect(options, hop.url, deadline), hop.url.host, deadline);
  try {
    await wire.write(bytes);
    const response = await readResponse(wire, hop.method, hop.url.secure);
    options.onResponse?.(response);
    return response;
  } catch (error) {
    wire.close();
    throw error;
  }
}

/** An HTTP/1.1 client that streams bodies, one connection to a request. */
export function createHttp(options: HttpOptions): Http {
  return {
    async request({ url: address, method = "GET", headers = {}, body }: Request): Promise<Response> {
      const deadline = new Deadline(options.clock, options.idleMs ?? 15_000, options.totalMs ?? 60_000);
      const url = readUrl(options, address);
      let hop: Hop = { url, method: method.toUpperCase(), headers: withCredentials(headers, url), body };
      for (let redirects = 0; redirects <= redirectLimit; redirects++) {
        const response = await exchange(options, hop, deadline);
        const location = response.header("location");
        if (!location || ![301, 302, 303, 307, 308].includes(response.status)) return response;
        response.close();
        hop = follow(hop, response.status, readUrl(options, location, hop.url));
      }
      throw new NetError(
        "server/protocol",
        `${url.host} redirected more than ${redirectLimit} times. Check the address, and whether it wants a login.`,
      );
    },
  };
}
