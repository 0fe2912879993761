export function broken(why: string): Error {
  return new Error(`The JPEG is broken: ${why}. Save it again.`);
}

export function cutShort(): Error {
  return new Error("The JPEG is cut short: the file ends before the picture does. Check that the whole file is sent.");
}

export function unsupported(what: string): Error {
  return new Error(`The JPEG ${what}, which is not supported. Save it as a baseline JPEG.`);
}
