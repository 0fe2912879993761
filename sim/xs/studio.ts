// The XS engine's other job: many screens in one process, through the real Piu and the display's own inking, with no board.
import type { Application, Container } from "piu/MC";
import { messageOf } from "../../base/errors.js";
import { decodeUtf8 } from "../../base/kernels/text.js";
import type { PixelFormat } from "../../drivers/frame/formats.js";
import { Pen } from "../../drivers/frame/pen.js";
import { FrameStore } from "../../drivers/frame/store.js";
import { blackWhite, type Inks } from "../../drivers/inks.js";
import { panels } from "../../drivers/panels/index.js";
import type { StageDisplay } from "../../ui/bands.js";
import { openStage } from "../../ui/stage.js";
import type { Stage, View } from "../../ui/view.js";
import { appParts } from "../../wake/app.js";
import { screenTypes } from "../../wake/screens/index.js";
import { boundsOf, contentsOf, layoutFaults, wordsOf } from "../layout-faults.js";
import { sampleContext } from "../sample-context.js";
import { showcase } from "../showcase.js";
import type { Pose, Sitting } from "../sitting.js";
import { decodeLengths, encodeMessage, lengthsBytes } from "../wire-format.js";
import { exit, heapBytes, read, write } from "./native/process.js";

class Paper implements StageDisplay {
  width = 1;
  height = 1;
  inks: Inks = blackWhite;
  context: StageDisplay["context"];
  readonly pixelFormat = appParts().piu?.pixelFormat as PixelFormat;
  /** Absent when only the layout is wanted. */
  frames: FrameStore | undefined;
  #pen: Pen | undefined;

  begin(x: number, y: number, width: number, height: number): void {
    this.#pen = this.frames && new Pen(this.frames.edit(0, false), { x, y, width, height }, this.pixelFormat);
  }

  send(pixels: ArrayBufferLike | Uint8Array, offset = 0, count = 0): void {
    this.#pen?.draw(pixels, offset, Math.abs(count));
  }

  end(): void {
    this.#pen?.lift();
    this.#pen = undefined;
  }

  start(): void {}
  stop(): void {}
}

function packedRows({ latest }: FrameStore): Uint8Array {
  const { bands, bandRows, stride, height } = latest.layout;
  const rows = new Uint8Array(stride * height);
  for (let band = 0; band < bands; band++) rows.set(latest.band(band, rows.subarray(band * bandRows * stride)), band * bandRows * stride);
  return rows;
}

async function sit(paper: Paper, stage: Stage, pose: Pose): Promise<Sitting> {
  const {
    screen: { type, ...options },
    width,
    height,
    inks,
    canTouch,
    status,
  } = pose;
  const panel = panels.find(({ id }) => id === pose.panel);
  const screen = screenTypes.find((candidate) => candidate.type === type)?.configure(options, "screen");
  if (!panel || (!screen && type !== "showcase")) throw new Error("There is no such panel or screen type.");
  stage.clear();
  Object.assign(paper, { width, height, inks, frames: pose.wantsPicture ? new FrameStore(pose, inks, {}) : undefined });
  const show = (view: View): void => stage.show((scene) => view({ ...scene, canTouch }), status);
  const loaded = screen ? await screen.open(sampleContext(panel, { show })) : { view: showcase() };
  if (loaded) show(loaded.view);
  const { application } = globalThis as { application?: Application };
  if (!application || application.length < 2) throw new Error("The screen showed no view.");
  const top = application.last as Container;
  const controls = contentsOf(top)
    .filter(({ active }) => active)
    .map(boundsOf);
  return { faults: layoutFaults(application), words: wordsOf(top), controls, heapBytes: pose.wantsPicture ? 0 : heapBytes() };
}

function nextPose(): Pose | undefined {
  const lengths = new Uint8Array(lengthsBytes);
  if (read(0, lengths) < lengthsBytes) return undefined;
  const json = new Uint8Array(decodeLengths(lengths)[0]);
  read(0, json);
  return (JSON.parse(decodeUtf8(json)) as Pose[])[0];
}

/** Reads poses until its input ends, and answers each with a sitting and, if wanted, the packed rows of inks. */
export async function runStudio(): Promise<void> {
  const paper = new Paper();
  const stage = openStage(paper, true);
  const heapAtStart = heapBytes();
  for (let pose = nextPose(); pose; pose = nextPose()) {
    const sitting = await sit(paper, stage, pose).catch((error: unknown): Sitting => ({
      faults: [`${messageOf(error)}\n${(error as Error).stack ?? ""}`.slice(0, 300)],
      words: [],
      controls: [],
      heapBytes: 0,
    }));
    sitting.heapBytes = Math.max(0, sitting.heapBytes - heapAtStart);
    for (const part of encodeMessage(paper.frames ? [sitting, packedRows(paper.frames)] : [sitting])) write(3, part);
    paper.frames = undefined;
  }
  exit(0);
}
