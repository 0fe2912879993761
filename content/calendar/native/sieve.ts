// XS hands C only byte views, so a state goes as its whole buffer.

export function sieve(state: Int32Array, block: Uint8Array, input: Uint8Array, at: number): number {
  return native<number>("inkwake_ical_sieve")(state.buffer, block, input, at);
}

export function narrowUtf16(state: Int32Array, input: Uint8Array, output: Uint8Array): number {
  return native<number>("inkwake_ical_narrowUtf16")(state.buffer, input, output);
}
