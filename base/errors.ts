import type { ErrorArea, ErrorCode } from "./error-codes.js";

/** What an owner can run into. Code branches on `code`; the message is an English sentence for people. */
export class Failure extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** The sentence that a caught value carries. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown, otherwise: ErrorCode = "app/unknown"): ErrorCode {
  return error instanceof Failure ? error.code : otherwise;
}

export function areaOf(error: unknown): ErrorArea {
  return codeOf(error).split("/")[0] as ErrorArea;
}

/** Runs `work`, and gives `code` to what it throws. For calls into C, whose errors have only a sentence. */
export function withCode<Result>(code: ErrorCode, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new Failure(code, messageOf(error));
  }
}

export function asFailure(error: unknown, otherwise: ErrorCode = "app/unknown"): Failure {
  return error instanceof Failure ? error : new Failure(otherwise, messageOf(error));
}
