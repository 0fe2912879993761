// XS hands C only byte views, so a state goes as its whole buffer.

export function copyJson(state: Int32Array, block: Uint8Array, input: Uint8Array, at: number): number {
  return native<number>("inkwake_json_copy")(state.buffer, block, input, at);
}
