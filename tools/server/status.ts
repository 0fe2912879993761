import { readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { escapeHtml } from "../../content/net/server.js";
import type { Inks } from "../../drivers/inks.js";
import { describeInks } from "../common/panel-facts.js";
import type { Config } from "./config.js";
import type { Visit } from "./devices.js";
import type { FrameCache } from "./frame-cache.js";
import { encodeBitmap, type Frame } from "./frame.js";

export interface Status {
  config: Config;
  screens: FrameCache[];
  visits: Visit[];
  now: number;
  mayShow: (screen: string) => boolean;
}

interface Row extends Partial<Visit> {
  id: string;
  screen: string;
  name?: string;
  isOverdue: boolean;
  isLow: boolean;
}

/** Markup. Anything else that is put into `html` is text. */
class Html {
  readonly markup: string;
  constructor(markup: string) {
    this.markup = markup;
  }
}

type Part = Html | string | number | false | undefined | Part[];

function toMarkup(part: Part): string {
  if (Array.isArray(part)) return part.map(toMarkup).join("");
  return part instanceof Html ? part.markup : part === undefined || part === false ? "" : escapeHtml(String(part));
}

function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(strings.map((text, index) => text + toMarkup(parts[index])).join(""));
}

const style = new Html(readFileSync(new URL("status.css", import.meta.url), "utf8"));
const lowVolts = 3.5;
/** An impression of real inks, which are duller than their names. */
const dullInks: Record<number, number | undefined> = {
  0xff0000: 0xa8302a,
  0xffff00: 0xd9bd34,
  0x00ff00: 0x3f7350,
  0x0000ff: 0x35487f,
  0xff8000: 0xc8702f,
};
const previews = new WeakMap<Frame, Promise<Buffer>>();

function glassColours({ colours }: Inks): number[] {
  const grey = (level: number): number =>
    [
      [38, 230],
      [38, 229],
      [42, 221],
    ].reduce((colour, [black, white]) => colour * 256 + Math.round(black + ((white - black) * level) / 255), 0);
  return colours.map((colour) => dullInks[colour] ?? grey(colour & 255));
}

async function previewOf(frame: Frame): Promise<string> {
  const png = previews.get(frame) ?? encodeBitmap(frame, glassColours(frame.inks));
  previews.set(frame, png);
  return `data:image/png;base64,${(await png).toString("base64")}`;
}

function count(amount: number, thing: string): string {
  return `${amount} ${thing}${amount === 1 ? "" : "s"}`;
}

function span(seconds: number): string {
  if (seconds < 60) return `${Math.floor(seconds)} s`;
  if (seconds < 7200) return `${Math.floor(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.floor(seconds / 3600)} h` : `${Math.floor(seconds / 86_400)} days`;
}

function ago(at: number, now: number): Html {
  const exact = new Date(at).toISOString();
  return html`<time datetime="${exact}" title="${exact}">${now - at < 10_000 ? "just now" : `${span((now - at) / 1000)} ago`}</time>`;
}

async function card({ config: screen, frame, error, notes, renderedAt }: FrameCache, { config, now, mayShow }: Status): Promise<Html> {
  const {
    name,
    panel,
    rotation,
    size: { width, height },
    source,
  } = screen;
  const isShown = mayShow(name);
  const glass =
    frame && isShown
      ? html`<img src="${await previewOf(frame)}" width="${width}" height="${height}" alt="${name}, as its glass will show it" />`
      : html`<p class="blank">${!isShown ? 'Set "token" in the config to see guarded screens' : error ? "No frame yet" : "Rendering…"}</p>`;
  const state = !error ? undefined : html`<span class="flag bad">${frame ? "Last good frame" : "Failing"}</span>`;
  const sent = frame && `${(frame.png.length / 1000).toFixed(1)} KB`;
  return html`<article>
    <div class="stage"><div class="bezel">${glass}</div></div>
    <h3><a href="screens/${encodeURIComponent(name)}">${name}</a> ${state}</h3>
    ${error && html`<p class="problem">${error}</p>`}${notes.map((note) => html`<p class="note">${note}</p>`)}
    <dl>
      <dt>Glass</dt>
      <dd>${panel.id} · ${width}×${height}${rotation > 0 && ` · ${rotation}°`}</dd>
      <dt>Inks</dt>
      <dd>${describeInks(screen.inks)}</dd>
      <dt>Source</dt>
      <dd>${source instanceof URL ? source.origin : relative(dirname(config.file), source) || "."}</dd>
      <dt>Frame</dt>
      <dd>${sent ?? "none"}${renderedAt !== undefined && html` · ${ago(renderedAt, now)}`}</dd>
      <dt>Wakes</dt>
      <dd>every ${span(screen.every)}</dd>
    </dl>
  </article>`;
}

