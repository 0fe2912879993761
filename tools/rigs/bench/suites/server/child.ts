// One server under measurement, in a process of its own: the content server on a config, or with none a bare Node server.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname } from "node:path";
import { startServer } from "../../../../server/server.js";

/** The answer to each message from the parent. */
export interface Reading {
  port: number;
  cpuMs: number;
  renders: number;
}

const [config] = process.argv.slice(2);
const ours = config ? await startServer({ config, port: 0, stateFolder: dirname(config) }) : undefined;
const bare = createServer((_, response) => response.writeHead(304).end());
if (!ours) await once(bare.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }), "listening");
const port = ours ? Number(new URL(ours.url).port) : (bare.address() as AddressInfo).port;

function report(): void {
  const { user, system } = process.cpuUsage();
  process.send?.({ port, cpuMs: (user + system) / 1000, renders: ours?.screens.get("door")?.renders ?? 0 } satisfies Reading);
}

process.on("message", report).on("disconnect", () => process.exit());
report();
