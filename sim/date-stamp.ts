const statusLine = "HTTP/";
const dateField = "\ndate:";

/** Rewrites the Date header of a response as its bytes pass, so that real servers tell virtual time. Anything but HTTP passes untouched. */
export class DateStamp {
  readonly #now: () => number;
  #seen = 0;
  #matched = 0;
  #lineLength = 0;
  #replacement: string | undefined;
  #isDone = false;

  constructor(now: () => number) {
    this.#now = now;
  }

  /** Changes `bytes` in place. */
  apply(bytes: Uint8Array): Uint8Array {
    for (let index = 0; index < bytes.length && !this.#isDone; index++) {
      const character = String.fromCharCode(bytes[index]);
      if (this.#replacement === undefined) this.#scan(character);
      else if (character === "\r" || character === "\n") this.#isDone = true;
      else if (character !== " " || this.#lineLength > 0) bytes[index] = (this.#replacement[this.#lineLength++] ?? " ").charCodeAt(0);
    }
    return bytes;
  }

  #scan(character: string): void {
    if (this.#seen < statusLine.length && character !== statusLine[this.#seen++]) this.#isDone = true;
    if (character === "\n" && this.#lineLength === 0) this.#isDone = true;
    if (character !== "\r") this.#lineLength = character === "\n" ? 0 : this.#lineLength + 1;
    this.#matched = character.toLowerCase() === dateField[this.#matched] ? this.#matched + 1 : character === "\n" ? 1 : 0;
    if (this.#matched < dateField.length) return;
    this.#replacement = new Date(this.#now()).toUTCString();
    this.#lineLength = 0;
  }
}
