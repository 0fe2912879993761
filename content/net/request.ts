export interface Request {
  url: string;
  /** Default GET. */
  method?: string;
  /** For the first origin only: a redirect elsewhere keeps none that could hold a secret. */
  headers?: Readonly<Record<string, string>>;
  body?: string;
}

/** Read the body once, or close. */
export interface Response {
  readonly status: number;
  /** Who answered, after any redirects. */
  readonly host?: string;
  /** It comes over TLS, which holds memory until the body has been read. */
  readonly isSecure?: boolean;
  /** Takes a lower-case name. */
  header(name: string): string | undefined;
  /**
   * Hands over the body as it arrives, unchunked and unzipped; the bytes are free again when `sink` returns.
   * Rejects when the body is cut short or late, or with what `sink` threw. Closes either way.
   */
  read(sink: (bytes: Uint8Array) => void): Promise<void>;
  /** The whole body as UTF-8. Rejects when it is longer than `limit` bytes. */
  text(limit: number): Promise<string>;
  close(): void;
}

/** Every wait has a limit. An error is a sentence for the owner: it names the host, and never a path, query or header value. */
export interface Http {
  /** Follows redirects, and resolves with any other status. */
  request(request: Request): Promise<Response>;
}
