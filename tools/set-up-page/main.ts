import type { PortalState, Refusal } from "../../wake/set-up/state.js";
import type { Complaint } from "../../wake/settings/wrong-setting.js";
import { box, byId, make } from "./dom.js";
import { sections, type Page } from "./sections.js";
import { item, itemsOf, member, rootSlot, type Slot } from "./slot.js";

const main = document.querySelector("main") as HTMLElement;
const footer = document.querySelector("footer") as HTMLElement;
const unreachable = "The display did not answer. If set-up has closed, open it again and join its Wi-Fi: what you typed stays here.";

function inOwnWords(complaint: Complaint, label: string): string {
  return "sentence" in complaint ? complaint.sentence : `${label} ${complaint.predicate}`;
}

/** Puts the device's sentence at the field that it names, in the field's own words. */
function showError({ error, path = "", complaint }: Refusal): void {
  const holds = ({ dataset: { path: own = "" } }: HTMLElement): boolean =>
    path === own || path.startsWith(`${own}.`) || path.startsWith(`${own}[`);
  const places = [...main.querySelectorAll<HTMLElement>("[data-path]")];
  const place = (complaint ? places.filter(holds).pop() : undefined) ?? places[places.length - 1];
  const isExact = complaint !== undefined && place.dataset.path === path;
  const sentence = isExact ? inOwnWords(complaint, place.dataset.label ?? "") : error;
  place.append(make("p", { className: "error", role: "alert" }, sentence));
  for (let details = place.closest("details"); details; details = details.parentElement?.closest("details") ?? null) details.open = true;
  const control = isExact && place.tagName !== "SECTION" ? place.querySelector<HTMLElement>("input, select, textarea") : null;
  control?.setAttribute("aria-invalid", "true");
  control?.focus({ preventScroll: true });
  place.lastElementChild?.scrollIntoView({ block: "center" });
}

function clearErrors(): void {
  byId("status").textContent = "";
  for (const error of main.querySelectorAll(".error")) error.remove();
  for (const control of main.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
}

/** Slips that the device could only find out about by failing. */
function slipIn(root: Slot): Refusal | undefined {
  const wifi = member(root, "wifi");
  const passwords = itemsOf(wifi).map((_, index) => member(item(wifi, index, {}), "password"));
  const short = passwords.find((slot) => typeof slot.get() === "string" && /^.{1,7}$/.test(slot.get() as string));
  const slip = (path: string, complaint: Complaint): Refusal => ({ error: inOwnWords(complaint, `"${path}"`), path, complaint });
  if (short) return slip(short.path, { predicate: "is too short: Wi-Fi takes at least 8 characters." });
  return itemsOf(member(root, "screens")).length === 0 ? slip("screens", { sentence: "Add at least one screen." }) : undefined;
}

function end(title: string, detail: string): void {
  footer.hidden = byId("about").hidden = true;
  main.replaceChildren(box("card ending", make("h3", {}, title), make("p", {}, detail)));
  scrollTo(0, 0);
}

/** Resolves to whether the device took it. */
async function post(path: string, value: unknown): Promise<boolean> {
  const buttons = [...footer.querySelectorAll("button")];
  for (const button of buttons) button.disabled = true;
  try {
    const init = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(value) };
    const response = await fetch(path, { ...init, signal: AbortSignal.timeout?.(15_000) });
    const answer = await response.text();
    if (!response.ok) showError(answer.startsWith("{") ? (JSON.parse(answer) as Refusal) : { error: answer });
    return response.ok;
  } catch {
    byId("status").textContent = unreachable;
    return false;
  } finally {
    for (const button of buttons) button.disabled = false;
  }
}

async function save({ root, redraw }: Page): Promise<void> {
  clearErrors();
  const { validationMessage } = byId("source") as HTMLTextAreaElement;
  if (validationMessage) return showError({ error: validationMessage });
  const wifi = member(root, "wifi");
  if (Array.isArray(wifi.get())) wifi.set(itemsOf(wifi).filter((network) => JSON.stringify(network) !== "{}"));
  redraw();
  const slip = slipIn(root);
  if (slip) return showError(slip);
  if (await post("/settings", root.get())) {
    end("Saved", "The display is starting with these settings. If it cannot join your Wi-Fi, it will say why.");
  }
}

function countDown({ panel, secondsLeft }: PortalState): void {
  const closesAt = Date.now() + secondsLeft * 1000;
  const tell = (): void => {
    const seconds = Math.round((closesAt - Date.now()) / 1000);
    const time = seconds > 0 ? `closes in ${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}` : "closed";
    byId("about").textContent = `${panel.id} · ${panel.width} × ${panel.height} · ${time}`;
    byId("save").textContent = seconds > 0 && seconds <= 120 ? `Save (${time})` : "Save";
  };
  tell();
  setInterval(tell, 1000);
}

function start(state: PortalState): void {
  const isNew = JSON.stringify(state.settings) === "{}";
  const root = rootSlot(isNew ? { version: 1, wifi: [{}], zone: Intl.DateTimeFormat().resolvedOptions().timeZone } : state.settings);
  const showSource = (): void => {
    const area = byId("source") as HTMLTextAreaElement;
    area.value = JSON.stringify(root.get(), null, 2);
    area.setCustomValidity("");
  };
  const page: Page = {
    state,
    root,
    opened: new Set(),
    redraw() {
      const focused = document.activeElement?.id;
      const problem =
        state.problem === undefined ? [] : [box("card problem", make("h3", {}, "The settings could not be used"), state.problem)];
      main.replaceChildren(...problem, ...sections(page));
      clearErrors();
      showSource();
      if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    },
  };
  main.oninput = main.onchange = ({ target }) => (target === byId("source") ? undefined : showSource());
  byId("save").onclick = () => void save(page);
  byId("close").onclick = () => void post("/close", {}).then((isClosed) => isClosed && end("Closed", "Nothing was changed."));
  footer.hidden = false;
  page.redraw();
  countDown(state);
}

fetch("/settings")
  .then((response) => response.json())
  .then(start)
  .catch(() => end("No answer", "Check that you are on the display's Wi-Fi, and reload."));
