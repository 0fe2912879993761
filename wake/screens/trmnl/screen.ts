import { messageOf } from "../../../base/errors.js";
import { expectOk, NetError } from "../../../content/net/errors.js";
import { retryAfterSeconds } from "../../../content/net/headers.js";
import { defineScreen, type ScreenContext } from "../../screen.js";
import { optional, secret, url } from "../../settings/fields.js";
import { fingerprint } from "../../storage/envelope.js";
import { lookFields, paint, type Look } from "../common/paint.js";
import { TrmnlApi, type Answer } from "./api.js";

interface Options extends Look {
  url: string;
  token?: string;
}

/** What a server handed out at setup. Some do that only once, so it is kept in flash. */
interface Enrolment {
  /** A fingerprint of the server's address. */
  server: number;
  key: string;
  /** What its owner types in to claim the device. */
  code?: string;
}

interface Memory {
  /** A fingerprint of the name of the picture on the glass. */
  file?: number;
  seconds?: number;
  wasCached?: boolean;
}

const noteName = "trmnl";
const mostServers = 6;
const usualSeconds = 900;
const [notClaimed, unknownDevice] = [202, 500];

function bodyOf({ response, body }: Answer, host: string, what: string): NonNullable<Answer["body"]> {
  expectOk(response, what);
  if (!body) throw new NetError("server/protocol", `${host} did not answer as a TRMNL server does. Check the address.`);
  return body;
}

function enrolments({ notes }: ScreenContext): Enrolment[] {
  return (notes.get(noteName) ?? []) as Enrolment[];
}

function unknownTo({ host }: TrmnlApi, { device }: ScreenContext): NetError {
  return new NetError(
    "server/unclaimed",
    `${host} does not know this device. Register it there as ${device.mac}, or give its key as "token".`,
  );
}

async function enrol(api: TrmnlApi, server: number, context: ScreenContext): Promise<Enrolment> {
  const answer = await api.setup();
  if (answer.response.status === 404 || Number(answer.body?.status) === 404) throw unknownTo(api, context);
  const { status, api_key: key, friendly_id: code } = bodyOf(answer, api.host, "a key");
  if (Number(status ?? 200) !== 200 || typeof key !== "string" || !/^[!-~]{0,200}$/.test(key)) {
    throw new NetError("server/unclaimed", `${api.host} gave the device no key that it can use. Give one as "token".`);
  }
  const enrolment = { server, key, code: typeof code === "string" && /^[\w-]{1,16}$/.test(code) ? code : undefined };
  context.notes.set(noteName, [...enrolments(context).filter((other) => other.server !== server), enrolment].slice(-mostServers));
  return enrolment;
}

function isRefusal({ response, body }: Answer): boolean {
  return [401, 403, 404].includes(response.status) || (response.status < 300 && Number(body?.status) === unknownDevice);
}

/** A key that is refused is asked for again, and kept until there is another. */
async function askDisplay(api: TrmnlApi, { url: address, token }: Options, context: ScreenContext): Promise<Answer & { code?: string }> {
  const { seconds = usualSeconds, wasCached = false } = (context.memory ?? {}) as Memory;
  const ask = async ({ key, code }: Omit<Enrolment, "server">): Promise<Answer & { code?: string }> => {
    api.key = key;
    return { ...(await api.display(seconds, wasCached)), code };
  };
  if (token) return ask({ key: token });
  const server = fingerprint(address);
  const kept = enrolments(context).find((enrolment) => enrolment.server === server);
  const answer = await ask(kept ?? (await enrol(api, server, context)));
  if (!kept || !isRefusal(answer)) return answer;
  const fresh = await enrol(api, server, context);
  return fresh.key === kept.key ? answer : ask(fresh);
}

function secondsOf(rate: unknown): number | undefined {
  const seconds = typeof rate === "number" || typeof rate === "string" ? Math.round(Number(rate)) : NaN;
  return seconds > 0 && Number.isFinite(seconds) ? Math.min(seconds, 2 ** 31) : undefined;
}

/** Resolves to whether the file's name stands for its content. Stock firmware always fetches a BMP, so servers reuse those names. */
async function draw(api: TrmnlApi, link: string, look: Look, context: ScreenContext): Promise<boolean> {
  const response = await api.picture(link);
  // The log that follows a failure would otherwise have the last word on when to try again.
  if (response.header("retry-after")) context.wakeIn(retryAfterSeconds(response, await context.time()) ?? 0);
  expectOk(response, "the picture");
  let firstByte: number | undefined;
  await paint(context, look, {
    isSecure: response.isSecure,
    header: (name) => response.header(name),
    read: (sink) =>
      response.read((bytes) => {
        firstByte ??= bytes[0];
        sink(bytes);
      }),
  });
  return firstByte !== "B".charCodeAt(0);
}

function pictureIn(answer: Answer & { code?: string }, api: TrmnlApi, context: ScreenContext): { link: string; name: unknown } {
  // A 429 may carry a whole answer.
  const isWhole = answer.response.status === 429 && typeof answer.body?.image_url === "string";
  const { status, image_url: link, filename: name } = (isWhole && answer.body) || bodyOf(answer, api.host, "what to show");
  if (Number(status) === unknownDevice) throw unknownTo(api, context);
  if (Number(status) === notClaimed) {
    throw new NetError(
      "server/unclaimed",
      `${api.host} has nothing for this device yet. Claim it there as ${answer.code ?? context.device.mac}.`,
    );
  }
  if (![0, 200].includes(Number(status ?? 0)) || typeof link !== "string" || !link.trim()) {
    throw new NetError("server/protocol", `${api.host} named no picture to show.`);
  }
  return { link, name };
}

export default defineScreen<Options>({
  type: "trmnl",
  needsPiu: false,
  options: () => ({ url, token: optional(secret), ...lookFields() }),
  async open(options, context) {
    const api = new TrmnlApi(options.url, context);
    const answer = await askDisplay(api, options, context);
    const seconds = secondsOf(answer.body?.refresh_rate);
    if (answer.response.status === 429) context.wakeIn(seconds ?? 0);
    const { link, name } = pictureIn(answer, api, context);
    // That name asks for a clean-up, which the refresh policy sees to.
    if (name === "screen_wiper.png" && context.isOnGlass) return context.wakeIn(seconds ?? 0);

    const file = typeof name === "string" && name ? fingerprint(name) : undefined;
    const wasCached = context.isOnGlass && file !== undefined && file === (context.memory as Memory | undefined)?.file;
    try {
      const isNamed = wasCached || (await draw(api, link, options, context));
      context.memory = { file: isNamed ? file : undefined, seconds, wasCached } satisfies Memory;
    } catch (error) {
      await api.log(messageOf(error), seconds ?? usualSeconds);
      throw error;
    }
    context.wakeIn(seconds ?? 0);
  },
});
