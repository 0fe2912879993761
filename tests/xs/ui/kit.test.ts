import qrCode from "qrcode";
import { crc32 } from "../../../base/kernels/crc32.js";
import { layoutFaults } from "../../../sim/layout-faults.js";
import { showcase } from "../../../sim/showcase.js";
import * as kit from "../../../ui/kit/index.js";
import { assert, test } from "../../support/harness.js";
import { controls, finger, middleOf, picture, pixelAt, screen, show, stage, tap, words } from "./bench.js";

const { Box, fonts } = kit;
const showPage = (build, options) => show(kit.page(build, { statusBar: false }), options);
const checksum = () => crc32(picture());
const hasInk = () => picture().includes(0);

function showButton() {
  const state = { presses: 0, box: new Box(20, 40, 130, 40) };
  showPage((sheet) => kit.button(sheet, state.box, { label: "Go", onPress: () => state.presses++ }));
  return state;
}

test("a button inverts under a finger, repaints only itself, and leaves no timer running", () => {
  const state = showButton();
  const before = checksum();
  finger.down(middleOf(state.box));
  assert.deepEqual([pixelAt(30, 60), state.presses], [0, 0]);
  finger.up(middleOf(state.box));
  assert.deepEqual([checksum(), state.presses, stage.claimsTouch, screen.isTicking], [before, 1, true, false]);
  assert.deepEqual(screen.updates, [{ ...state.box }, { ...state.box }]);
});

test("sliding off a button cancels it, and a swipe along it is left to turn the page", () => {
  const state = showButton();
  const before = checksum();
  for (const [to, claims] of [
    [{ x: 30, y: 95 }, true],
    [{ x: 140, y: 75 }, false],
  ]) {
    finger.down({ x: 30, y: 75 });
    finger.move(to);
    finger.up(to);
    assert.deepEqual([state.presses, stage.claimsTouch, checksum()], [0, claims, before]);
  }
  tap(new Box(0, 200, 10, 10));
  assert.equal(stage.claimsTouch, false);
});

test("neither a second finger nor one that outlasts its view presses anything", () => {
  const first = showButton();
  const { x, y } = middleOf(first.box);
  screen.context.onTouchBegan(1, x, y, 0);
  screen.context.onTouchEnded(1, x, y, 0);
  finger.down({ x, y });
  const second = showButton();
  finger.move({ x: x + 1, y });
  finger.up({ x, y });
  assert.deepEqual([first.presses, second.presses], [0, 0]);
  tap(second.box);
  assert.equal(second.presses, 1);
});

test("a flipped toggle looks as one that was built that way", () => {
  const changes = [];
  const showToggle = (isOn) =>
    showPage((sheet, area) => kit.toggle(sheet, area.takeTop(34), { label: "Quiet", isOn, onChange: (on) => changes.push(on) }));
  showToggle(true);
  const on = checksum();
  showToggle(false);
  assert.notEqual(checksum(), on);
  tap(controls()[0]);
  assert.deepEqual([checksum(), changes], [on, [true]]);
});

const items = Array.from({ length: 17 }, (_, index) => `Item ${index}`);
const showList = (options) =>
  showPage(
    (sheet, area) => kit.pagedList(sheet, area, { items, rowHeight: 30, rules: true, row: (part, box, item) => kit.text(part, box, item) }),
    options,
  );

test("a list's pages show each item once, and wrap round", () => {
  for (const size of [{}, { width: 250, height: 122 }]) {
    showList(size);
    const [first, seen] = [checksum(), []];
    do {
      assert.deepEqual(layoutFaults(application), []);
      seen.push(...words().filter((line) => line.startsWith("Item")));
      tap(controls().at(-1));
    } while (checksum() !== first && seen.length <= items.length);
    assert.deepEqual(seen, items);
  }
});

test("without touch a list counts what it leaves out", () => {
  showList({ canTouch: false });
  assert.equal(words().at(-1), `+ ${items.length - (words().length - 1)} more`);
  assert.equal(controls().length, 0);
});