/** Those that need attention come first. */
function deviceRows({ config, visits, now }: Status): Row[] {
  const known = new Map<string, Omit<Row, "isOverdue" | "isLow">>(config.devices.map(({ id, screen, name }) => [id, { id, screen, name }]));
  for (const visit of visits) known.set(visit.id, { name: known.get(visit.id)?.name, ...visit });
  const limits = new Map(config.screens.map(({ name, overdue }) => [name, overdue * 1000]));
  const urgency = ({ isOverdue, isLow }: Row): number => Number(isOverdue) * 2 + Number(isLow);
  return [...known.values()]
    .map((row) => ({
      ...row,
      isOverdue: now - (row.at ?? now) > (limits.get(row.screen) ?? 86_400_000),
      isLow: (row.volts ?? lowVolts) < lowVolts,
    }))
    .sort((a, b) => urgency(b) - urgency(a) || (a.name ?? a.id).localeCompare(b.name ?? b.id));
}

function deviceRow({ id, name, screen, at, volts, rssi, firmware, message, isOverdue, isLow }: Row, now: number): Html {
  const details = [name && id, firmware && `firmware ${firmware}`].filter(Boolean).join(" · ");
  const bars = [-90, -80, -70, -60].map((least) => html`<i class="${(rssi ?? -127) >= least ? "on" : "off"}"></i>`);
  return html`<tr>
    <th scope="row">${name ?? id}<small>${details}</small>${message && html`<small><q>${message}</q></small>`}</th>
    <td data-label="Screen">${screen}</td>
    <td data-label="Last visit">
      ${at === undefined ? "never" : ago(at, now)} ${isOverdue && html`<span class="flag bad">Overdue</span>`}
    </td>
    <td data-label="Battery">
      ${volts === undefined ? "–" : html`<meter min="3.2" max="4.2" value="${volts}"></meter>${volts.toFixed(2)} V`}
      ${isLow && html`<span class="flag warn">Low</span>`}
    </td>
    <td data-label="Signal">${rssi === undefined ? "–" : html`<span class="bars">${bars}</span>${Math.round(rssi)} dBm`}</td>
  </tr>`;
}

/** One self-contained page, with no script. */
export async function statusPage(status: Status): Promise<string> {
  const { screens, now } = status;
  const rows = deviceRows(status);
  const [failing, overdue, low] = [
    screens.filter(({ error }) => error),
    rows.filter((row) => row.isOverdue),
    rows.filter((row) => row.isLow),
  ];
  const flags = [
    failing.length > 0 && html`<span class="flag bad">${count(failing.length, "source")} failing</span>`,
    overdue.length > 0 && html`<span class="flag bad">${overdue.length} overdue</span>`,
    low.length > 0 && html`<span class="flag warn">${low.length} low on battery</span>`,
  ].filter(Boolean);
  const table = html`<table>
    <thead>
      <tr>
        <th>Device</th>
        <th>Screen</th>
        <th>Last visit</th>
        <th>Battery</th>
        <th>Signal</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map((row) => deviceRow(row, now))}
    </tbody>
  </table>`;
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta http-equiv="refresh" content="${screens.some(({ frame, error }) => !frame && !error) ? 3 : 60}" />
      <link rel="icon" href="data:," />
      <title>inkwake</title>
      <style>
        ${style}
      </style>
      <header>
        <h1>inkwake</h1>
        <p>${count(screens.length, "screen")} · ${count(rows.length, "device")}</p>
        <p class="flags">${flags.length > 0 ? flags : html`<span class="flag good">All is well</span>`}</p>
      </header>
      <main>
        <h2>Screens</h2>
        <div class="screens">${await Promise.all(screens.map((screen) => card(screen, status)))}</div>
        <h2>Devices</h2>
        ${rows.length > 0 ? table : html`<p class="empty">No device has visited yet. Give one a screen's address as its picture URL.</p>`}
      </main>
    </html>`.markup;
}
