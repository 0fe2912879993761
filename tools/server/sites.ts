import type { ScreenConfig } from "./config.js";

const endpoint = ({ hostname, port, protocol }: URL): string => `${hostname}:${port || (protocol === "https:" ? 443 : 80)}`;

/** The servers that a screen's config names: its source's, and those in `allow`. Naming a plain http site also names its https one. */
export class Sites {
  /** The origins that were asked for and are not named. */
  readonly refused = new Set<string>();
  readonly #endpoints: Set<string>;
  readonly #allowsAll: boolean;

  constructor({ source, allow }: ScreenConfig) {
    const named = [...(source instanceof URL ? [source] : []), ...allow.filter((site) => site !== "*").map((site) => new URL(site))];
    this.#endpoints = new Set(named.flatMap((url) => (url.port ? [endpoint(url)] : [endpoint(url), `${url.hostname}:443`])));
    this.#allowsAll = allow.includes("*");
  }

  admits(url: URL): boolean {
    return /^https?:$/.test(url.protocol) && (this.#allowsAll || this.#endpoints.has(endpoint(url)));
  }

  refuse(url: URL): void {
    if (this.refused.size < 8) this.refused.add(url.origin);
  }
}
