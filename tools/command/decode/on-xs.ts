// Decodes standard input on XS. Writes the rows to standard output, then a line of JSON to standard error: the header, or what went wrong.
import { messageOf } from "../../../base/errors.js";
import { encodeUtf8 } from "../../../base/kernels/text.js";
import type { PictureHeader } from "../../../content/picture/decoder.js";
import { FileDecoder } from "../../../content/picture/file-decoder.js";
import { argument, exit, read, write } from "../../../sim/xs/native/process.js";

export type DecodeResult = { header: PictureHeader } | { error: string };

function decode(spareBytes: number): DecodeResult {
  let result: DecodeResult = { error: "The picture has no header." };
  let rowBytes = 0;
  const decoder = new FileDecoder(
    {
      start(header) {
        result = { header };
        rowBytes = header.width * header.channels;
      },
      rows: (pixels, count) => write(1, pixels.subarray(0, count * rowBytes)),
    },
    { spareBytes },
  );
  const piece = new Uint8Array(4096);
  try {
    for (let count = read(0, piece); count > 0; count = read(0, piece)) decoder.push(piece.subarray(0, count));
    decoder.end();
    return result;
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export default function (): void {
  write(2, encodeUtf8(`${JSON.stringify(decode(Number(argument(0))))}\n`));
  exit(0);
}
