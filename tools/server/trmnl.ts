import { createHmac, randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { fingerprint } from "../common/paths.js";
import type { Access, Caller } from "./access.js";
import type { Config } from "./config.js";
import type { Devices } from "./devices.js";
import type { FrameCache } from "./frame-cache.js";
import { toFrame, turnBitmap, type Frame } from "./frame.js";
import { refuse, send, sendFrame } from "./reply.js";

const logLimit = 65_536;
/** Stock firmware erases its Wi-Fi settings at a `status` of 500, so trouble is reported as "not claimed yet". */
const Status = { ok: 0, waiting: 202 };

function sendJson(response: ServerResponse, status: number, body: object): void {
  send(response, status, "application/json", JSON.stringify(body));
}

async function lastLogLine(request: IncomingMessage): Promise<unknown> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of request as AsyncIterable<Buffer>) if ((length += piece.length) <= logLimit) pieces.push(piece);
  try {
    return (JSON.parse(Buffer.concat(pieces).toString()) as { logs: { message?: unknown }[] }).logs.at(-1)?.message;
  } catch {
    return undefined;
  }
}

/** The device API of TRMNL's firmware: setup, display and log. */
export class Trmnl {
  readonly #config: Config;
  readonly #screens: Map<string, FrameCache>;
  readonly #access: Access;
  readonly #devices: Devices;
  readonly #secret = randomBytes(32);
  /** Frames lately promised to a device, by a name that cannot be guessed: firmware fetches some pictures with no token. */
  readonly #promised = new Map<string, Promise<Frame>>();

  constructor(config: Config, screens: Map<string, FrameCache>, access: Access, devices: Devices) {
    this.#config = config;
    this.#screens = screens;
    this.#access = access;
    this.#devices = devices;
  }

  async sendPicture(request: IncomingMessage, response: ServerResponse, name: string): Promise<void> {
    const frame = await this.#promised.get(name);
    if (frame) sendFrame(request, response, frame, { "Cache-Control": "max-age=86400, immutable" });
    else refuse(response, 404, "That frame is no longer kept. Ask /api/display again.");
  }

  async answer(request: IncomingMessage, response: ServerResponse, call: string, caller: Caller): Promise<void> {
    const { id } = caller;
    const screen = this.#screenFor(request, caller);
    if (!id || !screen) {
      const message = id
        ? "This device needs a token: give it the server address with /key/TOKEN at its end."
        : "The ID header is missing.";
      if (call === "setup") return sendJson(response, 404, { status: 404, api_key: null, friendly_id: null, image_url: null, message });
      return sendJson(response, id ? 401 : 400, { status: Status.waiting, error: message });
    }
    const { name, every } = screen.config;
    this.#devices.record(id, name, request.headers, call === "log" ? await lastLogLine(request) : undefined);
    if (call === "log") return void response.writeHead(204).end();

    const frame = await screen.current();
    const picture = frame && this.#promise(request, screen, frame);
    if (call === "setup") {
      const key = caller.screens.includes(name) ? caller.token : "no-token-needed";
      const friendly = fingerprint(id).slice(0, 6).toUpperCase();
      return sendJson(response, 200, {
        status: 200,
        api_key: key,
        friendly_id: friendly,
        image_url: "",
        ...picture,
        message: `Showing ${name}`,
      });
    }
    if (!picture) return sendJson(response, 503, { status: Status.waiting, error: screen.error });
    const standing = { update_firmware: false, firmware_url: null, reset_firmware: false, special_function: "none" };
    sendJson(response, 200, { status: Status.ok, ...picture, refresh_rate: every, ...standing });
  }

  /** A listed device gets its own screen. Any other gets what its token opens, or else an open screen, of its size if there is one. */
  #screenFor({ headers }: IncomingMessage, caller: Caller): FrameCache | undefined {
    const names = caller.device ? [caller.device.screen] : caller.screens.length > 0 ? caller.screens : [...this.#screens.keys()];
    const open = names.filter((name) => this.#access.mayFetch(caller, name)).flatMap((name) => this.#screens.get(name) ?? []);
    const [width, height] = [Number(headers.width ?? 800), Number(headers.height ?? 480)];
    return open.find(({ config: { panel, size } }) => [panel, size].some((one) => one.width === width && one.height === height)) ?? open[0];
  }

  #promise({ headers }: IncomingMessage, { config }: FrameCache, frame: Frame): { image_url: string; filename: string } {
    // Stock firmware does not turn pictures. A device that reports the turned size does, and so does inkwake at any size.
    const turnsItself =
      Number(headers.width) === frame.width && (frame.width !== config.panel.width || headers["user-agent"] === "inkwake");
    const rotation = turnsItself ? 0 : config.rotation;
    const key = `${createHmac("sha256", this.#secret).update(`${frame.etag}${rotation}`).digest("hex").slice(0, 32)}.png`;
    const turned = this.#promised.get(key) ?? (rotation === 0 ? Promise.resolve(frame) : toFrame(turnBitmap(frame, rotation)));
    this.#promised.delete(key);
    this.#promised.set(key, turned);
    if (this.#promised.size > 4 * this.#screens.size) this.#promised.delete([...this.#promised.keys()][0]);
    return {
      image_url: `${this.#config.publicUrl ?? `http://${headers.host}`}/api/frames/${key}`,
      // The firmware keeps 30 characters, and replaces the stored file that shares the first 13.
      filename: `inkwake-${fingerprint(config.name).slice(0, 5)}-${fingerprint(frame.etag, String(rotation))}.png`,
    };
  }
}
