// Modelled charge: beside a plain flow, and through three days without Wi-Fi.
import { batteryDays } from "../../../../sim/energy.js";
import type { WakeReport } from "../../../../sim/report.js";
import { formatTable } from "../../../common/table.js";
import type { BenchSuite } from "../run.js";
import { changingPicture, chargeOf, outage } from "../unattended/energy.js";

function row(name: string, wakes: readonly WakeReport[], peer: readonly WakeReport[]): (string | number)[] {
  const perHour = (some: readonly WakeReport[]): number =>
    (chargeOf(some) * 3600) / some.reduce((sum, wake) => sum + wake.awakeMs / 1000 + wake.sleepSeconds, 0);
  const radioMs = Math.round(wakes.reduce((sum, wake) => sum + wake.radioMs, 0) / wakes.length);
  return [
    name,
    radioMs,
    perHour(wakes).toFixed(1),
    `${(perHour(wakes) / perHour(peer)).toFixed(2)}x`,
    Math.round(batteryDays(2000, wakes)),
  ];
}

const suite: BenchSuite = async () => {
  const heading = ["Radio ms a wake", "Mean µA", "Ratio", "Days on 2000 mAh"];
  const { inkwake, plain, unchanged, fileBytes } = await changingPicture("gdew075t7");
  console.log(
    formatTable([
      [`gdew075t7, every 15 min, ${Math.round(fileBytes / 1000)} KB`, ...heading],
      row("Plain flow", plain, plain),
      row("inkwake, a new picture", inkwake, plain),
      row("inkwake, unchanged", [unchanged], plain),
    ]),
  );
  console.log(`An unchanged wake: ${unchanged.requests} request, ${unchanged.busBytes} bus bytes.\n`);
  const missed = chargeOf(inkwake) <= chargeOf(plain) / 4 ? [] : ["a changed picture takes over a quarter of the plain flow's charge"];
  if (unchanged.requests !== 1 || unchanged.busBytes > 0 || unchanged.radioMs >= 1000) missed.push("an unchanged wake costs too much");

  for (const every of ["15m", "30m"]) {
    const { normal, down, staleMinutes } = await outage("gdew075t7", every);
    console.log(
      formatTable([[`72 hours, every ${every}`, ...heading], row("Wi-Fi, unchanged", normal, normal), row("No Wi-Fi", down, normal)]),
    );
    console.log(`Fresh at most ${Math.ceil(staleMinutes)} min after the network's return.\n`);
    if (chargeOf(down) >= chargeOf(normal)) missed.push(`72 hours without Wi-Fi cost more than with it, waking every ${every}`);
    if (staleMinutes > 60) missed.push("the picture is not fresh within an hour of the network's return");
  }
  return missed;
};

export default suite;
