import { JpegDecoder } from "../../../content/picture/jpeg/decoder.js";
import { assert, test } from "../../support/harness.js";
import { seeded } from "../../support/random.js";
import { collect, damaged, outcome } from "../bmp/collect.js";
import { adobe, ascii, buildJpeg, flatPicture, randomJpeg, randomOptions, randomPicture, samplings, segment } from "./build.js";

const roomy = { spareBytes: 1_000_000 };
const decode = (file, options = roomy) => collect(JpegDecoder, file, options);
const [grey, yuv444, yuv420] = samplings;
const small = flatPicture(9, 9, yuv420, [100, 128, 128]);

function markerAt(file, marker) {
  return file.findIndex((byte, at) => byte === 0xff && file[at + 1] === marker);
}

/** A file whose frame header claims another size. */
function resized(file, width, height) {
  const at = Math.max(markerAt(file, 0xc1), markerAt(file, 0xc2));
  file.set([height >> 8, height, width >> 8, width], at + 5);
  return file;
}

function exif(orientation, littleEndian, gap) {
  const tiff = new DataView(new ArrayBuffer(8 + gap + 26));
  tiff.setUint16(0, littleEndian ? 0x4949 : 0x4d4d);
  tiff.setUint32(4, 8 + gap, littleEndian);
  [2, 0x10f, 2, 0, 0, 0, 0, 0x112, 3, 0, 0, orientation].forEach((value, index) =>
    tiff.setUint16(8 + gap + 2 * index, value, littleEndian),
  );
  return segment(
    0xe1,
    ascii("Exif\0\0").concat(Array.from(new Uint8Array(tiff.buffer)), Array.from(buildJpeg(flatPicture(1, 1, grey, [0])))),
  );
}

test("each colour model gives its colour", () => {
  const colourOf = (levels, extra = []) => [
    ...decode(
      buildJpeg(
        flatPicture(
          1,
          1,
          levels.map(() => [1, 1]),
          levels,
        ),
        { extra },
      ),
    ).pixels,
  ];
  assert.deepEqual(colourOf([77]), [77]);
  assert.deepEqual(colourOf([76, 85, 255]), [254, 0, 0]);
  assert.deepEqual(colourOf([76, 85, 255], adobe(0)), [76, 85, 255]);
  assert.deepEqual(colourOf([255, 100, 0, 128], adobe(0)), [128, 50, 0]);
  assert.deepEqual(colourOf([76, 85, 255, 128], adobe(2)), [1, 128, 128]);
  assert.deepEqual([...decode(buildJpeg(flatPicture(1, 1, yuv444, [76, 85, 255])), { spareBytes: 0, grey: true }).pixels], [76]);
});

test("a picture is the same however it is coded, at every scale", () => {
  const random = seeded(7);
  for (const sampling of samplings) {
    const picture = randomPicture(random, sampling);
    const files = [
      {},
      { coding: "separate", interval: 2, wideQuantisers: true },
      { coding: "progressive", interval: random.pick([0, 5]) },
    ].map((how) => buildJpeg(picture, how));
    for (const reduction of [1, 2, 4, 8]) {
      const options = { ...roomy, grey: random.below(3) === 0, wanted: () => reduction + 0.9 };
      const [baseline, ...others] = files.map((file) => decode(file, options));
      assert.deepEqual([baseline.width, baseline.height], [Math.ceil(picture.width / reduction), Math.ceil(picture.height / reduction)]);
      for (const other of others) assert.deepEqual(other, baseline);
    }
  }
});

test("the EXIF orientation is found in either byte order, past other data, and not in the thumbnail", () => {
  const xmp = segment(0xe1, ascii("http://ns.adobe.com/xap/1.0/\0"));
  for (const [orientation, littleEndian, gap, expected] of [
    [6, true, 0, 6],
    [8, false, 3000, 8],
    [9, true, 0, 1],
  ]) {
    const file = buildJpeg(small, { extra: xmp.concat(exif(orientation, littleEndian, gap), [0xff, 0xff], xmp) });
    let asked;
    const header = collect(JpegDecoder, file, { spareBytes: 0, wanted: (...given) => ((asked = given), 1) }, () => 7);
    assert.deepEqual([header.width, header.height, header.orientation], [9, 9, expected]);
    assert.deepEqual(asked, [9, 9, expected]);
  }
});

