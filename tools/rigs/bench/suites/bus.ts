// Bus bytes for a first picture and for a change made while awake, beside those of the recorded drivers.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Panel } from "../../../../drivers/panel.js";
import { panels } from "../../../../drivers/panels/index.js";
import type { Rect } from "../../../../drivers/rotation.js";
import { formatTable } from "../../../common/table.js";
import { PanelRig, Picture } from "../panel-rig.js";
import type { BenchSuite } from "../run.js";

const allowance = 256;

interface Peer {
  full: number;
  change?: { bytes: number; window: Rect };
}

function recordedWindow(folder: string): Rect {
  const file = readdirSync(folder).find((name) => name.endsWith("-partial.trace.gz"));
  const header = file ? gunzipSync(readFileSync(join(folder, file))).toString("utf8", 0, 4096) : "";
  const found = /^# window: x=(\d+) y=(\d+) w=(\d+) h=(\d+)/m.exec(header);
  if (!found) throw new Error(`${folder} has no partial recording with a window.`);
  const [x, y, width, height] = found.slice(1).map(Number);
  return { x, y, width, height };
}

function readPeers(traces: string): Map<string, Peer> {
  const table = join(traces, "panels.tsv");
  if (!existsSync(table)) return new Map();
  const [heading, ...rows] = readFileSync(table, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  return new Map(
    rows.map((row) => {
      const [full, bytes] = ["bytes_full", "bytes_partial"].map((column) => Number(row[heading.indexOf(column)]));
      return [row[0], { full, change: bytes ? { bytes, window: recordedWindow(join(traces, row[0])) } : undefined }];
    }),
  );
}

/** About where the recordings make their change. */
function usualWindow({ width, height }: Panel): Rect {
  return { x: (width * 0.35) & ~7, y: Math.floor(height * 0.55), width: (width / 2) & ~7, height: Math.floor(height * 0.35) };
}

/** The first figure runs from a cold start to deep sleep. The second starts and ends with the high voltage off. */
async function measure(panel: Panel, window: Rect): Promise<{ full: number; change: number; isRight: boolean }> {
  const rig = new PanelRig(panel);
  const first = new Picture(panel, panel.inks).withNoise(rig.whole, 1);
  const second = first.withNoise(window, 2);
  await rig.show("full", first);
  await rig.controller.powerOff();
  const afterFirst = rig.busBytes;
  await rig.show(panel.modes.partial ? "partial" : "full", second, window);
  await rig.controller.powerOff();
  const change = rig.busBytes - afterFirst;
  await rig.controller.sleep();
  return { full: rig.busBytes - change, change, isRight: rig.wrongPixels(second) === 0 && rig.model.violations.length === 0 };
}

const suite: BenchSuite = async ({ reference }) => {
  const peers = readPeers(join(reference, "traces"));
  const missed: string[] = [];
  const rows: (string | number)[][] = [];
  for (const panel of panels) {
    const peer = peers.get(panel.id);
    const { full, change, isRight } = await measure(panel, peer?.change?.window ?? usualWindow(panel));
    const beside = (what: string, ours: number, theirs: number | undefined): (string | number)[] => {
      if (theirs && ours > theirs + allowance) missed.push(`${panel.id}: ${what} takes ${ours} bytes, over ${theirs} + ${allowance}`);
      return peers.size === 0 ? [ours] : [ours, theirs ?? "-", theirs ? `${(ours / theirs).toFixed(2)}x` : "-"];
    };
    if (!isRight) missed.push(`${panel.id}: the glass is wrong, or the model saw a violation`);
    rows.push([panel.id, ...beside("a first picture", full, peer?.full), ...beside("a change", change, peer?.change?.bytes)]);
  }
  const columns = (name: string): string[] => (peers.size === 0 ? [name] : [name, "Recorded", "Ratio"]);
  console.log(formatTable([["Panel", ...columns("First picture"), ...columns("Change")], ...rows]));
  if (peers.size === 0) console.log(`\nThere are no recordings in ${reference} to compare with; name their folder with --reference.`);
  return missed;
};

export default suite;
