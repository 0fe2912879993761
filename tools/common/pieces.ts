const pieceBytes = 16_384;

/** Hands a file to a reader in pieces, as the network would. Node copies a kernel's input for each call, so a whole file is slow. */
export function pushInPieces(reader: { push(bytes: Uint8Array): void }, file: Uint8Array): void {
  for (let at = 0; at < file.length; at += pieceBytes) reader.push(file.subarray(at, at + pieceBytes));
}
