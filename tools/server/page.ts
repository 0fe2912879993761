import { isUtf8 } from "node:buffer";
import { readFile, realpath, stat } from "node:fs/promises";
import { basename, dirname, extname, isAbsolute, join, relative, sep } from "node:path";
import type { BrowserContext, Route } from "playwright-core";
import { pause } from "../../base/clock.js";
import { Failure, messageOf } from "../../base/errors.js";
import { percentDecode } from "../../base/url.js";
import { credentialsOf, withoutCredentials } from "./download.js";
import { openGate } from "./gate.js";
import type { Job } from "./job.js";

/** A local page is given a web origin, since a file: page could frame any file on the machine. */
const localOrigin = "http://page.inkwake.invalid";
/** How long a page that has loaded may go on fetching before it is taken as it is. */
const settleMs = 3000;

const mediaTypes: Record<string, string | undefined> = {
  ".html": "text/html",
  ".htm": "text/html",
  ".xhtml": "application/xhtml+xml",
  ".css": "text/css",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".wasm": "application/wasm",
};

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Throws unless the file is in the page's folder once links are followed, and is neither hidden nor the server's own. */
async function readBesidePage(page: string, path: string, { config, watch }: Job): Promise<Buffer> {
  const wanted = join(dirname(page), path);
  if (!isInside(dirname(page), wanted)) throw new Error("outside");
  watch.add(wanted);
  if (wanted === page) return readFile(page);
  const [folder, file, configFile, stateFolder] = await Promise.all([
    realpath(dirname(page)),
    realpath(wanted),
    ...[config.file, config.stateFolder].map((own) => realpath(own).catch(() => own)),
  ]);
  const isHidden = relative(folder, file)
    .split(sep)
    .some((part) => part.startsWith("."));
  const isOwn = file === configFile || (isInside(stateFolder, file) && !isInside(stateFolder, folder));
  const isPrivate = !isInside(folder, file) || isHidden || isOwn;
  if (isPrivate || !(await stat(file)).isFile()) throw new Error("private");
  return readFile(file);
}

async function answerLocally(route: Route, page: string, job: Job): Promise<void> {
  const path = percentDecode(new URL(route.request().url()).pathname);
  const body = await readBesidePage(page, path, job).catch(() => undefined);
  if (!body) return route.fulfill({ status: 404, body: "" });
  const type = mediaTypes[extname(path).toLowerCase()] ?? "application/octet-stream";
  return route.fulfill({ body, contentType: type.startsWith("text/") && isUtf8(body) ? `${type}; charset=utf-8` : type });
}

async function photograph(context: BrowserContext, source: URL | string, job: Job): Promise<Buffer> {
  const { sites } = job;
  const isLocal = typeof source === "string";
  const name = isLocal ? basename(source) : source.host;
  const noteIfRefused = (address: string): void => {
    const url = new URL(address.replace(/^ws/, "http"));
    const isOnTheWeb = url.protocol.startsWith("http") && url.origin !== localOrigin;
    if (isOnTheWeb && !sites.admits(url)) sites.refuse(url);
  };
  context.setDefaultTimeout(0);
  context.on("request", (request) => noteIfRefused(request.url()));
  if (isLocal) await context.route(`${localOrigin}/**`, (route) => answerLocally(route, source, job).catch(() => undefined));
  const page = await context.newPage();
  page.on("websocket", (socket) => noteIfRefused(socket.url()));
  const response = await page.goto(isLocal ? `${localOrigin}/${encodeURIComponent(name)}` : withoutCredentials(source));
  if (response?.ok() === false)
    throw new Failure("server/status", isLocal ? "The page cannot be read." : `${name} answered ${response.status()}.`);
  await Promise.race([page.waitForLoadState("networkidle").catch(() => undefined), pause(job, settleMs)]);
  if (page.url().startsWith("chrome-error:"))
    throw new Failure("server/unreachable", "The page went on to an address that cannot be loaded.");
  return page.screenshot({ animations: "disabled" });
}

/** A PNG of a web page or local HTML file, in a window of the screen's size. Each render starts with no cookies or cache. */
export async function renderPage(source: URL | string, job: Job): Promise<Buffer> {
  const { chromium, screen, sites, signal } = job;
  const browser = await chromium.browser();
  const gate = await openGate(sites);
  const login = source instanceof URL && credentialsOf(source);
  let context: BrowserContext | undefined;
  const close = (): void => void context?.close().catch(() => undefined);
  try {
    context = await browser.newContext({
      viewport: screen.size,
      reducedMotion: "reduce",
      serviceWorkers: "block",
      acceptDownloads: false,
      proxy: { server: gate.url, bypass: "<-loopback>" },
      httpCredentials: login ? { ...login, origin: source.origin } : undefined,
    });
    signal.throwIfAborted();
    signal.addEventListener("abort", close);
    return await photograph(context, source, job);
  } catch (error) {
    if (error instanceof Failure) throw error;
    // Playwright's own messages hold the whole address, secrets included, so only Chromium's code is passed on.
    const code = /net::(\w+)/.exec(messageOf(error))?.[1];
    throw new Error(`The page cannot be loaded: ${code ?? "the browser gave up on it"}.`, { cause: error });
  } finally {
    close();
    gate.close();
  }
}
