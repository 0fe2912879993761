/** A failure that already has its sentence for the owner. One about trust holds the word "certificate", and no other does. */
export class TlsError extends Error {}

export function certificateError(host: string, problem: string): TlsError {
  return new TlsError(`The certificate of ${host} ${problem}.`);
}

export function protocolError(host: string, problem: string): TlsError {
  return new TlsError(`The secure connection to ${host} failed: ${problem}.`);
}