test("other coding processes are named", () => {
  const changed = (offset, value) => {
    const file = buildJpeg(small);
    file[markerAt(file, 0xc1) + offset] = value;
    return () => decode(file);
  };
  assert.throws(changed(1, 0xc9), /arithmetic coding.*baseline/);
  assert.throws(changed(1, 0xc3), /lossless/);
  assert.throws(changed(1, 0xc5), /hierarchical/);
  assert.throws(changed(1, 0xf7), /JPEG-LS/);
  assert.throws(changed(4, 12), /12-bit/);
  assert.throws(changed(6, 0), /height only after/);
});

test("what does not fit is refused from the headers, with the way out", () => {
  const none = { spareBytes: 0 };
  const progressive = (width, height) => resized(buildJpeg(small, { coding: "progressive" }), width, height);
  assert.throws(() => decode(progressive(800, 480), none), /progressive.*1224 KB.*baseline JPEG, or use a board with PSRAM/);
  assert.throws(() => decode(progressive(800, 480)), /this board has 1000 KB/);
  assert.throws(() => decode(resized(buildJpeg(small, { coding: "separate" }), 800, 480), none), /scan for each colour.*PSRAM/);
  assert.throws(() => decode(resized(buildJpeg(small), 4608, 3456), none), /4608 pixels wide.*PSRAM/);
  assert.throws(() => decode(resized(buildJpeg(small), 6000, 6000)), /past the limit/);
});

test("a camera's 16 megapixels are taken when they may be reduced", () => {
  for (const [coding, spareBytes] of [
    ["baseline", 0],
    ["progressive", 3_500_000],
  ]) {
    const file = resized(buildJpeg(small, { coding }), 4608, 3456);
    let header;
    const decoder = new JpegDecoder({ start: (given) => (header = given), rows() {} }, { spareBytes, wanted: () => 5.76 });
    decoder.push(file.subarray(0, markerAt(file, 0xda) + 16));
    assert.deepEqual([header.width, header.height], [1152, 864]);
  }
});

test("a progressive picture short of memory drops detail, but only if it will be shrunk", () => {
  const picture = flatPicture(128, 128, grey, [90]);
  const file = buildJpeg(picture, { coding: "progressive" });
  assert.deepEqual(decode(file, { spareBytes: 0, wanted: () => 1.5 }), decode(buildJpeg(picture)));
  assert.throws(() => decode(file, { spareBytes: 0, wanted: () => 1 }), /progressive/);
});

test("a panorama whose rows do not fit comes out at half the size, if it will be shrunk", () => {
  const file = resized(buildJpeg(small), 4000, 700);
  let header;
  const decoder = new JpegDecoder({ start: (given) => (header = given), rows() {} }, { spareBytes: 0, wanted: () => 1.5 });
  decoder.push(file.subarray(0, markerAt(file, 0xda) + 16));
  assert.deepEqual([header.width, header.height], [2000, 350]);
});

test("a file cut anywhere before its last pixel is an error, and what follows that does not matter", () => {
  const picture = randomPicture(seeded(8), grey, 20);
  for (const coding of ["baseline", "progressive"]) {
    const file = buildJpeg(picture, { coding, interval: 2 });
    const whole = decode(file);
    for (let length = 0; length < file.length - 2; length += length < 420 ? 13 : 1) {
      assert.throws(() => decode(file.subarray(0, length)), /cut short/);
    }
    assert.deepEqual(decode(file.subarray(0, -2)), whole);
    assert.deepEqual(decode(Uint8Array.from([...file, ...file])), whole);
  }
});

test("lost data, a lost restart and endless headers are errors", () => {
  const file = buildJpeg(flatPicture(64, 8, grey, [200]), { interval: 2 });
  const at = markerAt(file, 0xd1);
  assert.throws(() => decode(file.slice().fill(0xd2, at + 1, at + 2)), /restart marker is missing/);
  assert.throws(() => decode(resized(buildJpeg(small), 99, 99)), /stop before the picture is complete/);
  const comments = Array.from({ length: 4 * 4100 }, (_, at) => [0xff, 0xfe, 0, 2][at & 3]);
  assert.throws(() => decode(buildJpeg(small, { extra: comments })), /more than 4096 headers/);
});

test("whole or damaged, a JPEG gives the same result however it is split", () => {
  const random = seeded(9);
  for (let round = 0; round < 20; round++) {
    const whole = randomJpeg(random),
      options = randomOptions(random);
    assert.deepEqual(
      collect(JpegDecoder, whole, options, () => 1),
      decode(whole, options),
    );
    for (let count = 0; count < 5; count++) {
      const file = damaged(whole, random);
      assert.equal(
        outcome(JpegDecoder, file, options, () => random.between(1, 300)),
        outcome(JpegDecoder, file, options),
      );
    }
  }
});
