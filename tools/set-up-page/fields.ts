// A field for any setting, made from the form that the device gives for it.
import { isStandIn } from "../../wake/set-up/state.js";
import type { Form } from "../../wake/settings/form.js";
import { box, button, make } from "./dom.js";
import { itemsOf, item, member, type Slot } from "./slot.js";
import { wordsFor } from "./words.js";

export interface FieldOptions {
  /** Draws the page again, after a list has changed. */
  redraw: () => void;
  /** Of the screen that the setting belongs to. */
  type?: string;
  suggestions?: readonly string[];
}

const asText = (value: unknown): string =>
  value === undefined || value === null || isStandIn(value) ? "" : typeof value === "string" ? value : JSON.stringify(value);

/** Something that an error can point at. */
export function marked<Kind extends HTMLElement>(slot: Slot, label: string, element: Kind): Kind {
  Object.assign(element.dataset, { path: slot.path, label });
  return element;
}

export function group(slot: Slot, label: string, className: string, ...children: HTMLElement[]): HTMLElement {
  return marked(slot, label, make("fieldset", { className }, make("legend", {}, label), ...children));
}

/** What cannot be read is sent as typed, for the device to name. */
function valueOf(typed: string, { kind }: Form): unknown {
  if (kind === "number") return typed.trim() && Number.isFinite(Number(typed.replace(",", "."))) ? Number(typed.replace(",", ".")) : typed;
  if (kind !== "table" && kind !== "other") return typed;
  try {
    return JSON.parse(typed);
  } catch {
    return typed;
  }
}

function typedField(slot: Slot, form: Form, { redraw, suggestions }: FieldOptions): HTMLElement {
  const stored = slot.get();
  const kept = isStandIn(stored) ? stored : undefined;
  const isLong = form.kind === "table" || slot.key === "extraRoot";
  const input = isLong ? make("textarea", { rows: 3 }) : make("input", { type: form.kind === "secret" ? "password" : "text" });
  const isAddress = form.kind === "url" || form.kind === "link";
  Object.assign(input, { id: slot.path, value: asText(stored), spellcheck: false, autocapitalize: "off", className: kept ? "stored" : "" });
  input.autocomplete = form.kind === "secret" ? "new-password" : "off";
  input.placeholder = kept ? (kept.hint ? `${kept.hint}/••••` : "•••••• stored") : asText(form.fallback) || (isAddress ? "https://" : "");
  // A phone's number pad has no minus sign.
  input.inputMode = isAddress ? "url" : form.kind === "number" && form.least >= 0 ? "decimal" : "text";
  input.oninput = () => slot.set(input.value === "" ? kept : valueOf(input.value, form));

  const row = box("row", input);
  if (kept && form.isOptional) row.append(button("plain", "Clear", () => [slot.set(undefined), redraw()]));
  if (form.kind === "secret" && input instanceof HTMLInputElement) {
    const reveal = button("plain", "Show", () => {
      input.type = input.type === "password" ? "text" : "password";
      reveal.textContent = input.type === "password" ? "Show" : "Hide";
    });
    const offerReveal = (): boolean => (reveal.hidden = input.value === "");
    input.addEventListener("input", offerReveal);
    offerReveal();
    row.append(reveal);
  }
  if (suggestions) {
    input.setAttribute("list", `${slot.path}-choices`);
    row.append(make("datalist", { id: `${slot.path}-choices` }, ...suggestions.map((value) => make("option", { value }))));
  }
  return row;
}

function choiceField(slot: Slot, form: Form, choices: readonly unknown[], labels = choices.map(asText)): HTMLElement {
  const value = slot.get() ?? undefined;
  const isOdd = value !== undefined && !choices.includes(value);
  const values = [undefined, ...choices, value];
  const unset = form.isOptional ? `Default${form.fallback === undefined ? "" : ` (${asText(form.fallback)})`}` : "Choose…";
  const select = make(
    "select",
    { id: slot.path },
    ...[unset, ...labels, ...(isOdd ? [asText(value)] : [])].map((label) => make("option", {}, label)),
  );
  select.selectedIndex = values.indexOf(value);
  select.onchange = () => slot.set(values[select.selectedIndex]);
  return select;
}

function listField(slot: Slot, form: Extract<Form, { kind: "list" }>, options: FieldOptions): HTMLElement {
  const items = itemsOf(slot);
  const empty = form.item.kind === "record" ? {} : "";
  const change = (changed: unknown[]): void => {
    slot.set(changed.length > 0 ? changed : undefined);
    options.redraw();
  };
  return box(
    "stack",
    ...items.map((_, index) =>
      box(
        "row",
        box("grow", field(item(slot, index, empty), form.item, options, `Number ${index + 1}`)),
        button("plain", "Remove", () => change(items.filter((__, other) => other !== index))),
      ),
    ),
    items.length < form.most && button("add", "+ Add", () => change([...items, structuredClone(empty)])),
  );
}

export function fieldsOf(slot: Slot, forms: Record<string, Form>, keys: string[], options: FieldOptions): HTMLElement[] {
  return keys.map((key) => field(member(slot, key), forms[key], options));
}

export function field(slot: Slot, form: Form, options: FieldOptions, title?: string): HTMLElement {
  const [label, usualHint]: readonly [string, string?] = title ? [title] : wordsFor(slot.key, options.type);
  const hint = isStandIn(slot.get()) ? "Kept unless you type another." : usualHint;
  const note = hint === undefined ? [] : [make("small", {}, hint)];
  if (form.kind === "record") {
    return group(slot, label, "group", box("stack", ...fieldsOf(slot, form.fields, Object.keys(form.fields), options)));
  }
  if (form.kind === "list") return group(slot, label, "", listField(slot, form, options), ...note);

  const caption = make("label", { htmlFor: slot.path }, label);
  if (form.kind === "flag" && form.fallback !== undefined) {
    const tick = make("input", { id: slot.path, type: "checkbox", checked: (slot.get() ?? form.fallback) === true });
    tick.onchange = () => slot.set(tick.checked);
    return marked(slot, label, box("", box("row switch", caption, tick), ...note));
  }
  const control =
    form.kind === "flag"
      ? choiceField(slot, form, [true, false], ["On", "Off"])
      : form.kind === "choice"
        ? choiceField(slot, form, form.choices)
        : typedField(slot, form, options);
  return marked(slot, label, box("", caption, control, ...note));
}
