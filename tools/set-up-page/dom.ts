type Child = Node | string | undefined | false;

/** Strings become text nodes, so nothing that an owner or a neighbour's router wrote is ever markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

export const box = (className: string, ...children: Child[]): HTMLElement => make("div", { className }, ...children);

export function button(className: string, label: Child, onclick: () => void, name?: string): HTMLButtonElement {
  const element = make("button", { className, onclick }, label);
  if (name) element.setAttribute("aria-label", name);
  return element;
}

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Stays open when the page is drawn again. */
export function folded(opened: Set<unknown>, key: unknown, summary: string, ...children: Child[]): HTMLElement {
  const details = make("details", { open: opened.has(key) }, make("summary", {}, summary), ...children);
  details.ontoggle = () => (details.open ? opened.add(key) : opened.delete(key));
  return details;
}
