import { crc32 } from "../../../base/kernels/crc32.js";
import { encodeUtf8 } from "../../../base/kernels/text.js";
import { assert } from "../../support/harness.js";
import { seeded } from "../../support/random.js";

export function* crc32Sums() {
  assert.equal(crc32(encodeUtf8("123456789")), 0xcbf43926);
  const random = seeded(2);
  for (let round = 0; round < 50; round++) {
    const bytes = random.bytes(random.below(200)).subarray(random.below(4));
    const previous = random.below(2 ** 32);
    yield crc32(bytes, previous);
  }
}
