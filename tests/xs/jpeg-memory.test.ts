import { JpegDecoder } from "inkwake/content/picture/jpeg/decoder";
import { heapBytes } from "../../sim/xs/native/process.js";
import { buildJpeg, flatPicture, samplings } from "../portable/jpeg/build.js";
import { assert, test } from "../support/harness.js";

test("a 4:2:0 JPEG 800 pixels wide is decoded in 40 KB, objects included", () => {
  const file = buildJpeg(flatPicture(800, 32, samplings[2], [1, 2, 3]));
  const before = heapBytes();
  let held = 0;
  new JpegDecoder({ start() {}, rows: () => (held ||= heapBytes() - before) }, { spareBytes: 0 }).push(file);
  assert.ok(held > 19_200 && held < 40_000, `${held} bytes`);
});
