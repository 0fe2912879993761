import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** The name under which the virtual board finds the file. It stays the same from run to run, as the port does not. */
export const fileHost = "picture.test";

/** Serves one file on loopback, with an ETag. */
export async function serveFile(bytes: Uint8Array): Promise<{ port: number; close(): void }> {
  const etag = `"${createHash("sha256").update(bytes).digest("base64url").slice(0, 22)}"`;
  const server = createServer((request, response) => {
    if (request.headers["if-none-match"] === etag) response.writeHead(304, { ETag: etag }).end();
    else response.writeHead(200, { "ETag": etag, "Content-Length": bytes.length }).end(bytes);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: (server.address() as AddressInfo).port, close: () => server.close().closeAllConnections() };
}
