import { decodeUtf8 } from "../../base/kernels/text.js";

/** Reads UTF-8, or UTF-16 of either byte order with or without its mark. */
function decodeText(bytes: Uint8Array): string {
  const isLittle = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  const isBig = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
  if (!isLittle && !isBig) return decodeUtf8(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    const unit = view.getUint16(at, isLittle);
    // XS does not join the halves of a surrogate pair by itself.
    const isPair = unit >> 10 === 0x36 && at + 3 < bytes.length && view.getUint16(at + 2, isLittle) >> 10 === 0x37;
    text += String.fromCodePoint(isPair ? ((unit - 0xd7c0) << 10) + (view.getUint16((at += 2), isLittle) & 0x3ff) : unit);
  }
  return text.replace(/^\ufeff/, "");
}

/** Where the text in quotes at `start` ends: after its closing quote or, with none, at the end of the file. */
function endOfQuoted(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let slashes = 0;
    while (text[quote - slashes - 1] === "\\") slashes++;
    if (slashes % 2 === 0) return quote + 1;
  }
  return text.length;
}

/** Splits JSON into tokens, passing over spaces and comments. No error quotes the text, which may hold a password. */
class Tokens {
  readonly #text: string;
  // On XS a pattern takes memory for each character that it repeats over, so long runs are found with indexOf.
  readonly #short = /\s{1,64}|[-+.\w]{1,64}|\/[/*]|[^]/y;
  #start = 0;
  #end = 0;
  current = "";

  constructor(text: string) {
    // XS would copy the text even with nothing to replace.
    this.#text = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
    this.take();
  }

  take(): string {
    const taken = this.current;
    do {
      this.#start = this.#end;
      this.#end = this.#endOfToken();
      this.current = this.#text.slice(this.#start, this.#end);
    } while (/^(\s|\/[/*])/.test(this.current));
    return taken;
  }

  #endOfToken(): number {
    const [text, start] = [this.#text, this.#start];
    this.#short.lastIndex = start;
    const opening = this.#short.exec(text)?.[0] ?? "";
    if (opening === '"') return endOfQuoted(text, start);
    if (opening !== "//" && opening !== "/*") return start + opening.length;
    const closing = opening === "//" ? "\n" : "*/";
    const at = text.indexOf(closing, start + 2);
    if (at < 0 && opening === "/*") throw new Error(`Line ${this.#line}: this comment needs a closing */.`);
    return at < 0 ? text.length : at + closing.length;
  }

  get #line(): number {
    return this.#text.slice(0, this.#start).split("\n").length;
  }

  problem(what: string): Error {
    const isQuote = /^['\u2018\u201c\u201d\u201e]/.test(this.current);
    const hint = this.current === "" ? ", but the file ends" : isQuote ? ' (quotes must be straight and double: ")' : "";
    return new Error(`Line ${this.#line}: ${what}${hint}.`);
  }
}

function readScalar(tokens: Tokens): unknown {
  let value: unknown;
  try {
    value = JSON.parse(tokens.current);
  } catch {
    const isText = tokens.current.startsWith('"');
    throw tokens.problem(isText ? "this text needs a closing quote on the same line, and any backslash in it doubled" : "expected a value");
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
    if (tokens.current !== ":") throw tokens.problem("expected a colon");
    if (entries.some(([earlier]) => earlier === key)) throw tokens.problem(`the key ${JSON.stringify(key)} is given twice`);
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
