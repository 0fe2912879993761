import { once, setMaxListeners } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Cancel } from "../../base/clock.js";
import { messageOf } from "../../base/errors.js";
import { Chromium } from "./chromium.js";
import { readConfig } from "./config.js";
import { Devices } from "./devices.js";
import { FrameCache } from "./frame-cache.js";
import type { Studio } from "./job.js";
import { refuse } from "./reply.js";
import { Routes } from "./routes.js";

export interface ServerOptions {
  /** The config file's path. */
  config: string;
  /** These three take the place of the config's. Port 0 is any free one. */
  port?: number;
  host?: string;
  stateFolder?: string;
  /** Takes each line meant for the owner. Default: none are kept. */
  log?: (line: string) => void;
  /** Milliseconds since 1970. */
  now?: () => number;
  /** Sets the timers that limit a render, and the waits for one. */
  after?: Studio["after"];
}

export interface ContentServer {
  /** Such as `http://127.0.0.1:8080`. Frames are at `/screens/NAME`. */
  url: string;
  screens: ReadonlyMap<string, FrameCache>;
  close(): Promise<void>;
}

const listenProblems: Record<string, string | undefined> = {
  EADDRINUSE: "another program has that port. Choose another with --port",
  EACCES: "that port is not allowed to this user. Choose one above 1023 with --port",
  EADDRNOTAVAIL: "this machine has no such address. Use 0.0.0.0 for all that it has",
};

function inRealTime(ms: number, callback: () => void): Cancel {
  const timer = setTimeout(callback, ms).unref();
  return () => clearTimeout(timer);
}

/** Starts the content server. Nothing is rendered, and no browser is started, until a screen is asked for. */
export async function startServer({
  config: file,
  host,
  port,
  stateFolder,
  log = () => undefined,
  now = Date.now,
  after = inRealTime,
}: ServerOptions): Promise<ContentServer> {
  const read = readConfig(file, host);
  const config = { ...read, port: port ?? read.port, stateFolder: stateFolder ?? read.stateFolder };
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const studio: Studio = { config, now, after, log, chromium: new Chromium(config.chromium, log), stopping: stop.signal };
  const screens = new Map(config.screens.map((screen) => [screen.name, new FrameCache(screen, studio)]));
  const devices = new Devices(studio);
  const routes = new Routes(studio, screens, devices);

  const server = createServer({ headersTimeout: 15_000, requestTimeout: 30_000 }, (request, response) => {
    routes.answer(request, response).catch((error: unknown) => {
      if (response.headersSent || request.socket.destroyed) return void response.destroy();
      log(`A request failed: ${messageOf(error)}`);
      refuse(response, 503, "The server could not answer that. Its log says why.");
    });
  });
  // A fleet wakes on the same minute.
  await once(server.listen({ host: config.host, port: config.port, backlog: 4096 }), "listening").catch((error: NodeJS.ErrnoException) => {
    throw new Error(`Cannot listen on ${config.host} port ${config.port}: ${listenProblems[error.code ?? ""] ?? error.message}.`);
  });
  server.on("error", (error) => log(`A connection failed: ${error.message}`));

  const { address, family, port: boundPort } = server.address() as AddressInfo;
  return {
    url: `http://${family === "IPv6" ? `[${address}]` : address}:${boundPort}`,
    screens,
    async close() {
      stop.abort();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      devices.flush();
      await Promise.all([closed, studio.chromium.close()]);
    },
  };
}
