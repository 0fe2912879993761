import type { TlsOptions } from "../../base/network.js";
import { commonName, parseCertificate, type Certificate, type Issuer } from "./certificate.js";
import { Der, Tag } from "./der.js";
import { certificateError, TlsError } from "./errors.js";
import { isFor, mayVouchFor } from "./names.js";
import { schemes, type Scheme } from "./schemes.js";

/** What the checks need of the platform. The simulator's Node engine brings its own, and so trusts just what a device does. */
export interface Primitives {
  /** The content of assets/certificates/roots.der. */
  roots(): Uint8Array;
  fromBase64(text: string): Uint8Array;
  isSame(a: Uint8Array, b: Uint8Array): boolean;
  /** Takes the content of a SubjectPublicKeyInfo. Undefined unless it is RSA of 2048 to 8192 bits, P-256 or P-384. */
  verifierFor(keyInfo: Uint8Array): ((scheme: Scheme, signature: Uint8Array, signed: Uint8Array) => boolean) | undefined;
}

/** A clock that reads earlier than 2025 has never been set. */
const earliestRealTime = 1735689600000;
const chainLimit = 8;
/** Each costs the chip a good part of a second, and a server chooses how many candidates there are. */
const signatureLimit = 10;
const weak = "uses a weak or unsupported kind of key or signature: the device takes RSA of 2048 bits or more, P-256 and P-384, with SHA-2";

const day = (ms: number): string => new Date(ms).toISOString().slice(0, 10);

function readPem(pem: string, platform: Primitives): Certificate[] {
  try {
    const blocks = pem.split("-----BEGIN CERTIFICATE-----").slice(1);
    if (blocks.length > 0) return blocks.map((block) => parseCertificate(platform.fromBase64(block.slice(0, block.indexOf("-")))));
  } catch {
    // Damaged and absent need the same advice.
  }
  throw new TlsError("The extra root certificate cannot be read. Give the whole PEM text, from its BEGIN line to its END line.");
}

function shippedRootsNamed(name: Uint8Array, platform: Primitives): Issuer[] {
  const found: Issuer[] = [];
  for (const roots = new Der(platform.roots()); roots.tag !== undefined;) {
    const subject = roots.read(Tag.sequence);
    const key = roots.read(Tag.sequence);
    if (platform.isSame(subject, name)) found.push({ subject, key });
  }
  return found;
}

/** Looks for a way from the server's certificate to a root. Each method gives the problem, or undefined when there is none. */
class PathSearch {
  readonly #platform: Primitives;
  readonly #host: string;
  readonly #now: number;
  readonly #sent: Certificate[];
  readonly #extraRoots: Certificate[];
  #signaturesLeft = signatureLimit;

  constructor(host: string, { now, extraRoot }: TlsOptions, sent: Certificate[], platform: Primitives) {
    this.#platform = platform;
    this.#host = host;
    this.#now = now;
    this.#sent = sent;
    this.#extraRoots = extraRoot?.trim() ? readPem(extraRoot, platform) : [];
  }

  ofServer(leaf: Certificate): string | undefined {
    const isPinned = this.#extraRoots.some((root) => this.#platform.isSame(root.signed, leaf.signed));
    return this.#ofItself(leaf) ?? (isPinned ? undefined : this.#ofPath([leaf]));
  }

  #ofItself({ notBefore, notAfter, isForServers, hasUnknownCriticalPart, key }: Certificate): string | undefined {
    const now = this.#now;
    if (now >= earliestRealTime) {
      if (now < notBefore) return `is not yet valid: it starts on ${day(notBefore)}, and the device takes today to be ${day(now)}`;
      if (now > notAfter) return `has expired: it ended on ${day(notAfter)}, and the device takes today to be ${day(now)}`;
    }
    if (!isForServers) return "is not meant for web servers";
    if (hasUnknownCriticalPart) return "has a critical extension that the device does not know";
    return this.#platform.verifierFor(key) ? undefined : weak;
  }

  #ofAuthority(authority: Certificate, below: number, isRoot: boolean): string | undefined {
    const isMarked = authority.isAuthority || (isRoot && authority.isVersion1);
    const problem = !isMarked || !authority.maySignCertificates ? "is not a certificate authority"
      : below > authority.pathLimit ? "may not appoint other authorities"
        : !mayVouchFor(authority, this.#host) ? "may not vouch for that name" : this.#ofItself(authority);
    return problem && `comes from an issuer that ${problem}`;
  }

  #ofSignature({ algorithm, signature, signed }: Certificate, issuer: Issuer): string | undefined {
    const scheme = schemes.find(({ oid }) => oid === algorithm);
    const verify = this.#platform.verifierFor(issuer.key);
    if (!scheme || !verify) return weak;
    if (this.#signaturesLeft-- <= 0) return "has too long a chain";
    return verify(scheme, signature, signed) ? undefined : "has a signature that its issuer did not make";
  }

  /** Roots are tried first, so a chain may go on to an old or unknown root. Its order does not matter. */
  #ofPath(path: Certificate[]): string | undefined {
    const last = path[path.length - 1];
    const isNamed = ({ subject }: Issuer): boolean => this.#platform.isSame(subject, last.issuer);
    const below = path.length - 1;
    let firstProblem: string | undefined;
    const passes = (problem: string | undefined): boolean => {
      firstProblem ??= problem;
      return problem === undefined;
    };
    for (const root of this.#extraRoots.filter(isNamed)) {
      if (passes(this.#ofSignature(last, root) ?? this.#ofAuthority(root, below, true))) return undefined;
    }
    for (const root of shippedRootsNamed(last.issuer, this.#platform)) if (passes(this.#ofSignature(last, root))) return undefined;
    for (const next of this.#sent.filter((sent) => isNamed(sent) && !path.includes(sent))) {
      if (passes(this.#ofAuthority(next, below, false) ?? this.#ofSignature(last, next) ?? this.#ofPath([...path, next]))) return undefined;
    }
    if (firstProblem) return firstProblem;
    if (below === 0 && isNamed(last)) return 'is self-signed. To trust it, give it as "extraRoot" in the settings';
    const name = (commonName(last.issuer) ?? "unnamed").replace(/[^ -~]/g, "?").slice(0, 48);
    return `has an unknown issuer (${name}). Have the server send its whole chain, or give its root as "extraRoot" in the settings`;
  }
}

/** Checks the chain that a server sent, its own certificate first, and returns that one's key. */
export function verifyChain(chain: Uint8Array[], host: string, options: TlsOptions, platform: Primitives): Uint8Array {
  try {
    const sent = chain.slice(0, chainLimit).map(parseCertificate);
    const [leaf] = sent;
    const problem = new PathSearch(host, options, sent, platform).ofServer(leaf)
      ?? (isFor(leaf, host) ? undefined : "has the wrong name: it was issued for another server");
    if (problem) throw certificateError(host, problem);
    return leaf.key;
  } catch (error) {
    throw error instanceof TlsError ? error : certificateError(host, "is damaged");
  }
}
