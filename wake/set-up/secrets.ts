// The set-up page never gets a stored secret. It gets a stand-in, and sends that back for one left untouched.
import { parseUrl } from "../../base/url.js";
import { formOfMember, type Form } from "../settings/form.js";
import { wrongSetting } from "../settings/wrong-setting.js";
import { isStandIn, type StandIn } from "./state.js";

interface Spot {
  form: Form | undefined;
  key: string;
  /** As errors name it: `screens[1].token`. */
  path: string;
  /** The same wherever its entry is moved to in a list: `screens/picture/token`. */
  role: string;
  /** Which network or screen it belongs to: `screens[1]`. */
  entry: string;
}

type Leaf = Spot & { value: unknown };

/** Copies JSON, with what `change` makes of each value that holds no others. */
function mapLeaves(value: unknown, spot: Spot, change: (leaf: Leaf) => unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null || isStandIn(value)) return change({ ...spot, value });
  if (depth > 8) throw new Error("The settings are nested too deeply.");
  const isList = Array.isArray(value);
  const role = spot.form?.kind === "typed" ? `${spot.role}/${JSON.stringify((value as { type?: unknown }).type)}` : spot.role;
  const entries = Object.entries(value).map(([key, member]): [string, unknown] => {
    const path = isList ? `${spot.path}[${key}]` : spot.path ? `${spot.path}.${key}` : key;
    const inner = {
      form: spot.form?.kind === "other" ? spot.form : formOfMember(spot.form, value, key),
      key: isList ? spot.key : key,
      path,
      role: `${role}/${isList ? "" : JSON.stringify(key)}`,
      entry: depth < 2 ? path : spot.entry,
    };
    return [key, mapLeaves(member, inner, change, depth + 1)];
  });
  return isList ? entries.map(([, member]) => member) : Object.fromEntries(entries);
}

const rootOf = (form: Form): Spot => ({ form, key: "", path: "", role: "", entry: "" });

function isAddress({ form, value }: Leaf): boolean {
  return typeof value === "string" && form?.kind !== "secret" && (form?.kind === "url" || value.includes("://"));
}

/** The server of an address, and whether that is all there is to it. */
function serverOf(address: string): { origin: string; isAll: boolean } | undefined {
  try {
    const { origin, target, credentials } = parseUrl(address);
    return { origin, isAll: target === "/" && credentials === undefined && !/[#?]|\/\./.test(address) };
  } catch {
    return undefined;
  }
}

/** No rule tells a private calendar's path from a public picture's, so every path is a secret. So is whatever no reader vouches for. */
function isSecret(leaf: Leaf): boolean {
  const { form, value } = leaf;
  const holdsNothing = value === null || value === "" || typeof value === "boolean";
  if (holdsNothing || form?.kind === "link") return false;
  if (form?.kind === "secret") return true;
  if (isAddress(leaf)) return serverOf(value as string)?.isAll !== true;
  if (typeof value === "number") return form === undefined;
  return !["text", "choice", "number", "flag"].includes(form?.kind ?? "");
}

/** The settings with a stand-in for each secret. */
export function hideSecrets(stored: unknown, form: Form): unknown {
  let count = 0;
  return mapLeaves(stored, rootOf(form), (leaf) => {
    if (!isSecret(leaf)) return leaf.value;
    const hint = leaf.form && isAddress(leaf) ? serverOf(leaf.value as string)?.origin : undefined;
    return { kept: count++, hint } satisfies StandIn;
  });
}

/** Whether a value says where its entry's secrets are sent. */
const isDestination = (leaf: Leaf): boolean => isAddress(leaf) || leaf.key === "ssid";

function destinationOf(entry: string, destinations: readonly Leaf[]): string {
  return String(
    destinations
      .filter((leaf) => leaf.entry === entry)
      .map(({ role, value }) => `${role} ${JSON.stringify(value)}`)
      .sort(),
  );
}

/** Puts the stored secrets back in place of their stand-ins. It refuses one that would then be sent anywhere new. */
export function restoreSecrets(draft: unknown, stored: unknown, form: Form): unknown {
  const [secrets, before, after]: Leaf[][] = [[], [], []];
  mapLeaves(stored, rootOf(form), (leaf) => {
    if (isSecret(leaf)) secrets.push(leaf);
    if (isDestination(leaf)) before.push(leaf);
  });

  const kept: [secret: Leaf, now: Leaf][] = [];
  const restored = mapLeaves(draft, rootOf(form), (leaf) => {
    if (isStandIn(leaf.value)) {
      const secret = secrets.find((_, index) => index === (leaf.value as StandIn).kept);
      if (secret?.role !== leaf.role) throw wrongSetting(leaf.path, "must be typed again: what is stored is for another setting.");
      leaf.value = secret.value;
      kept.push([secret, leaf]);
    }
    if (isDestination(leaf)) after.push(leaf);
    return leaf.value;
  });

  const [oldRoot, newRoot] = [stored, restored].map((json) => (json as { extraRoot?: unknown } | undefined)?.extraRoot);
  for (const [secret, { path, entry }] of kept) {
    const isWifi = entry.startsWith("wifi");
    // Whoever holds a new root's key can pose as any server.
    if (!isWifi && newRoot && newRoot !== oldRoot) throw wrongSetting(path, "must be typed again, since the extra root has changed.");
    if (!isAddress(secret) && destinationOf(secret.entry, before) !== destinationOf(entry, after)) {
      throw wrongSetting(path, `must be typed again, since the ${isWifi ? "network's name" : "address"} has changed.`);
    }
  }
  return restored;
}
