import { crc32 } from "inkwake/base/kernels/crc32";
import { encodeUtf8 } from "inkwake/base/kernels/text";
import { crc32 as twin } from "inkwake/base/twins/crc32";
import { assert, test } from "../support/harness.js";
import { seeded } from "../support/random.js";

test("CRC-32 gives the standard check value, and equals its twin", () => {
  assert.equal(crc32(encodeUtf8("123456789")), 0xcbf43926);
  const random = seeded(2);
  for (let round = 0; round < 50; round++) {
    const bytes = random.bytes(random.below(200)).subarray(random.below(4));
    const previous = random.below(2 ** 32);
    assert.equal(crc32(bytes, previous), twin(bytes, previous));
  }
});
