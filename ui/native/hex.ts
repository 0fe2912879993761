/** XS has this built in; Node 20 has not. */
export function bytesFromHex(hex: string): Uint8Array {
  return (Uint8Array as unknown as { fromHex(hex: string): Uint8Array }).fromHex(hex);
}
