// The XS side of tests/node/failure-codes.test.ts.
import { decodeUtf8 } from "../../../base/kernels/text.js";
import { boardOver } from "../../../sim/adapter/board.js";
import { openPipe } from "../../../sim/xs/pipe.js";
import { provoke } from "./provoke.js";

export default function main(): void {
  const channel = openPipe();
  void provoke(boardOver(channel), decodeUtf8(channel.port.ask("resource", "root.pem") ?? new Uint8Array(0)));
}
