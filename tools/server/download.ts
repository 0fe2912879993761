import { checkFileBytes } from "../../content/picture/limits.js";
import { percentDecode } from "../../base/url.js";
import type { Sites } from "./sites.js";

export function credentialsOf({ username, password }: URL): { username: string; password: string } | undefined {
  return username || password ? { username: percentDecode(username), password: percentDecode(password) } : undefined;
}

export function withoutCredentials(url: URL): string {
  return `${url.origin}${url.pathname}${url.search}${url.hash}`;
}

/** Node's own messages may hold the whole address, secrets included. */
function failure(url: URL, error: unknown): Error {
  const { code = "it does not answer in HTTP, or its port is one that browsers refuse" } = ((error as Error).cause ?? {}) as {
    code?: string;
  };
  return new Error(`Cannot fetch from ${url.host}: ${code}.`);
}

async function readBody(url: URL, body: AsyncIterable<Uint8Array> | null): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const piece of body ?? []) {
      checkFileBytes((length += piece.length));
      pieces.push(piece);
    }
  } catch (error) {
    throw error instanceof TypeError ? new Error(`The answer from ${url.host} was cut short.`) : error;
  }
  return Buffer.concat(pieces);
}

/** The file at `source`, or "page" when it is HTML. */
export async function download(source: URL, sites: Sites, signal: AbortSignal): Promise<Buffer | "page"> {
  const login = credentialsOf(source);
  for (let url = source, redirects = 0; redirects <= 5; redirects++) {
    const headers = new Headers({ "User-Agent": "inkwake" });
    if (login && url.origin === source.origin) {
      headers.set("Authorization", `Basic ${Buffer.from(`${login.username}:${login.password}`).toString("base64")}`);
    }
    const response = await fetch(withoutCredentials(url), { headers, signal, redirect: "manual" }).catch((error) =>
      Promise.reject(failure(url, error)),
    );
    if (response.ok && !/html/i.test(response.headers.get("content-type") ?? "")) return readBody(url, response.body);
    await response.body?.cancel();
    if (response.ok) return "page";
    const location = response.headers.get("location");
    if (response.status >= 400 || !location || !URL.canParse(location, url.href)) {
      throw new Error(`${url.host} answered ${response.status}.`);
    }
    url = new URL(location, url);
    if (!sites.admits(url)) {
      throw new Error(`It redirects to ${url.protocol}//${url.host}, which the config does not name. Add that to the screen's "allow".`);
    }
  }
  throw new Error(`${source.host} redirected more than 5 times.`);
}
