import { codeOf } from "../../base/errors.js";
import { FileDecoder } from "../../content/picture/file-decoder.js";
import { JsonItems } from "../../content/json/items.js";
import { assert, test } from "../support/harness.js";
import { buildBmp } from "./bmp/build.js";
import { collect } from "./bmp/collect.js";
import { read } from "./calendar/feeds.js";
import { buildJpeg, flatPicture, samplings } from "./jpeg/build.js";
import { ascii, gzip, png } from "./picture/files.js";

function codeFrom(work) {
  try {
    work();
  } catch (error) {
    return codeOf(error);
  }
}

test("a picture's code says whether it is another thing, unsupported, damaged or too large", () => {
  const dot = png({ width: 1, height: 1 }, [0, 0]);
  const jpeg = buildJpeg(flatPicture(16, 16, samplings[2], [1, 2, 3]));
  const bmp = { width: 1, height: 1, bits: 24, data: [0, 0, 0, 0] };
  const files = {
    "content/format": [ascii(""), ascii("<html>"), ascii("GIF89a")],
    "content/unsupported": [gzip(gzip(dot)), buildBmp({ ...bmp, compression: 4 })],
    "content/damaged": [dot.subarray(0, 40), gzip(dot).subarray(0, 30), jpeg.subarray(0, 60), buildBmp(bmp).subarray(0, 54)],
    "content/too-large": [png({ width: 20_000, height: 1 }, []), png({ width: 900, height: 900, interlace: 1 }, [])],
  };
  for (const [code, some] of Object.entries(files)) {
    const codes = some.map((file) => codeFrom(() => collect(FileDecoder, file)));
    assert.deepEqual(codes, Array(some.length).fill(code));
  }
});

test("so do those of a calendar and of JSON", () => {
  const parse = (text) => {
    const items = new JsonItems(100, () => {});
    items.push(ascii(text));
    items.end();
  };
  const works = [
    () => read(ascii("<html>")),
    () => read(ascii("BEGIN:VCALENDAR\n")),
    () => parse("<html>"),
    () => parse(" ".repeat(14_000)),
  ];
  assert.deepEqual(works.map(codeFrom), ["content/format", "content/damaged", "content/format", "content/too-large"]);
});
