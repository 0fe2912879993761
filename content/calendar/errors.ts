import { Failure } from "../../base/errors.js";

export const damaged = (message: string): Failure => new Failure("content/damaged", message);

export const unsupported = (message: string): Failure => new Failure("content/unsupported", message);
