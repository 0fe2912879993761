import type { Container, Content, Label } from "piu/MC";
import type { Rect } from "../drivers/rotation.js";

const stringOf = (content: Content): string | undefined => (content as Partial<Label>).string;
const isContainer = (content: Content): content is Container => Boolean((content as Partial<Container>).first);

function childrenOf(container: Container): Content[] {
  const children: Content[] = [];
  for (let content: Content | null = container.first; content; content = content.next) children.push(content);
  return children;
}

/** Everything in a container, parents first. */
export function contentsOf(container: Container): Content[] {
  return childrenOf(container).flatMap((content) => [content, ...(isContainer(content) ? contentsOf(content) : [])]);
}

/** The lines of text in a container, icons aside. */
export function wordsOf(container: Container): string[] {
  return contentsOf(container)
    .flatMap((content) => stringOf(content) ?? [])
    .filter((line) => !/[\ue000-\uf8ff]/.test(line));
}

export const boundsOf = ({ x, y, width, height }: Content): Rect => ({ x, y, width, height });

function describe(content: Content): string {
  const { x, y, width, height } = content;
  return `${JSON.stringify(stringOf(content)) ?? content.name ?? "part"} (${width}x${height} at ${x},${y})`;
}

const holds = (outer: Rect, inner: Rect): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

const meet = (a: Rect, b: Rect): boolean =>
  Math.max(a.x, b.x) < Math.min(a.x + a.width, b.x + b.width) && Math.max(a.y, b.y) < Math.min(a.y + a.height, b.y + b.height);

/** What is clipped, too wide or overlapping in a Piu tree. A part may lie wholly on an earlier "backdrop", and an "overlay" on anything. */
export function layoutFaults(container: Container): string[] {
  const faults: string[] = [];
  const earlier: { content: Content; bounds: Rect }[] = [];
  for (const content of childrenOf(container).filter(({ name }) => name !== "overlay")) {
    const bounds = boundsOf(content);
    const line = stringOf(content);
    if (!holds(container, bounds)) faults.push(`${describe(content)} is clipped`);
    if (line && (content.style?.measure(line).width ?? 0) > bounds.width) faults.push(`${describe(content)} is too wide`);
    for (const other of earlier) {
      if (!meet(other.bounds, bounds) || (other.content.name === "backdrop" && holds(other.bounds, bounds))) continue;
      faults.push(`${describe(content)} overlaps ${describe(other.content)}`);
    }
    earlier.push({ content, bounds });
    if (isContainer(content)) faults.push(...layoutFaults(content));
  }
  return faults;
}
