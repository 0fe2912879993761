import type { ErrorCode } from "../../base/error-codes.js";
import { areaOf, Failure } from "../../base/errors.js";
import type { Response } from "./request.js";

/** A request that failed. */
export class NetError extends Failure {
  /** Set when the server answered, but not with success. */
  readonly status?: number;

  constructor(code: ErrorCode, message: string, status?: number) {
    super(code, message);
    this.status = status;
  }

  get kind(): "server" | "certificate" {
    return areaOf(this) === "certificate" ? "certificate" : "server";
  }
}

function likelyCause(status: number): string {
  if (status === 401) return "it wants a token or password, or does not accept this one";
  if (status === 403) return "access is refused, so check the token and what it may read";
  if (status === 404) return "there is nothing at that address, so check it";
  if (status === 410) return "what was at that address is gone for good";
  if (status === 429) return "it is being asked too often";
  if (status === 502 || status === 503 || status === 504) return "it is down or overloaded for now";
  if (status >= 500) return "it has a fault of its own";
  if (status >= 400) return "it does not accept the request, so check the address";
  return status === 304 ? "it sent nothing, as if the device had it already" : "it points elsewhere without saying where";
}

/** Unless the status is 2xx, closes the response and throws. `what` is what was asked for, such as "the picture". */
export function expectOk(response: Response, what: string): Response {
  const { status, host = "The server" } = response;
  if (status >= 200 && status < 300) return response;
  response.close();
  throw new NetError("server/status", `${host} answered ${status} when asked for ${what}: ${likelyCause(status)}.`, status);
}
