import { messageOf } from "../../../base/errors.js";
import { expectOk, NetError } from "../../../content/net/errors.js";
import type { ScreenContext } from "../../screen.js";
import type { Readout } from "./draw.js";

export interface Options {
  prompt: string;
  digits: number;
  hidden: boolean;
  url?: string;
  token?: string;
}

interface Memory {
  typed?: string;
  /** How the last entry went. It stands in place of the prompt. */
  notice?: string;
}

/** What is typed on the keypad, and what the readout says of it. It is kept through sleep, for the touch that carries on. */
export class Entry {
  readonly #options: Options;
  readonly #context: ScreenContext;
  readonly #memory: Memory;

  constructor(options: Options, context: ScreenContext) {
    this.#options = options;
    this.#context = context;
    this.#memory = context.memory = (context.reason === "resume" && context.memory) || {};
  }

  get readout(): Readout {
    const { typed, notice } = this.#memory;
    if (!typed) return { kind: notice ? "notice" : "prompt", words: notice ?? this.#options.prompt };
    return this.#options.hidden ? { kind: "dots", count: typed.length } : { kind: "digits", words: typed };
  }

  /** All of it that is drawn. */
  toJSON(): Readout {
    return this.readout;
  }

  onDigit(digit: string): void {
    this.#set(((this.#memory.typed ?? "") + digit).slice(0, this.#options.digits));
  }

  onErase(): void {
    this.#set(this.#memory.typed?.slice(0, -1));
  }

  onEnter(): void {
    const { url, hidden } = this.#options;
    const { typed } = this.#memory;
    if (!typed) return;
    this.#set(undefined, url ? "Sending…" : hidden ? "Entered" : `Entered ${typed}`);
    if (url) this.#context.act(() => this.#send(url, typed));
  }

  #set(typed: string | undefined, notice?: string): void {
    Object.assign(this.#memory, { typed, notice });
  }

  /** It is never sent twice: the server may open a door for it. */
  async #send(url: string, digits: string): Promise<void> {
    const { token } = this.#options;
    const context = this.#context;
    const headers = { "Content-Type": "application/json", "ID": context.device.mac, ...(token && { Authorization: `Bearer ${token}` }) };
    let notice = "Accepted";
    try {
      const response = await context.http.request({ url, method: "POST", headers, body: JSON.stringify({ digits }) });
      expectOk(response, "a verdict on the digits").close();
    } catch (error) {
      context.log(messageOf(error));
      notice = error instanceof NetError && error.status === 403 ? "Refused" : "Failed";
    }
    this.#memory.notice = notice;
    if (!this.#memory.typed) context.redraw();
  }
}
