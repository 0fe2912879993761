import type { PortalState } from "../../wake/set-up/state.js";
import type { Form } from "../../wake/settings/form.js";
import { box, button, folded, make } from "./dom.js";
import { field, fieldsOf, group, marked } from "./fields.js";
import { item, itemsOf, member, type Slot } from "./slot.js";
import { prominent, titleOf } from "./words.js";

export interface Page {
  state: PortalState;
  root: Slot;
  opened: Set<unknown>;
  redraw: () => void;
}

type Forms = Record<string, Form>;
type ListForm = Extract<Form, { kind: "list" }>;

const formsIn = (form: Form): Forms => (form.kind === "record" ? form.fields : {});
const days = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

function heading(title: string, lead?: string): HTMLElement {
  return box("", make("h2", {}, title), lead !== undefined && make("p", { className: "lead" }, lead));
}

function splice({ redraw }: Page, list: Slot, index: number, count: number, ...added: unknown[]): void {
  const items = itemsOf(list);
  items.splice(index, count, ...added);
  list.set(items);
  redraw();
}

function wifi(page: Page): HTMLElement {
  const { state, root, redraw } = page;
  const list = member(root, "wifi");
  const form = formsIn(state.form).wifi as ListForm;
  const { ssid, password } = formsIn(form.item);
  const count = itemsOf(list).length;
  const cards = itemsOf(list).map((_, index) => {
    const network = item(list, index, {});
    const name = field(member(network, "ssid"), ssid, { redraw, suggestions: state.networks });
    name.querySelector(".row")?.append(button("plain", "Remove", () => splice(page, list, index, 1), `Remove network ${index + 1}`));
    return marked(network, "This network", box("card", name, field(member(network, "password"), password, { redraw })));
  });
  return marked(
    list,
    "Wi-Fi",
    make(
      "section",
      {},
      heading("Wi-Fi", "2.4 GHz only. It joins whichever is in range."),
      ...cards,
      count < form.most && button("add", "+ Add a network", () => splice(page, list, count, 0, {})),
    ),
  );
}

function screenCard(page: Page, list: Slot, index: number, types: Record<string, Forms>): HTMLElement {
  const screen = item(list, index, {});
  const type = String(member(screen, "type").get());
  const forms = types[type] ?? {};
  const options = { redraw: page.redraw, type };
  const keys = Object.keys(forms);
  const first = keys.filter((key) => !forms[key].isOptional || prominent.includes(key));
  const rest = keys.filter((key) => !first.includes(key));
  const moveUp = (): void => splice(page, list, index - 1, 2, screen.get(), itemsOf(list)[index - 1]);
  return marked(
    screen,
    "This screen",
    box(
      "card",
      box(
        "row",
        make("h3", {}, titleOf(type)),
        index > 0 && button("plain", "Move up", moveUp, `Move screen ${index + 1} up`),
        button("plain", "Remove", () => splice(page, list, index, 1), `Remove screen ${index + 1}`),
      ),
      ...fieldsOf(screen, forms, first, options),
      rest.length > 0 && folded(page.opened, screen.get(), "More options", box("stack", ...fieldsOf(screen, forms, rest, options))),
    ),
  );
}

function screens(page: Page): HTMLElement {
  const list = member(page.root, "screens");
  const form = formsIn(page.state.form).screens as ListForm;
  const types = form.item.kind === "typed" ? form.item.types : {};
  const count = itemsOf(list).length;
  const add = make(
    "select",
    { id: "add-screen", className: "add" },
    make("option", {}, "+ Add a screen"),
    ...Object.keys(types)
      .sort()
      .map((value) => make("option", { value }, titleOf(value))),
  );
  add.setAttribute("aria-label", "Add a screen");
  add.onchange = () => splice(page, list, count, 0, { type: add.value });
  return marked(
    list,
    "Screens",
    make(
      "section",
      {},
      heading("Screens", "A tap, a swipe or the button moves to the next."),
      ...itemsOf(list).map((_, index) => screenCard(page, list, index, types)),
      count < form.most && add,
    ),
  );
}

