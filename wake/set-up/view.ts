import type { Align, Box } from "../../ui/kit/box.js";
import type { Font } from "../../ui/kit/fonts.js";
import { page } from "../../ui/kit/page.js";
import { qrCode } from "../../ui/kit/qr.js";
import { shape, takeRule } from "../../ui/kit/shapes.js";
import type { Sheet } from "../../ui/kit/sheet.js";
import { boldFonts, fittingFont, middleLine, regularFonts, takeText, text, textHeight, textWidth, upTo } from "../../ui/kit/text.js";
import type { View } from "../../ui/view.js";

export interface SetUpData {
  ssid: string;
  password: string;
  url: string;
}

type Fact = readonly [label: string, value: string];

/** The side of the code for a name and a password of the usual length. */
const wifiCells = 29;

/** What a phone's camera takes as an offer to join a network. */
function wifiCode({ ssid, password }: Pick<SetUpData, "ssid" | "password">): string {
  const escape = (value: string): string => value.replace(/[\\;,:"]/g, "\\$&");
  return `WIFI:T:WPA;S:${escape(ssid)};P:${escape(password)};;`;
}

const bare = (url: string): string => url.replace(/^http:\/\/|\/$/g, "");

/** The largest font in which every value takes one line. */
function valueFont(sheet: Sheet, width: number, facts: readonly Fact[], largest: Font): Font {
  const choices = [...upTo(boldFonts, largest), ...regularFonts.slice(-1)];
  return choices.find((font) => facts.every(([, value]) => textWidth(sheet, value, font) <= width)) ?? choices[choices.length - 1];
}

function factsHeight(sheet: Sheet, width: number, facts: readonly Fact[], font: Font, gap: number): number {
  const { caption } = sheet.theme;
  return facts.reduce(
    (sum, [label, value]) => sum + (label ? caption.height : 0) + textHeight(sheet, width, value, { font, lines: 2 }) + gap,
    -gap,
  );
}

function takeFacts(sheet: Sheet, area: Box, facts: readonly Fact[], font: Font, gap: number, across?: Align): void {
  const { caption, muted } = sheet.theme;
  for (const [label, value] of facts) {
    takeText(sheet, area, label, { font: caption, colour: muted, across });
    takeText(sheet, area, value, { font, lines: 2, gap, across });
  }
}

/** One code, and as many words around the three facts as there is room for. */
function addCompact(sheet: Sheet, area: Box, data: SetUpData): void {
  const { gap, title, bodyBold, accentText, isLandscape, margin } = sheet.theme;
  const room = isLandscape ? Math.min(area.height, area.width * 0.47) : Math.min(area.width, area.height * 0.47);
  const cell = Math.max(2, Math.floor(room / wifiCells));
  const quiet = Math.max(margin, area.width > 200 || area.height > 200 ? 3 * cell : 0);
  const codeBox = isLandscape ? area.takeLeft(cell * wifiCells, quiet) : area.takeTop(cell * wifiCells, quiet);
  qrCode(sheet, codeBox, wifiCode(data), { quiet: 0 });

  const labelled: Fact[] = [
    ["Wi-Fi", data.ssid],
    ["Password", data.password],
    ["Then open", bare(data.url)],
  ];
  const widest = valueFont(sheet, area.width, labelled, bodyBold);
  const fonts = [widest, ...upTo(boldFonts, widest)];
  const terse = labelled.map(([label, value], index): Fact => [index === 2 ? label : "", value]);
  const fitting = (facts: Fact[]): Font | undefined => fonts.find((font) => factsHeight(sheet, area.width, facts, font, 0) <= area.height);
  const facts = fitting(labelled) ? labelled : terse;
  const font = fitting(facts) ?? fonts[fonts.length - 1];
  const spare = area.height - factsHeight(sheet, area.width, facts, font, 0);
  const heading = [title, bodyBold].find(({ height }) => height + 3 * gap <= spare);
  const between = Math.max(0, Math.min(gap, spare >> 1));
  const block = area.place(area.width, Math.min(area.height, area.height - spare + 2 * between + (heading ? heading.height + gap : 0)));
  const across = isLandscape ? "start" : "centre";
  if (heading) takeText(sheet, block, "Set-up", { font: heading, colour: accentText, gap, across });
  if (!heading && facts === labelled) labelled[0] = ["Set-up Wi-Fi", data.ssid];
  takeFacts(sheet, block, facts, font, between, across);
}

function addStep(sheet: Sheet, area: Box, step: number, heading: string, code: string, facts: readonly Fact[]): void {
  const { gap, bodyBold, title, accent, onAccent, isLandscape } = sheet.theme;
  const head = area.takeTop(bodyBold.height + gap, gap);
  const disc = shape(sheet, head.takeLeft(head.height, gap), { fill: accent, radius: head.height / 2 });
  text(sheet, middleLine(disc, bodyBold), String(step), { font: bodyBold, colour: onAccent, across: "centre" });
  text(sheet, middleLine(head, bodyBold), heading, { font: bodyBold });

  // Both steps leave room for two long facts, so that their codes line up.
  const longest: Fact[] = [
    ["Network", "inkwake-DDDD"],
    ["Password", "mmmmmmww"],
  ];
  const wordsWidth = textWidth(sheet, longest[0][1], bodyBold) + 2 * gap;
  const isInRow = isLandscape && area.width >= 2 * wordsWidth;
  const wordsHeight = factsHeight(sheet, area.width, longest.slice(isInRow ? 1 : 0), bodyBold, gap >> 1);
  const box = isLandscape
    ? area.takeTop(Math.min(area.width, area.height - wordsHeight - gap), gap)
    : area.takeLeft(Math.min(area.height, area.width - wordsWidth - gap, area.width / 2), 2 * gap);
  qrCode(sheet, box, code, { quiet: 0, across: "start", down: "start" });
  const font = isLandscape ? bodyBold : valueFont(sheet, area.width, [...longest, ...facts], title);
  for (const [index, fact] of facts.entries()) {
    takeFacts(sheet, isInRow && index < facts.length - 1 ? area.takeLeft(wordsWidth) : area, [fact], font, gap >> 1);
  }
}

function addSteps(sheet: Sheet, area: Box, data: SetUpData): void {
  const { gap, headline, title, caption, muted, margin, isLandscape } = sheet.theme;
  const heading = "Set up this display";
  const font = fittingFont(sheet, area, heading, upTo(boldFonts, area.height > 400 ? headline : title));
  takeText(sheet, area, heading, { font });
  takeText(sheet, area, "Use your phone's camera. Open for ten minutes.", { font: caption, colour: muted, gap });
  takeRule(sheet, area, isLandscape && font !== headline ? gap : 2 * gap);
  const [first, second] = isLandscape ? area.columns(2, margin) : area.rows(2, margin);
  addStep(sheet, first, 1, "Join its Wi-Fi", wifiCode(data), [
    ["Network", data.ssid],
    ["Password", data.password],
  ]);
  addStep(sheet, second, 2, "Open its page", data.url, [["Address", bare(data.url)]]);
}

/** How to reach the set-up page: a code that joins the board's own network and, where there is room, one that opens the page. */
export function setUpView(data: SetUpData): View {
  return page((sheet, area) => (["tiny", "small"].includes(sheet.theme.scale) ? addCompact : addSteps)(sheet, area, data), {
    statusBar: false,
  });
}
