import { Failure } from "../../base/errors.js";
import { isZlibHeader, type Wrapper } from "../inflate/inflater.js";

export type Format = "png" | "jpeg" | "bmp" | Wrapper;

/** How many of a file's first bytes tell what it is, and how many tell what else it is if it is no picture. */
export const signatureBytes = 4;
export const descriptionBytes = 512;

export function formatOf(head: Uint8Array): Format | undefined {
  const pair = (head[0] << 8) | head[1];
  if (pair === 0x8950 && head[2] === 0x4e && head[3] === 0x47) return "png";
  if (pair === 0xffd8 && head[2] === 0xff) return "jpeg";
  if (pair === 0x424d) return "bmp";
  if (pair === 0x1f8b) return "gzip";
  // Text can start as a zlib header does ("x ", "80"), but then it nearly always claims a preset dictionary.
  return isZlibHeader(head) && (head[1] & 0x20) === 0 ? "zlib" : undefined;
}

function otherPictureName(text: string): string | undefined {
  const starts = (...prefixes: string[]): boolean => prefixes.some((prefix) => text.startsWith(prefix));
  if (starts("GIF8")) return "a GIF";
  if (starts("RIFF") && text.startsWith("WEBP", 8)) return "a WebP";
  if (text.startsWith("ftypavi", 4)) return "an AVIF";
  if (["ftyphe", "ftypmif", "ftypmsf"].some((brand) => text.startsWith(brand, 4))) {
    return text.slice(0, 40).includes("avif") ? "an AVIF" : "a HEIC";
  }
  if (starts("II*\0", "MM\0*")) return "a TIFF";
  if (starts("%PDF")) return "a PDF";
  if (starts("\xff\x0a") || text.startsWith("JXL ", 4)) return "a JPEG XL";
  if (starts("\xff\x4f\xff\x51") || text.startsWith("jP  ", 4)) return "a JPEG 2000";
  return undefined;
}

function lengthOfBlanks(text: string): number {
  const mark = ["\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"].find((bytes) => text.startsWith(bytes)) ?? "";
  return text.length - text.slice(mark.length).trimStart().length;
}

/** Says what a file is that `formatOf` does not know. It quotes none of it, as an error page may echo a secret. */
export function describeOther(head: Uint8Array): string {
  if (head.length === 0) return "The picture is empty. Check its address.";
  let text = "";
  for (let at = 0; at < head.length; at += 16) text += String.fromCharCode(...head.subarray(at, at + 16));
  const strayBytes = lengthOfBlanks(text);
  const hidden = strayBytes > 0 ? formatOf(head.subarray(strayBytes)) : undefined;
  if (hidden === "png" || hidden === "jpeg") {
    return "The picture has blank lines or a byte-order mark before it. Have the server's script print nothing ahead of the picture.";
  }
  // Without its zeros, UTF-16 reads as ASCII does.
  const letters = text.split("\0").join("");
  const markup = letters.slice(lengthOfBlanks(letters)).toLowerCase();
  if (["data:image/", "ivborw0kggo", "/9j/"].some((prefix) => markup.startsWith(prefix))) {
    return "The picture is written as base64 text. Send its bytes instead.";
  }
  const isMarkup = markup.startsWith("<");
  const isPage = isMarkup && ["<!doctype html", "<html", "<body", "<h1"].some((tag) => markup.includes(tag));
  const isSvg = isMarkup && !isPage && (markup.includes("<svg") || markup.includes("<!doctype svg"));
  const name = isSvg ? "an SVG" : otherPictureName(text);
  if (name) {
    return `The picture is ${name}, which the device cannot read. Save it as PNG, JPEG or BMP, or let \`inkwake serve\` convert it.`;
  }
  if (isMarkup) {
    const kind = !isPage && markup.startsWith("<?xml") ? "an XML document" : "an HTML page";
    return `The file is ${kind}, not a picture: perhaps an error or a login. Check the address and the token.`;
  }
  if (markup.startsWith("{") || markup.startsWith("[")) {
    return "The file is JSON, not a picture: perhaps an error. Check the address and the token.";
  }
  return "The file is not a PNG, JPEG or BMP picture. Check the address.";
}

export const notAPicture = (head: Uint8Array): Failure => new Failure("content/format", describeOther(head));