test("a character that the fonts lack is a visible box, in display fonts too", () => {
  const drawn = (string, font) => {
    showPage((sheet, area) => kit.text(sheet, area, string, { font }));
    return hasInk() ? checksum() : "blank";
  };
  for (const font of [fonts.regular11, fonts.bold20, fonts.bold60, fonts.numerals88]) {
    const box = drawn("中", font);
    assert.ok(![drawn("", font), drawn("?", font), drawn("Ж", font), drawn("ő", font), drawn("λ", font)].includes(box), font.style);
    assert.equal(drawn("👩‍🚀", font), box);
  }
});

test("long text wraps, ends in an ellipsis and stays in its box", () => {
  for (const string of ["many words ".repeat(900), "W".repeat(70_000), "Überlänge-".repeat(40)]) {
    showPage((sheet, area) => kit.text(sheet, area, string, { lines: 3 }));
    assert.deepEqual([words().length, words()[2].at(-1), layoutFaults(application)], [3, "…", []]);
  }
});

test("a screen full of the smallest letters fits Piu's lists", () => {
  for (const size of [
    { width: 176, height: 264 },
    { width: 800, height: 480 },
    { width: 1200, height: 825 },
  ]) {
    showPage(
      (sheet, area) =>
        area
          .rows(Math.floor(area.height / 14))
          .forEach((row) => kit.text(sheet, row, "The little list is filled. ".repeat(12), { font: fonts.regular11 })),
      size,
    );
    assert.ok(
      picture()
        .subarray((size.height - 70) * size.width)
        .includes(0),
    );
  }
});

test("a QR code's cells are the encoder's, and text that cannot fit gives none", () => {
  const input = "WIFI:S:inkwake;T:WPA;P:correct horse;;";
  let square;
  showPage((sheet, area) => {
    assert.equal(kit.qrCode(sheet, area, "x".repeat(2000)), undefined);
    square = kit.qrCode(sheet, area, input);
  });
  const code = qrCode({ input });
  const scale = square.width / code.size;
  const cellAt = (index, inset) =>
    pixelAt(square.x + (index % code.size) * scale + inset, square.y + Math.floor(index / code.size) * scale + inset);
  assert.ok(new Uint8Array(code).every((cell, index) => [0, scale - 1].every((inset) => cellAt(index, inset) === (cell ? 0 : 255))));
});

test("bars are as high as their values, and a gap has none", () => {
  const box = new Box(8, 20, 160, 101);
  showPage((sheet) => kit.chart(sheet, box, { bars: { values: [10, 5, null, 2] } }));
  const heightAt = (x) => Array.from({ length: 100 }, (_, row) => pixelAt(box.x + x, box.y + row)).filter((grey) => grey === 0).length;
  assert.deepEqual([20, 60, 100, 140].map(heightAt), [100, 50, 0, 20]);
});

test("a chart draws whatever values it is given", () => {
  const many = Array.from({ length: 2000 }, (_, index) => Math.sin(index) * 1e9);
  for (const values of [[], [3], [3, 3, 3], [null, NaN, Infinity], [-5, null, -1], many]) {
    showPage((sheet, area) => kit.chart(sheet, area, { line: { values, format: String }, bars: { values }, labels: ["a", "b"] }));
    assert.ok(hasInk());
  }
});

test("a stroke drawn move by move looks as it does when drawn again from its text", () => {
  const showPad = (strokes) => showPage((sheet, area) => kit.sketchPad(sheet, area, strokes));
  const strokes = new kit.Strokes();
  showPad(strokes);
  const blank = checksum();
  finger.down({ x: 40, y: 40 });
  for (const [x, y] of [
    [47, 52],
    [160, 61],
    [0, 263],
    [175, 0],
    [90, 130],
  ])
    finger.move({ x, y });
  finger.up({ x: 90, y: 130 });
  const live = checksum();
  showPad(new kit.Strokes(strokes.text));
  assert.deepEqual([checksum() === live, live === blank, stage.claimsTouch], [true, false, true]);
});

test("the layout check finds clipping and overlap, and none in the showcase", () => {
  show(showcase(), { width: 800, height: 480 });
  assert.deepEqual(layoutFaults(application), []);
  showPage((sheet) => {
    kit.text(sheet, new Box(10, 10, 100, 20), "under");
    kit.text(sheet, new Box(20, 15, 100, 20), "over");
    kit.text(sheet, new Box(160, 100, 100, 20), "off the edge");
  });
  assert.match(layoutFaults(application).join("\n"), /^"over" .* overlaps "under" .*\n"off the edge" .* is clipped$/);
});
