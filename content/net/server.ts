import { within, type Clock } from "../../base/clock.js";
import { Jobs } from "../../base/jobs.js";
import { encodeUtf8 } from "../../base/kernels/text.js";
import { usuallyAccepted, type Connection, type Listener, type Network } from "../../base/network.js";
import { percentDecode } from "../../base/url.js";
import { Fields, formatFields } from "./fields.js";
import { Deadline, Gatherer, Wire } from "./wire.js";

export interface ServerRequest {
  /** HEAD arrives as GET, and its reply is sent without the body. */
  method: string;
  /** Percent-decoded. */
  path: string;
  /** As sent, without the question mark: see `parseForm`. */
  query: string;
  header(name: string): string | undefined;
  body: string;
  remoteAddress: string;
}

export interface Reply {
  status: number;
  /** The Content-Type. Text is declared as UTF-8 unless this says otherwise. */
  type: string;
  body: string | Uint8Array;
  headers?: Readonly<Record<string, string>>;
}

export interface ServerOptions {
  network: Network;
  clock: Clock;
  port: number;
  /** What it throws becomes a 500 that does not repeat the error. */
  handle(request: ServerRequest): Reply | Promise<Reply>;
  /** The longest request body in bytes. Default 16 KB. */
  bodyLimit?: number;
}

export interface Form {
  /** The first value of that name. */
  get(name: string): string | undefined;
  all(name: string): string[];
}

const headLimit = 8192;
const writeSize = 2048;
const smallBody = 2048;
/** Browsers open spare connections and leave them silent. One gives up its place after the shorter time, if it holds the last. */
const crowdedSilenceMs = 1000;
const silenceMs = 10_000;

/** Makes text safe between tags and inside quoted attributes. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Reads a query, or a body of type application/x-www-form-urlencoded. */
export function parseForm(text: string): Form {
  const decode = (part: string): string => percentDecode(part.replaceAll("+", " "));
  // Searching the text anew each time keeps a form of thousands of fields from filling the heap.
  const all = (name: string): string[] => {
    const values: string[] = [];
    for (const [, key, value] of text.matchAll(/([^&=]+)=?([^&]*)/g)) if (decode(key) === name) values.push(decode(value));
    return values;
  };
  return { all, get: (name) => all(name)[0] };
}

function refusal(status: number, body: string): Reply {
  return { status, type: "text/plain", body };
}

async function readRequest(wire: Wire, bodyLimit: number): Promise<ServerRequest | Reply> {
  const parts = /^([A-Z]+) (?:https?:\/\/[^/ ]+)?(\/[^? ]*)(?:\?([^ ]*))? HTTP\/1\.\d$/.exec((await wire.line(headLimit)) ?? "");
  const fields = new Fields();
  if (!parts || !(await fields.read(wire, headLimit))) return refusal(400, "That is not an HTTP request, or its headers are too long.");
  const stated = fields.get("content-length") ?? "0";
  if (fields.get("transfer-encoding") || !/^\d+$/.test(stated)) return refusal(411, "Send the body with a Content-Length.");
  const length = Number(stated);
  if (length > bodyLimit) return refusal(413, `That is more than the ${bodyLimit} bytes that the device has room for.`);
  if (fields.get("expect")?.toLowerCase() === "100-continue") await wire.write(encodeUtf8("HTTP/1.1 100 Continue\r\n\r\n"));
  const body = new Gatherer(length);
  while (body.length < length) {
    const bytes = await wire.take(length - body.length);
    if (!bytes) return refusal(400, "The request was cut short.");
    body.add(bytes);
  }
  const [, method, path, query = ""] = parts;
  return { method, path: percentDecode(path), query, header: (name) => fields.get(name), body: body.text(), remoteAddress: wire.peer };
}

function encodeReply({ status, type, body, headers }: Reply): [head: Uint8Array, body: Uint8Array] {
  const bytes = typeof body === "string" ? encodeUtf8(body) : body;
  const fields = formatFields({
    "Content-Type": typeof body === "string" && !type.includes("charset") ? `${type}; charset=utf-8` : type,
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    ...headers,
    "Content-Length": String(bytes.length),
    "Connection": "close",
  });
  return [encodeUtf8(`HTTP/1.1 ${status} ${status < 300 ? "OK" : status < 400 ? "Redirect" : "Error"}\r\n${fields}\r\n`), bytes];
}

async function answer(options: Required<ServerOptions>, connection: Connection, firstBytes: Uint8Array): Promise<void> {
  const wire = new Wire(connection, connection.remoteAddress, new Deadline(options.clock, silenceMs, 30_000), firstBytes);
  const request = await readRequest(wire, options.bodyLimit).catch(() => refusal(400, "The request was too slow or too long."));
  const isRefused = "status" in request;
  const isHead = !isRefused && request.method === "HEAD";
  let head: Uint8Array, body: Uint8Array;
  try {
    [head, body] = encodeReply(
      isRefused
        ? request
        : await new Deadline(options.clock, 30_000, 30_000).wait("", async () =>
            options.handle(isHead ? { ...request, method: "GET" } : request),
          ),
    );
  } catch {
    [head, body] = encodeReply(refusal(500, "The device could not answer that."));
  }
  const out = new Wire(connection, wire.peer, new Deadline(options.clock, isRefused ? 1000 : 10_000, isRefused ? 2000 : 30_000));
  await out.write(head);
  for (let at = 0; at < body.length && !isHead; at += writeSize) await out.write(body.subarray(at, at + writeSize));
  // Closing with bytes unread resets the connection, and the sender would never see why it was refused.
  while (isRefused && out.position < 1 << 20 && (await out.take(Infinity)));
}

/**
 * A small HTTP server for pages on the device: one request to a connection, and a limit on every size and wait.
 * The heap has room for one request, so the others wait their turn, unread but for their first bytes.
 */
export function serveHttp(options: ServerOptions): Listener {
  const { network, clock, port, bodyLimit = 16384 } = options;
  // What a waiting caller has sent is in the heap too.
  const mostAccepted = bodyLimit > smallBody ? 2 : usuallyAccepted;
  const turns = new Jobs(() => undefined);
  const silent = new Set<Connection>();
  let openCount = 0;

  const admit = async (connection: Connection): Promise<void> => {
    const cancel = clock.after(crowdedSilenceMs, () => makeWay());
    silent.add(connection);
    const firstBytes = await within(clock, silenceMs, connection.read(), () => new Error()).catch(() => undefined);
    cancel();
    if (!silent.delete(connection) || !firstBytes) return;
    await new Promise((done) => turns.add(() => answer({ ...options, bodyLimit }, connection, firstBytes).then(done, done)));
  };
  const makeWay = (): void => {
    const oldest = silent.values().next().value;
    if (openCount >= mostAccepted) oldest?.close();
  };
  const listener = network.listen(
    port,
    (connection) => {
      openCount++;
      void admit(connection).then(() => {
        openCount--;
        connection.close();
      });
    },
    mostAccepted,
  );
  return {
    /** Requests that have begun to arrive are still answered, so a handler may close its own server. */
    close(): void {
      listener.close();
      for (const connection of silent) connection.close();
    },
  };
}
