import { Failure, messageOf } from "../../base/errors.js";
import { decodeUtf8 } from "../../base/kernels/text.js";
import { copyJson } from "./kernels/json-items.js";

/** The members of a JSON object; none if `value` is anything else. */
export function membersOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

const [itemOpened, itemClosed] = [2, 3];
const longestPiece = 12_000;

export class BadJson extends Failure {}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new BadJson("content/format", messageOf(error));
  }
}

/** Parses `{"list": [{...}, {...}], ...}` one item at a time, with its long strings cut. Throws BadJson on anything but JSON. */
export class JsonItems {
  readonly #state: Int32Array;
  readonly #block = new Uint8Array(1024);
  readonly #onItem: (item: unknown) => void;
  /** The text around the items, with a 0 for each. */
  #outer = "";
  #item = "";

  constructor(longestString: number, onItem: (item: unknown) => void) {
    this.#state = Int32Array.of(0, 0, longestString, 0, 0, 0, 0);
    this.#onItem = onItem;
  }

  push(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      at = copyJson(this.#state, this.#block, bytes, at);
      if (this.#state[1]) this.#take(this.#state[1]);
    }
  }

  /** The top value, with 0 in place of each item. */
  end(): unknown {
    if (!this.#state[1]) this.#take(0);
    return parse(this.#item ? "" : this.#outer);
  }

  #take(stop: number): void {
    const text = decodeUtf8(this.#block.subarray(0, this.#state[0]));
    if (stop === itemOpened) {
      this.#outer += `${text.slice(0, -1)}0`;
      this.#item = text.slice(-1);
    } else if (this.#item) {
      this.#item += text;
    } else {
      this.#outer += text;
    }
    if (this.#item.length + this.#outer.length > longestPiece) throw new BadJson("content/too-large", "too long");
    if (stop !== itemClosed) return;
    const item: unknown = parse(this.#item);
    this.#item = "";
    this.#onItem(item);
  }
}