function hoursField(slot: Slot): HTMLElement {
  const given = JSON.stringify(slot.get() ?? "").match(/\d\d?:\d\d/g) ?? [];
  const [from, to] = ["From", "Until"].map((name, index) => {
    const input = make("input", { type: "time", value: (given[index] ?? "00:00").padStart(5, "0").replace("24:00", "00:00") });
    input.setAttribute("aria-label", name);
    input.oninput = () => slot.set(`${from.value || "00:00"}-${to.value && to.value !== "00:00" ? to.value : "24:00"}`);
    return input;
  });
  return group(
    slot,
    "Hours",
    "",
    box("row", from, "to", to),
    make("small", {}, "It sleeps through the rest. Midnight to midnight is all day."),
  );
}

function chip(label: string | Node, name: string, isOn: boolean, onPress: () => void): HTMLElement {
  const element = button("", label, onPress, name);
  element.id = `chip-${name}`;
  element.setAttribute("aria-pressed", String(isOn));
  return element;
}

function daysField(slot: Slot, redraw: () => void): HTMLElement {
  const given = Array.isArray(slot.get()) ? itemsOf(slot).map((day) => String(day).trim().slice(0, 3).toLowerCase()) : days;
  const toggle = (day: string): void => slot.set(days.filter((other) => given.includes(other) !== (other === day)));
  return group(
    slot,
    "Days",
    "",
    box("chips", ...days.map((day) => chip(titleOf(day), titleOf(day), given.includes(day), () => [toggle(day), redraw()]))),
  );
}

function schedule({ state, root, redraw }: Page): HTMLElement {
  const forms = formsIn(state.form);
  const slot = member(root, "schedule");
  return make(
    "section",
    {},
    heading("Schedule"),
    box(
      "card",
      field(member(root, "zone"), forms.zone, { redraw, suggestions: Intl.supportedValuesOf?.("timeZone") }),
      field(member(slot, "every"), formsIn(forms.schedule).every, {
        redraw,
        suggestions: ["1m", "5m", "15m", "30m", "1h", "2h", "6h", "1d"],
      }),
      hoursField(member(slot, "hours")),
      daysField(member(slot, "days"), redraw),
    ),
  );
}

function display({ state, root, redraw }: Page): HTMLElement {
  const slot = member(root, "rotation");
  const turns = [0, 90, 180, 270].map((degrees) => {
    const letters = box("", "Aa");
    letters.style.transform = `rotate(${degrees}deg)`;
    return chip(box("", box("glass", letters), `${degrees}°`), `${degrees}°`, (slot.get() ?? 0) === degrees, () => [
      slot.set(degrees),
      redraw(),
    ]);
  });
  return make(
    "section",
    {},
    heading("Display"),
    box(
      "card",
      group(slot, "Rotation", "", box(`chips turns${state.panel.width > state.panel.height ? " wide" : ""}`, ...turns)),
      ...fieldsOf(root, formsIn(state.form), ["cycle", "lockSetUp"], { redraw }),
    ),
  );
}

function more({ state, root, opened, redraw }: Page): HTMLElement {
  const forms = formsIn(state.form);
  const rest = Object.keys(forms).filter(
    (key) => !["version", "wifi", "screens", "zone", "schedule", "rotation", "cycle", "lockSetUp"].includes(key),
  );
  return folded(
    opened,
    "more",
    "More settings",
    box(
      "card",
      ...fieldsOf(member(root, "schedule"), formsIn(forms.schedule), ["shortest", "longest"], { redraw }),
      ...fieldsOf(root, forms, rest, { redraw }),
    ),
  );
}

/** For what has no field, such as a misspelt key. Text that is not JSON is left as it is, and stops a save. */
function source({ root, opened, redraw }: Page): HTMLElement {
  const area = make("textarea", { id: "source", rows: 16, spellcheck: false, autocapitalize: "off" });
  area.setAttribute("aria-label", "All settings as JSON");
  const apply = button("", "Apply", () => {
    if (!area.validationMessage) redraw();
    else area.reportValidity();
  });
  area.oninput = () => {
    try {
      root.set(JSON.parse(area.value));
      area.setCustomValidity("");
    } catch (error) {
      area.setCustomValidity(`This is not JSON: ${(error as Error).message}`);
    }
  };
  const note = make("small", {}, 'A stored secret appears as { "kept": … }. Leave that as it is to keep it.');
  return folded(opened, "source", "All settings as JSON", marked(root, "JSON", box("card", area, note, apply)));
}

export const sections = (page: Page): HTMLElement[] => [wifi, screens, schedule, display, more, source].map((section) => section(page));
