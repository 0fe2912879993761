// A year of wakes with seeded faults, and what must hold after each.
import type { ServerResponse } from "node:http";
import type { Fault } from "../../../../sim/conditions.js";
import type { WakeOptions } from "../../../../sim/node/virtual-board.js";
import type { WakeReport } from "../../../../sim/report.js";
import { saveSettingsJson } from "../../../../wake/settings/stored.js";
import { findPanel, simulate } from "../../../command/simulator/simulation.js";
import { isOnGlass, monday, serveSign, signPicture, signUrl, type SignPicture } from "./sign.js";

const yearMs = 365 * 86_400_000;
const wakesInTenYears = 3653 * 24 * 60;
const wifi = [{ ssid: "home", password: "correct horse" }];

type Answer = (response: ServerResponse, file: Buffer) => void;
const badAnswers: Record<string, Answer> = {
  "server error": (response) => response.writeHead(503).end(),
  "not a picture": (response) => response.end("<html>Sign in</html>"),
  "cut short": (response, file) =>
    response.writeHead(200, { "Content-Length": file.length }).write(file.subarray(0, 400), () => response.destroy()),
  "silent server": () => undefined,
};
const boardFaults: Fault[] = ["wifi-down", "busy-stuck", "busy-dead", "i2c-nack", "power-loss"];
const troubles = [...boardFaults, ...Object.keys(badAnswers), "power cut", "power cut", "power cut"];

export interface YearRun {
  wakes: number;
  troubles: Record<string, number>;
  /** The most erased sector, scaled to ten years of one such wake a minute. */
  tenYearErases: number;
  /** Each promise that a wake broke. */
  broken: string[];
}

function brokenBy(wake: WakeReport, trouble: string | undefined, isFresh: boolean, isWhole: boolean): string[] {
  const mustWork = trouble === undefined || trouble === "i2c-nack" || trouble === "power-loss";
  return [
    ...wake.violations,
    ...(wake.error?.includes("watchdog") ? ["it hung"] : []),
    ...(wake.sleepSeconds > 0 || wake.error === "The power was cut." ? [] : ["it set no timer"]),
    ...(mustWork && !isFresh ? [`the picture is not fresh (${wake.error ?? wake.outcome})`] : []),
    ...(isWhole ? [] : ["the glass shows no whole picture"]),
  ];
}

/** One wake in five meets some trouble. The settings are in flash alone, so a wake that draws has still got them. */
export async function yearOfFaults(panelId: string, every: string, seed: number): Promise<YearRun> {
  const pictures = [1, 2, 3, 4, 5].map((index) => signPicture(findPanel(panelId), index));
  let picture = pictures[0];
  let trouble: string | undefined;
  const { hosts, close } = await serveSign(
    () => picture,
    (response) => {
      const answer = badAnswers[trouble ?? ""] as Answer | undefined;
      answer?.(response, picture.file);
      return answer !== undefined;
    },
  );
  const board = await simulate({
    panel: panelId,
    at: monday,
    seed,
    drift: 0.03,
    hosts,
    accessPoints: wifi.map((network) => ({ ...network, bssid: "02:00:00:00:00:01", channel: 1, rssi: -60 })),
  });
  const { flash, clocks, panel } = board.machine;
  const below = (limit: number): number => new DataView(board.machine.random(4).buffer).getUint32(0) % limit;
  const screens = [{ type: "picture", url: signUrl }];
  saveSettingsJson(flash, undefined, { wifi, zone: "Europe/Berlin", schedule: { every }, touch: { enabled: true }, screens });

  // The stale mark may lie over the last rows.
  const markFrom = panel.glass.length - 40 * panel.width;
  const isBehindMark = ({ pixels }: SignPicture): boolean =>
    pixels.subarray(0, markFrom).every((white, index) => (panel.colours[panel.glass[index]] === 0) === (white === 0));
  const run: YearRun = { wakes: 0, troubles: {}, tenYearErases: 0, broken: [] };
  try {
    for (let mostCommands = 1; clocks.trueTime < monday + yearMs && run.broken.length < 10; run.wakes++) {
      if (below(3) === 0) picture = pictures[below(pictures.length)];
      const isStillDown = trouble === "wifi-down" && below(4) > 0;
      if (!isStillDown) trouble = run.wakes > 0 && below(5) === 0 ? troubles[below(troubles.length)] : undefined;
      if (trouble) run.troubles[trouble] = (run.troubles[trouble] ?? 0) + 1;
      const options: WakeOptions = {
        faults: boardFaults.filter((fault) => fault === trouble),
        // Half of the cuts fall in the first calls, where the flash and RTC memory are written.
        cutPowerAtCall: trouble === "power cut" ? 1 + below(below(2) ? 80 : mostCommands) : undefined,
        patienceMs: trouble === "silent server" ? 2 : undefined,
      };
      const wake = await board.wake(options);
      mostCommands = Math.max(mostCommands, board.commands);
      const isFresh = isOnGlass(board, picture);
      const broken = brokenBy(wake, trouble, isFresh, isFresh || pictures.some(isBehindMark));
      run.broken.push(...broken.map((line) => `${wake.at}, ${trouble ?? "no fault"}: ${line}`));
    }
  } finally {
    close();
  }
  return { ...run, tenYearErases: Math.round((Math.max(...flash.erases) / run.wakes) * wakesInTenYears) };
}
