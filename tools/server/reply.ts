import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { Frame } from "./frame.js";

export function send(response: ServerResponse, status: number, type: string, body: string, headers: OutgoingHttpHeaders = {}): void {
  response
    .writeHead(status, {
      "Content-Type": `${type}; charset=utf-8`,
      "Content-Length": Buffer.byteLength(body),
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
      ...headers,
    })
    .end(body);
}

export function refuse(response: ServerResponse, status: number, sentence: string, headers?: OutgoingHttpHeaders): void {
  send(response, status, "text/plain", `${sentence}\n`, headers);
}

/** The frame, or 304 when the caller has it. A proxy may have marked the tag weak, or listed it among others. */
export function sendFrame(
  { headers: asked }: IncomingMessage,
  response: ServerResponse,
  { etag, png }: Frame,
  headers: OutgoingHttpHeaders,
): void {
  const held = asked["if-none-match"];
  headers.ETag = etag;
  if (held && (held.includes(etag) || held === "*")) response.writeHead(304, headers).end();
  else response.writeHead(200, { ...headers, "Content-Type": "image/png", "Content-Length": png.length }).end(png);
}
