import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect, type AddressInfo } from "node:net";
import { pipeline, type Duplex } from "node:stream";
import type { Sites } from "./sites.js";

export interface Gate {
  url: string;
  close(): void;
}

const ignore = (): void => undefined;

/**
 * A proxy on loopback, for the length of one render, that lets a page reach only the named sites.
 * Request interception would not do: it misses redirects and WebSockets.
 */
export async function openGate(sites: Sites): Promise<Gate> {
  const open = new Set<{ destroy(): unknown }>();
  const admitted = (address: string): URL | undefined =>
    URL.canParse(address) && sites.admits(new URL(address)) ? new URL(address) : undefined;

  const server = createServer((incoming, outgoing) => {
    const url = admitted(incoming.url ?? "");
    if (url?.protocol !== "http:") return void outgoing.destroy();
    const upstream = request(url, { method: incoming.method, headers: incoming.headers, agent: false }, (answer) => {
      pipeline(answer, outgoing.writeHead(Math.max(200, answer.statusCode ?? 502), answer.rawHeaders), ignore);
    });
    open.add(upstream.on("error", () => outgoing.destroy()));
    incoming.pipe(upstream);
  });
  server.on("connection", (socket) => open.add(socket));
  server.on("connect", ({ url: target }, socket: Duplex) => {
    socket.on("error", ignore);
    const url = admitted(`https://${target}`);
    if (!url) return void socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    const upstream = connect(Number(url.port || 443), url.hostname.replace(/^\[|\]$/g, ""), () => {
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      pipeline(socket, upstream, socket, ignore);
    });
    open.add(upstream.on("error", () => socket.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      for (const stream of open) stream.destroy();
    },
  };
}
