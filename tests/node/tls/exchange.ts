import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { createServer } from "node:tls";
import { root } from "../../../tools/paths.js";
import { buildXsApp } from "../../../tools/sdk/build.js";

const manifest = {
  include: [join(root, "sim/xs/manifest.json"), join(root, "drivers/tls/manifest.json")],
  modules: { "inkwake/tests/node/tls/probe": join(root, "tests/node/tls/probe.ts") },
  config: { format: "Gray256" },
  // A small heap, as on the chip, so that the collector runs in the middle of the arithmetic.
  creation: {
    main: "inkwake/tests/node/tls/probe",
    chunk: { initial: 16384, incremental: 1024 }, heap: { initial: 512, incremental: 64 }, stack: 384,
  },
};

/**
 * Runs the firmware's TLS on XS against a loopback server that presents `chain` and answers `reply`.
 * `alter` may change each record that the server sends, and `piece` is the most that one read gives.
 */
export async function exchange(chain, { host = "sign.example.test", now = Date.UTC(2027, 0, 4), extraRoot, ...more } = {}) {
  const { reply = "hello", request = "GET", alter = (record) => record, piece = 1460, ...serverOptions } = more;
  const { host: engine, library } = await buildXsApp("tls", manifest);
  const seen = { request: "" };
  const server = createServer({ key: chain[0].key, cert: chain.map(({ pem }) => pem).join(""), ...serverOptions }, (socket) => {
    Object.assign(seen, { name: socket.servername, cipher: socket.getCipher().name });
    socket.on("error", () => {}).on("data", (bytes) => (seen.request += bytes) === request && socket.end(reply));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const probe = spawn(engine, [library, JSON.stringify({ host, options: { now, extraRoot }, request })], {
    stdio: ["pipe", "pipe", "ignore", "pipe"], timeout: 60_000,
  });
  const socket = connect(server.address().port, "127.0.0.1").on("error", () => {}).on("close", () => probe.stdin.end());
  probe.stdin.on("error", () => {});
  probe.stdout.pipe(socket);
  let pending = Buffer.alloc(0);
  socket.on("data", (bytes) => {
    pending = Buffer.concat([pending, bytes]);
    for (let size; pending.length >= 5 && pending.length >= (size = 5 + pending.readUInt16BE(3)); pending = pending.subarray(size)) {
      const record = alter(pending.subarray(0, size));
      for (let at = 0; at < record.length; at += piece) {
        const part = record.subarray(at, at + piece);
        probe.stdin.write(Buffer.from([part.length >> 8, part.length & 255, ...part]));
      }
    }
  });
  try {
    return { ...JSON.parse(await text(probe.stdio[3])), seen };
  } finally {
    socket.destroy();
    server.close();
  }
}
