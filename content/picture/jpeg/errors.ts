import { Failure } from "../../../base/errors.js";

export function broken(why: string): Failure {
  return new Failure("content/damaged", `The JPEG is broken: ${why}. Save it again.`);
}

export function cutShort(): Failure {
  return new Failure("content/damaged", "The JPEG is cut short: the file ends before the picture does. Check that the whole file is sent.");
}

export function unsupported(what: string): Failure {
  return new Failure("content/unsupported", `The JPEG ${what}, which is not supported. Save it as a baseline JPEG.`);
}
