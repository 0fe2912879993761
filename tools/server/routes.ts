import type { IncomingMessage, ServerResponse } from "node:http";
import { pause } from "../../base/clock.js";
import { nearest } from "../../base/nearest.js";
import { percentDecode } from "../../base/url.js";
import { Access, type Caller } from "./access.js";
import type { Devices } from "./devices.js";
import type { FrameCache } from "./frame-cache.js";
import type { Studio } from "./job.js";
import { refuse, send, sendFrame } from "./reply.js";
import { statusPage } from "./status.js";
import { Trmnl } from "./trmnl.js";

/** A screen that takes longer shows as it last was. */
const pagePatienceMs = 3000;
const pageHeaders = {
  "Content-Security-Policy": "default-src 'none'; img-src data:; style-src 'unsafe-inline'; frame-ancestors 'none'",
  "Referrer-Policy": "no-referrer",
};

function askForToken(response: ServerResponse, what: string): void {
  const sentence = `${what} needs its token from the server's config. In a browser, give it as the password, with any user name.`;
  refuse(response, 401, sentence, { "WWW-Authenticate": 'Basic realm="inkwake"' });
}

/** Answers each request by its path. */
export class Routes {
  readonly #studio: Studio;
  readonly #screens: Map<string, FrameCache>;
  readonly #devices: Devices;
  readonly #access: Access;
  readonly #trmnl: Trmnl;

  constructor(studio: Studio, screens: Map<string, FrameCache>, devices: Devices) {
    this.#studio = studio;
    this.#screens = screens;
    this.#devices = devices;
    this.#access = new Access(studio.config);
    this.#trmnl = new Trmnl(studio.config, screens, this.#access, devices);
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // TRMNL's firmware takes only a base address, so a token may lead the path.
    const [, key, path = "", query] = /^(?:\/key\/([^/?]+))?\/*([^?]*)(?:\?(.*))?$/.exec(request.url ?? "") ?? [];
    const written = key ?? (query && /(?:^|&)token=([^&]*)/.exec(query)?.[1]);
    const tokenInUrl = written ? percentDecode(written) : undefined;
    const caller = this.#access.identify(request, tokenInUrl);
    const { method } = request;

    if (/^api\/log\/?$/.test(path) && method === "POST") return this.#trmnl.answer(request, response, "log", caller);
    if (method !== "GET" && method !== "HEAD") return refuse(response, 405, "Use GET.", { Allow: "GET, HEAD" });
    if (path.startsWith("screens/")) {
      return this.#sendScreen(request, response, percentDecode(path.slice(8)).normalize(), caller, tokenInUrl !== undefined);
    }
    if (path === "") return this.#sendPage(response, caller);
    if (path.startsWith("api/frames/")) return this.#trmnl.sendPicture(request, response, path.slice(11));
    const call = /^api\/(setup|display)\/?$/.exec(path)?.[1];
    if (call) return this.#trmnl.answer(request, response, call, caller);
    refuse(response, 404, "There is nothing here. Frames are at /screens/NAME.");
  }

  async #sendScreen(
    request: IncomingMessage,
    response: ServerResponse,
    asked: string,
    caller: Caller,
    isTokenInUrl: boolean,
  ): Promise<void> {
    const screen = this.#screens.get(asked) ?? this.#screens.get(asked.replace(/\.png$|\/$/, ""));
    if (!screen) {
      const visible = [...this.#screens.keys()].filter((name) => this.#access.mayFetch(caller, name));
      return refuse(response, 404, `There is no such screen.${visible.length > 0 ? ` Did you mean "${nearest(asked, visible)}"?` : ""}`);
    }
    const { name, every } = screen.config;
    if (!this.#access.mayFetch(caller, name)) return askForToken(response, "This screen");
    if (caller.id) this.#devices.record(caller.id, name, request.headers);
    const frame = await screen.current();
    if (!frame) return refuse(response, 503, screen.error ?? "The screen has no frame yet.", { "Retry-After": Math.min(every, 300) });
    // Some shared caches ignore Vary, so only a frame whose address is the whole key is marked public.
    sendFrame(
      request,
      response,
      frame,
      caller.token === undefined || isTokenInUrl
        ? { "Cache-Control": `public, max-age=${every}` }
        : { "Cache-Control": `max-age=${every}`, "Vary": "Authorization, Access-Token" },
    );
  }

  async #sendPage(response: ServerResponse, caller: Caller): Promise<void> {
    if (!this.#access.maySeePage(caller)) return askForToken(response, "The status page");
    const { config, now } = this.#studio;
    const screens = [...this.#screens.values()];
    await Promise.race([Promise.all(screens.map((screen) => screen.current())), pause(this.#studio, pagePatienceMs)]);
    const mayShow = (name: string): boolean => this.#access.mayFetch(caller, name);
    send(response, 200, "text/html", await statusPage({ config, screens, visits: this.#devices.visits, now: now(), mayShow }), pageHeaders);
  }
}
