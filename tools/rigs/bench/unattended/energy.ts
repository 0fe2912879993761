// What a sign costs, beside a plain flow and beside itself with no Wi-Fi.
import { microAmpHours, milliAmps } from "../../../../sim/energy.js";
import type { VirtualBoard, WakeOptions } from "../../../../sim/node/virtual-board.js";
import type { WakeReport } from "../../../../sim/report.js";
import { findPanel, simulate } from "../../../command/simulator/simulation.js";
import { plainBoard } from "./plain-flow.js";
import { isOnGlass, monday, serveSign, signPicture, signUrl } from "./sign.js";

const minute = 60_000;
const hour = 60 * minute;

/** Microampere-hours for these wakes and the sleeps after them. */
export function chargeOf(wakes: readonly WakeReport[]): number {
  return wakes.reduce((sum, wake) => sum + wake.microAmpHours + microAmpHours(milliAmps.deepSleep, wake.sleepSeconds * 1000), 0);
}

function signBoard(panel: string, every: string, conditions: WakeOptions): Promise<VirtualBoard> {
  return simulate({
    panel,
    at: monday,
    patienceMs: Infinity,
    settings: { schedule: { every }, screens: [{ type: "picture", url: signUrl }] },
    ...conditions,
  });
}

async function wakesUntil(board: VirtualBoard, end: number, options?: WakeOptions): Promise<WakeReport[]> {
  const wakes: WakeReport[] = [];
  while (board.machine.clocks.trueTime + board.machine.sleepLeftMs < end) wakes.push(await board.wake(options));
  return wakes;
}

export interface ChangingRun {
  inkwake: WakeReport[];
  plain: WakeReport[];
  unchanged: WakeReport;
  fileBytes: number;
}

/** A wholly new picture every 15 minutes, over one round of the refresh policy. The wake after power-up is left out of both. */
export async function changingPicture(panelId: string): Promise<ChangingRun> {
  const panel = findPanel(panelId);
  const pictures = [1, 2].map((seed) => signPicture(panel, seed));
  let picture = pictures[0];
  const { hosts, close } = await serveSign(() => picture);
  const round = async (board: VirtualBoard): Promise<WakeReport[]> => {
    const wakes: WakeReport[] = [];
    for (let index = 0; index <= 9; index++) {
      picture = pictures[index % 2];
      wakes.push(await board.wake());
      if (!isOnGlass(board, picture) || wakes[index].violations.length > 0)
        throw new Error(`Wake ${index} went wrong: ${JSON.stringify(wakes[index])}`);
    }
    return wakes.slice(1);
  };
  try {
    const plain = await round(plainBoard(panel, 15 * minute, { hosts }));
    const board = await signBoard(panelId, "15m", { hosts });
    return { plain, inkwake: await round(board), unchanged: await board.wake(), fileBytes: picture.file.length };
  } finally {
    close();
  }
}

export interface OutageRun {
  normal: WakeReport[];
  down: WakeReport[];
  /** The longest that the picture can stay stale after the network's return: from one try's start to the next one's end. */
  staleMinutes: number;
}

/** 72 hours without Wi-Fi, beside the cheapest 72 hours with it: those in which the picture never changes. */
export async function outage(panelId: string, every: string): Promise<OutageRun> {
  let picture = signPicture(findPanel(panelId), 1);
  const { hosts, close } = await serveSign(() => picture);
  try {
    const board = await signBoard(panelId, every, { hosts });
    await board.wake();
    const normal = await wakesUntil(board, monday + 72 * hour + minute);
    const down = await wakesUntil(board, monday + 144 * hour + minute, { faults: ["wifi-down"] });
    picture = signPicture(findPanel(panelId), 2);
    await board.wake();
    const staleMs = isOnGlass(board, picture) ? board.machine.clocks.trueTime - Date.parse(down[down.length - 1].at) : Infinity;
    return { normal, down, staleMinutes: staleMs / minute };
  } finally {
    close();
  }
}
