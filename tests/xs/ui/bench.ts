// The real stage and Piu on a screen that keeps what it is sent, one grey byte a pixel.
import { blackWhite } from "../../../drivers/inks.js";
import { contentsOf, wordsOf } from "../../../sim/layout-faults.js";
import { outsideHeap } from "../../../sim/xs/native/process.js";
import { openStage } from "../../../ui/stage.js";

const fullStatus = { batteryPercent: 68, rssi: -61, updated: "14:30", page: { index: 1, count: 3 } };

const gray256 = 5;

class MemoryScreen {
  width = 176;
  height = 264;
  inks = blackWhite;
  pixelFormat = gray256;
  pixels = outsideHeap(1200 * 825);
  /** The rectangle of each update. */
  updates = [];
  isTicking = false;
  #area;
  #row;

  begin(x, y, width, height) {
    this.#area = { x, y, width, height };
    this.#row = y;
  }

  send(buffer, offset, count) {
    const { x, width } = this.#area;
    for (let at = 0; at < count; at += width) this.pixels.set(new Uint8Array(buffer, offset + at, width), this.#row++ * this.width + x);
  }

  end() {
    this.updates.push(this.#area);
  }

  start() {
    this.isTicking = true;
  }

  stop() {
    this.isTicking = false;
  }
}

// A machine holds one Piu application, so the tests of a file share one screen.
export const screen = new MemoryScreen();
export const stage = openStage(screen, true);

export function show(view, { width = 176, height = 264, inks = blackWhite, status = fullStatus, canTouch = true } = {}) {
  Object.assign(screen, { width, height, inks });
  stage.show((scene) => view({ ...scene, canTouch }), status);
  screen.updates.length = 0;
}

export const pixelAt = (x, y) => screen.pixels[y * screen.width + x];
export const picture = () => screen.pixels.subarray(0, screen.width * screen.height);

export const words = () => wordsOf(application.last);
export const controls = () => contentsOf(application.last).filter((content) => content.active);
export const middleOf = ({ x, y, width, height }) => ({ x: x + (width >> 1), y: y + (height >> 1) });

export const finger = {
  down: ({ x, y }) => screen.context.onTouchBegan(0, x, y, 0),
  move: ({ x, y }) => screen.context.onTouchMoved(0, x, y, 0),
  up: ({ x, y }) => screen.context.onTouchEnded(0, x, y, 0),
};

export function tap(box) {
  const point = middleOf(box);
  finger.down(point);
  finger.up(point);
}
