import { parseTrace, TraceRecorder } from "../../../sim/trace.js";
import { assert, test } from "../../support/harness.js";

test("a trace is read with its headers and line numbers", () => {
  const { headers, steps } = parseTrace("# panel: a: b\r\n\r\n wait 0.5 \rCMD 1F\n# step: later\ndata 00 aB\nbusy");
  assert.deepEqual(headers, { panel: "a: b" });
  assert.deepEqual(steps, [
    { line: 3, kind: "wait", ms: 0.5 },
    { line: 4, kind: "cmd", bytes: Uint8Array.of(0x1f) },
    { line: 6, kind: "data", bytes: Uint8Array.of(0, 0xab) },
    { line: 7, kind: "busy" },
  ]);
});

test("a bad line is named", () => {
  assert.throws(() => parseTrace("reset\ndata 0g"), /line 2: "g" is not a hex digit/);
  assert.throws(() => parseTrace("data 000"), /line 1: .*odd number/);
  assert.throws(() => parseTrace("cmd 0102"), /line 1: cmd takes one byte/);
  assert.throws(() => parseTrace("\n\nwait -1"), /line 3: wait takes milliseconds/);
  assert.throws(() => parseTrace("busy 5"), /line 1: busy takes nothing/);
  assert.throws(() => parseTrace("send 00"), /line 1: "send" is none of/);
});

test("the recorder joins data and waits, and keeps text on its line", () => {
  const recorder = new TraceRecorder({ panel: "x\ncmd 12" }, true);
  recorder.wait(3);
  recorder.setPin("reset", 0);
  recorder.wait(4);
  recorder.wait(6);
  recorder.setPin("reset", 1);
  recorder.busy();
  recorder.busy();
  recorder.write(Uint8Array.of(0xee));
  for (const [dc, bytes] of [
    [0, [0x10]],
    [1, [1]],
    [1, [2, 3]],
    [0, [0x12, 0x71]],
  ]) {
    recorder.setPin("dc", dc);
    recorder.setPin("select", 0);
    recorder.write(Uint8Array.from(bytes));
    recorder.setPin("select", 1);
  }
  recorder.comment("step:\nsleep");
  recorder.wait(1e-7);
  assert.equal(
    recorder.text(),
    [
      "# panel: x cmd 12",
      "wait 3",
      "wait 10",
      "reset",
      "busy",
      "cmd 10",
      "data 010203",
      "cmd 12",
      "cmd 71",
      "# step: sleep",
      "wait 0.001",
      "",
    ].join("\n"),
  );
});

test("without a DC pin, a chip select is one frame whatever happens in it", () => {
  const recorder = new TraceRecorder({}, false);
  for (const preamble of [0x60, 0x10]) {
    recorder.setPin("select", 0);
    recorder.write(Uint8Array.of(preamble, 0));
    recorder.wait(1);
    recorder.busy();
    recorder.comment("inside");
    if (preamble === 0x60) recorder.write(Uint8Array.of(3, 2));
    else for (const word of [0, 4]) recorder.read(Uint8Array.of(word, 0));
    recorder.setPin("select", 1);
  }
  assert.equal(recorder.text(), "frame 60000302\nwait 1\n# inside\nframe 1000\nread 00000400\nwait 1\n# inside\n");
});
