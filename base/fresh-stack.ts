/** What follows an `await` of this runs without its callers beneath it. The chip's script stack holds only a few dozen calls. */
export function freshStack(): Promise<void> {
  return Promise.resolve();
}
