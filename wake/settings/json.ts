import { decodeUtf8 } from "../../base/kernels/text.js";

/** Reads UTF-8, or UTF-16 of either byte order with or without its mark. */
function decodeText(bytes: Uint8Array): string {
  const isLittle = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  const isBig = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
  if (!isLittle && !isBig) return decodeUtf8(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at + 1 < bytes.length; at += 2) text += String.fromCharCode(view.getUint16(at, isLittle));
  return text.replace(/^\ufeff/, "");
}

/** Splits JSON into tokens, passing over spaces and comments. No error quotes the text, which may hold a password. */
class Tokens {
  readonly #text: string;
  readonly #pattern = /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/|("(?:[^"\\\r\n]+(?=["\\])|\\.)*"|[-+.\w]+|[^])/y;
  #start = 0;
  current = "";

  constructor(text: string) {
    this.#text = text;
    this.take();
  }

  take(): string {
    const taken = this.current;
    let match: RegExpExecArray | null;
    do {
      this.#start = this.#pattern.lastIndex;
      match = this.#start < this.#text.length ? this.#pattern.exec(this.#text) : null;
    } while (match && match[1] === undefined);
    this.current = match?.[1] ?? "";
    return taken;
  }

  problem(what: string): Error {
    const line = this.#text.slice(0, this.#start).split(/\r\n|\r|\n/).length;
    const hint = this.current === "" ? ", but the file ends" : /^['\u2018\u201c\u201d\u201e]/.test(this.current) ? ' (quotes must be straight: ")' : "";
    return new Error(`Line ${line}: ${what}${hint}.`);
  }
}

function readScalar(tokens: Tokens): unknown {
  let value: unknown;
  try {
    value = JSON.parse(tokens.current);
  } catch {
    throw tokens.problem(tokens.current.startsWith('"') ? "this text needs a closing quote, and any backslash in it doubled" : "expected a value");
  }
  if (tokens.current.includes("\ufffd")) throw tokens.problem("this text is not UTF-8; save the file as UTF-8");
  tokens.take();
  return value;
}

function readMembers(tokens: Tokens, closer: string, readMember: () => void): void {
  tokens.take();
  while (tokens.current !== closer) {
    readMember();
    if (tokens.current === ",") tokens.take();
    else if (tokens.current !== closer) throw tokens.problem(`expected a comma or ${closer}`);
  }
  tokens.take();
}

function readValue(tokens: Tokens, depth: number): unknown {
  if (depth > 8) throw tokens.problem("this is nested too deeply");
  if (tokens.current === "[") {
    const items: unknown[] = [];
    readMembers(tokens, "]", () => items.push(readValue(tokens, depth + 1)));
    return items;
  }
  if (tokens.current !== "{") return readScalar(tokens);
  const entries: [string, unknown][] = [];
  readMembers(tokens, "}", () => {
    if (!tokens.current.startsWith('"')) throw tokens.problem("expected a key in double quotes");
    const key = readScalar(tokens) as string;
    if (entries.some(([earlier]) => earlier === key)) throw tokens.problem(`the key ${JSON.stringify(key)} is given twice`);
    if (tokens.current !== ":") throw tokens.problem("expected a colon");
    tokens.take();
    entries.push([key, readValue(tokens, depth + 1)]);
  });
  return Object.fromEntries(entries);
}

/** JSON as people save it: a byte-order mark, UTF-16, any line ending, comments and trailing commas all read the same. */
export function parseJsonFile(bytes: Uint8Array): unknown {
  const tokens = new Tokens(decodeText(bytes));
  const value = readValue(tokens, 0);
  if (tokens.current !== "") throw tokens.problem("expected the end of the file");
  return value;
}
