// An XS app that runs one TLS exchange over its standard streams: it sends a request, and reports what came back on descriptor 3.
import { crc32 } from "../../../base/kernels/crc32.js";
import { encodeUtf8 } from "../../../base/kernels/text.js";
import { secure } from "../../../drivers/tls/secure.js";
import { argument, cpuMs, exit, heapBytes, read, write } from "../../../sim/xs/native/process.js";

export default async function () {
  const { host, options, request } = JSON.parse(argument(0));
  const before = heapBytes();
  const report = { length: 0, crc: 0, peakBytes: 0, isClosed: false };
  const connection = {
    remoteAddress: "127.0.0.1",
    // Each piece comes with its length, since a read of standard input waits until it is full.
    async read() {
      report.peakBytes = Math.max(report.peakBytes, heapBytes() - before);
      const length = new Uint8Array(2);
      if (read(0, length) < 2) return undefined;
      const bytes = new Uint8Array(length[0] * 256 + length[1]);
      read(0, bytes);
      return bytes;
    },
    write: async (bytes) => write(1, bytes),
    close: () => (report.isClosed = true),
  };
  try {
    const start = cpuMs();
    const secured = await secure(connection, host, options);
    report.handshakeMs = cpuMs() - start;
    await secured.write(encodeUtf8(request));
    for (let bytes; (bytes = await secured.read());) {
      Object.assign(report, { length: report.length + bytes.length, crc: crc32(bytes, report.crc) });
    }
  } catch (error) {
    report.error = error.message;
  }
  write(3, encodeUtf8(JSON.stringify(report)));
  exit(0);
}
