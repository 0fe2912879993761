import { once } from "node:events";
import { createServer } from "node:http";
import { crc32 } from "../../base/kernels/crc32.js";
import { encodePng, fromIndexed } from "../../tools/common/png.js";
import { seeded } from "./random.js";

/** A picture in exactly these inks that no turn or mirror maps onto itself: blocks of every ink, and a patch of noise. */
export function testCard({ width, height }, colours = [0, 0xffffff], seed = 1) {
  const random = seeded(seed);
  const blocks = random.bytes(64, colours.length);
  const pixels = new Uint8Array(width * height).map((_, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    return x < 40 && y < 24 ? random.below(colours.length) : blocks[Math.floor((y * 8) / height) * 8 + Math.floor((x * 8) / width)];
  });
  return fromIndexed(width, height, pixels, colours);
}

/** A copy with one rectangle of black-and-white noise. */
export function withPatch(image, { x, y, width, height }, seed) {
  const random = seeded(seed);
  const rgb = image.rgb.slice();
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) {
      const at = (row * image.width + column) * 3;
      rgb.fill(random.below(2) * 255, at, at + 3);
    }
  }
  return { ...image, rgb };
}

/** A picture server on loopback. `show` changes the picture; while `answer` is set, it handles every request instead. */
export async function pictureServer(image) {
  const site = {
    requests: [],
    headers: {},
    hasEtag: true,
    answer: undefined,
    show(next) {
      site.image = next;
      site.file = encodePng(next);
      site.etag = `"${crc32(site.file)}"`;
    },
  };
  const server = createServer((request, response) => {
    site.requests.push(request.headers);
    if (site.answer) return site.answer(request, response);
    const headers = { ...(site.hasEtag ? { ETag: site.etag } : {}), ...site.headers };
    if (request.headers["if-none-match"] === site.etag) response.writeHead(304, headers).end();
    else response.writeHead(200, { ...headers, "Content-Length": site.file.length }).end(site.file);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  site.show(image);
  site.url = `http://127.0.0.1:${server.address().port}/sign.png`;
  site.screen = { type: "picture", url: site.url };
  return site;
}
