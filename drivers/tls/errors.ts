/** A failure that already has its sentence for the owner. One about trust holds the word "certificate", and no other does. */
export class TlsError extends Error {}

export const nothingInCommon = "the server must allow TLS 1.2 with ECDHE on P-256 or P-384 and AES-128-GCM, and ask for no client key";
export const notTls = "the server does not speak TLS on this port. Check the port, or try http";

export function certificateError(host: string, problem: string): TlsError {
  return new TlsError(`The certificate of ${host} ${problem}.`);
}

export function protocolError(host: string, problem: string): TlsError {
  return new TlsError(`The secure connection to ${host} failed: ${problem}.`);
}
