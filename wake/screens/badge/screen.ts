import type { Cancel } from "../../../base/clock.js";
import { messageOf } from "../../../base/errors.js";
import { frozen } from "../../../base/frozen.js";
import { serveHttp, type Reply, type ServerRequest } from "../../../content/net/server.js";
import { defineScreen, type ScreenContext } from "../../screen.js";
import { link, optional, refined, text, type Field } from "../../settings/fields.js";
import { wrongSetting } from "../../settings/wrong-setting.js";
import { drawBadge, type BadgeData } from "./draw.js";
import { Guests } from "./guests.js";
import { badgePage, type Wearer } from "./page.js";

const lookEveryMs = 5000;
const longestRetryMs = 5 * 60_000;
/** A burst of hellos makes one refresh. A panel with no partial refresh flashes at each, so it waits longer. */
const redrawMs = frozen({ partial: 10_000, full: 60_000 });
const retryAsleepSeconds = frozen([120, 300, 900]);

function dataOf({ name, about, link: own }: Wearer, hellos: number, address?: string): BadgeData {
  return { name, about, hellos, address, code: address === undefined ? own : `http://${address}/` };
}

/** A badge that is on the air: it serves its page, counts hellos, and keeps the glass true. */
class Badge {
  readonly #wearer: Wearer;
  readonly #context: ScreenContext;
  readonly #guests = new Guests();
  #hellos: number;
  #address: string | undefined;
  #lookInMs = lookEveryMs;
  #cancelLook: Cancel | undefined;
  #cancelRedraw: Cancel | undefined;
  #drawnAt = -Infinity;
  #hasLeft = false;

  constructor(wearer: Wearer, context: ScreenContext, hellos: number, address: string) {
    const { network, clock } = context;
    this.#wearer = wearer;
    this.#context = context;
    this.#hellos = hellos;
    this.#address = address;
    const server = serveHttp({ network, clock, port: 80, bodyLimit: 1024, handle: (request) => this.#handle(request) });
    context.stayAwake(() => {
      this.#hasLeft = true;
      this.#cancelLook?.();
      this.#cancelRedraw?.();
      server.close();
    });
    this.#lookLater();
  }

  get data(): BadgeData {
    return dataOf(this.#wearer, this.#hellos, this.#address);
  }

  #draw(): void {
    this.#cancelRedraw?.();
    this.#cancelRedraw = undefined;
    this.#context.redraw(this.data);
  }

  #lookLater(): void {
    this.#cancelLook = this.#context.clock.after(this.#lookInMs, () => this.#context.act(() => this.#look()));
  }

  /** While the link holds, this costs nothing. */
  async #look(): Promise<void> {
    if (this.#hasLeft) return;
    const address = await this.#context.online().then(
      (joined) => joined.address,
      () => undefined,
    );
    if (this.#hasLeft) return;
    this.#lookInMs = address === undefined ? Math.min(2 * this.#lookInMs, longestRetryMs) : lookEveryMs;
    this.#lookLater();
    if (address === this.#address) return;
    this.#address = address;
    this.#draw();
  }

  #handle({ method, path, remoteAddress }: ServerRequest): Reply {
    const page = (status: number, said?: string): Reply => badgePage(status, this.#wearer, this.#hellos, said);
    if (path !== "/" && path !== "/hi") return { status: 404, type: "text/plain", body: "There is no such page." };
    if (method === "GET") return page(200);
    if (method !== "POST" || path !== "/hi") return { status: 405, type: "text/plain", body: "POST to /hi.", headers: { Allow: "GET" } };
    const guest = this.#guests.admit(remoteAddress, this.#context.clock.now());
    if (guest !== "new") {
      return page(429, guest === "again" ? "You have said hello within the hour." : "That is a lot of hellos. Try again later.");
    }
    this.#count();
    return page(200, "Hello to you too!");
  }

  #count(): void {
    const { clock, notes, device } = this.#context;
    notes.set("hellos", this.#hellos + 1);
    this.#hellos++;
    const restMs = device.panel.modes.partial === undefined ? redrawMs.full : redrawMs.partial;
    this.#cancelRedraw ??= clock.after(Math.max(0, this.#drawnAt + restMs - clock.now()), () => {
      this.#drawnAt = clock.now();
      this.#draw();
    });
  }
}

async function wear(wearer: Wearer, context: ScreenContext, hellosAtFirst = 0): Promise<BadgeData> {
  const hellos = Number(context.notes.get("hellos") ?? hellosAtFirst);
  // The board sleeps with a badge on the glass only when that is off the air.
  if (context.reason === "resume") return dataOf(wearer, hellos);
  const joined = await context.online().catch((error: unknown) => context.log(messageOf(error)));
  if (joined) {
    context.memory = undefined;
    return new Badge(wearer, context, hellos, joined.address).data;
  }
  // The name is worth showing anyway, and with no page to serve there is no reason to stay awake.
  const tries = Math.min(Number(context.memory ?? 0), retryAsleepSeconds.length - 1);
  context.memory = tries + 1;
  context.wakeIn(retryAsleepSeconds[tries]);
  return dataOf(wearer, hellos);
}

/** The page is made in memory, so what goes into it has a limit. */
function limited(field: Field<string>, least: number, most: number): Field<string> {
  return refined(field, (value, path) => {
    if (value.trim().length < least || value.length > most) throw wrongSetting(path, `must be ${least} to ${most} characters long.`);
    return value;
  });
}

const sample: Wearer = frozen({ name: "Ada Lovelace", about: "Ask me about engines", link: "https://example.org/ada" });

export default defineScreen<Wearer, BadgeData>({
  type: "badge",
  options: () => ({ name: limited(text, 1, 80), about: optional(limited(text, 0, 160)), link: optional(limited(link, 1, 200)) }),
  load: wear,
  draw: drawBadge,
  page: () => ({ statusBar: false }),
  samples: {
    "badge": (context) => wear(sample, context, 27),
    "badge-offline": () => dataOf({ name: "Maria Salomea Skłodowska-Curie" }, 1867),
  },
});
