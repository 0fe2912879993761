import { decodeUtf8 } from "../../base/kernels/text.js";
import { commonName, type Certificate } from "./certificate.js";
import { Der } from "./der.js";

const dnsName = 0x82;
const ipAddress = 0x87;

/** The 4 or 16 bytes of an IP address. Undefined for a name. */
export function addressBytes(host: string): number[] | undefined {
  if (/^\d+\.\d+\.\d+\.\d+$/.test(host)) return host.split(".").map(Number);
  if (!host.includes(":")) return undefined;
  const groupBytes = (group: string): number[] => addressBytes(group) ?? [parseInt(group, 16) >> 8, parseInt(group, 16) & 255];
  const [head, tail = []] = host.split("::").map((half) => (half ? half.split(":").flatMap(groupBytes) : []));
  return [...head, ...new Array<number>(Math.max(0, 16 - head.length - tail.length)).fill(0), ...tail];
}

/** A wildcard stands for exactly the first label, and never directly under a top-level domain. */
function matches(pattern: string, host: string): boolean {
  const name = pattern.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  return name === host || (/^\*\.[^.]+\.[^.]/.test(name) && host.indexOf(".") > 0 && host.slice(host.indexOf(".")) === name.slice(1));
}

/** Whether the certificate is for `host`, which is in lower case. */
export function isFor({ altNames, subject }: Certificate, host: string): boolean {
  const address = addressBytes(host);
  if (!altNames) return !address && matches(commonName(subject) ?? "", host);
  for (const names = new Der(altNames); names.tag !== undefined;) {
    const { tag } = names;
    const name = names.read();
    if (address ? tag === ipAddress && name.join() === address.join() : tag === dnsName && matches(decodeUtf8(name), host)) return true;
  }
  return false;
}

/** Whether `host` is in one of the subtrees. Undefined when none is of the host's kind. */
function isWithin(subtrees: Uint8Array | undefined, host: string): boolean | undefined {
  const address = addressBytes(host);
  let verdict: boolean | undefined;
  for (const list = new Der(subtrees ?? new Uint8Array(0)); list.tag !== undefined;) {
    const base = list.enter().optional(address ? ipAddress : dnsName);
    if (!base) continue;
    if (address) {
      const { length } = address;
      verdict ||= base.length === 2 * length && address.every((byte, at) => ((byte ^ base[at]) & base[length + at]) === 0);
    } else {
      const domain = decodeUtf8(base).toLowerCase();
      verdict ||= domain === "" || host === domain || host.endsWith(domain.startsWith(".") ? domain : `.${domain}`);
    }
  }
  return verdict;
}

/** Whether an authority's name constraints let it vouch for `host`. */
export function mayVouchFor({ nameConstraints }: Certificate, host: string): boolean {
  if (!nameConstraints) return true;
  const lists = new Der(nameConstraints);
  return isWithin(lists.optional(0xa0), host) !== false && isWithin(lists.optional(0xa1), host) !== true;
}
