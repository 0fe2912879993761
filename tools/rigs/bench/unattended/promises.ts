// What must hold after each wake of the seeded year. It judges by the glass, the meters and the server, never by the firmware's state.
import type { WakeReport } from "../../../../sim/report.js";
import type { Conditions } from "./world.js";

/** `fresh` is what the server has for the screen that was last asked for. */
export type Look = "fresh" | "old" | "marked" | "notice" | "charge me" | "torn";

export interface Seen {
  conditions: Conditions;
  wake: WakeReport;
  /** The watchdog or a want of memory ended the wake. */
  hasCrashed: boolean;
  wasPowerCut: boolean;
  look: Look;
  /** The screens that the server was asked for, in order. */
  asked: number[];
}

const hourMs = 3_600_000;
/** Troubles that leave the firmware not knowing what the glass shows. */
const blinding = ["power-loss", "power cut", "busy-stuck", "busy-dead"];
/** Troubles in which a wake may be unable to change the glass. */
const crippling = ["power cut", "busy-stuck", "busy-dead"];

export class Promises {
  /** How often each hard case has come up. */
  readonly cases: Record<string, number> = {};
  readonly #longestSleepSeconds: number;
  #last: Seen | undefined;
  /** Every trouble and spell since a picture was last drawn. */
  #since = new Set<string>();
  #drawnAt = 0;
  /** The starts of the failed wakes in a row that the firmware can know of. */
  #failedAt: number[] = [];

  /** `longestSleepSeconds`: what the schedule allows when no server asks for more. */
  constructor(longestSleepSeconds: number) {
    this.#longestSleepSeconds = longestSleepSeconds;
  }

  /** The promises that this wake broke. */
  brokenBy(seen: Seen): string[] {
    const { conditions, wake, look } = seen;
    const at = Date.parse(wake.at);
    if (wake.cause === "power-on" || wake.outcome !== "failed") this.#failedAt = [];
    if (wake.outcome === "failed") this.#failedAt.push(at);
    for (const event of [conditions.trouble, ...conditions.spells, conditions.isPaged && "paged"]) if (event) this.#since.add(event);
    // No firmware can save a picture whose refresh loses power. It must still be replaced, as any stale one is.
    if (wake.refreshes.some(({ startsAt, ms }) => startsAt + ms > wake.awakeMs)) this.#since.add("cut refresh");
    const broken = [...this.#ofAnyWake(seen), ...this.#ofTheGlass(seen, at), ...this.#ofTheScreens(seen)];
    if (look === "fresh" && wake.outcome !== "failed") [this.#since, this.#drawnAt] = [new Set(), at];
    this.#last = seen;
    return broken.filter((line) => typeof line === "string");
  }

  #count(name: string, isCase: boolean): void {
    if (isCase) this.cases[name] = (this.cases[name] ?? 0) + 1;
  }

  #ofAnyWake({ conditions: { trouble, spells }, wake, hasCrashed, wasPowerCut, look, asked }: Seen): unknown[] {
    const isSound = trouble === undefined || trouble === "i2c-nack" || trouble === "power-loss";
    const isServed = spells.every((spell) => asked.at(-1) === 1 && (spell === "404" || spell === "Retry-After"));
    return [
      ...wake.violations,
      hasCrashed && `it crashed (${wake.error})`,
      wake.sleepSeconds <= 0 && !wasPowerCut && "it set no timer",
      isSound && isServed && look !== "fresh" && `the picture is not fresh (${wake.error ?? wake.outcome})`,
      look === "torn" && !this.#since.has("cut refresh") && "the glass shows no whole picture",
    ];
  }

  #ofTheGlass({ conditions: { trouble = "", spells }, wake, look }: Seen, at: number): unknown[] {
    const since = this.#since;
    const isBlind = blinding.some((event) => since.has(event));
    const hadCauseForNotice = since.has("flat battery") || since.has("paged") || (isBlind && at - this.#drawnAt >= 0.9 * hourMs);
    const lostPicture = look === "notice" && !hadCauseForNotice && "the last good picture did not stay";
    if (crippling.includes(trouble)) return [lostPicture];
    const isFlat = spells.includes("flat battery");
    const isLongStale = this.#failedAt.length >= 3 && at - this.#failedAt[0] >= 1.1 * hourMs;
    const isAfterRecharge = this.#last?.look === "charge me" && !isFlat;
    this.#count("stale after a power cut", isLongStale && since.has("power-loss") && this.#last?.look === "old");
    this.#count("a failure after a recharge", isAfterRecharge && wake.outcome === "failed");
    return [
      lostPicture,
      isLongStale && look !== "marked" && look !== "notice" && "the glass does not say that it is stale",
      isFlat && (look !== "charge me" || wake.radioMs > 0) && "a flat battery did not stop it",
      !isFlat && look === "charge me" && "it still asks to be charged",
    ];
  }

  #ofTheScreens({ conditions, wake, asked }: Seen): unknown[] {
    const last = this.#last;
    const isCycling = conditions.cycle && last?.conditions.cycle === true && wake.cause === "timer" && asked.length > 0;
    const isWaitAsked = conditions.spells.includes("Retry-After");
    const ownsWait = isWaitAsked && asked.at(-1) === 0 && !conditions.cycle;
    this.#count(
      "a cycle past a 404 after a power cut",
      isCycling && last.wake.cause === "power-on" && last.conditions.spells.includes("404"),
    );
    this.#count("paging past a Retry-After", isWaitAsked && asked.includes(0) && asked.at(-1) === 1);
    this.#count("a cycle past a Retry-After", isWaitAsked && conditions.cycle && asked.at(-1) === 0);
    return [
      isCycling && asked[0] === last.asked.at(-1) && "the cycle stood still",
      !ownsWait && wake.sleepSeconds > this.#longestSleepSeconds && "it kept another screen's wait",
    ];
  }
}
