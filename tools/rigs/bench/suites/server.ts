import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { root } from "../../../common/paths.js";
import { formatTable } from "../../../common/table.js";
import type { BenchSuite } from "../run.js";
import type { Reading } from "./server/child.js";

interface Subject {
  port: number;
  read(): Promise<Reading>;
}

interface Rate {
  perSecond: number;
  perCpuSecond: number;
}

const fleet = 1000;
const atOnce = 50;
const rounds = 5;
const token = "0123456789abcdef0123456789abcdef";

async function start(children: ChildProcess[], ...parameters: string[]): Promise<Subject> {
  const child = fork(join(root, "tools/bin/run.js"), ["tools/rigs/bench/suites/server/child.ts", ...parameters]);
  children.push(child);
  const next = async (): Promise<Reading> => ((await once(child, "message")) as [Reading])[0];
  return { port: (await next()).port, read: () => (child.send("read"), next()) };
}

/** What a device's picture screen sends. */
function requestOf(device: number, etag: string, connection: "close" | "keep-alive"): string {
  const id = `02:00:00:00:${device.toString(16).padStart(4, "0").replace(/^../, "$&:")}`;
  return [
    "GET /screens/door HTTP/1.1",
    "Host: 127.0.0.1",
    "User-Agent: inkwake",
    "Accept: */*",
    "Accept-Encoding: identity",
    `Authorization: Bearer ${token}`,
    `If-None-Match: ${etag}`,
    `ID: ${id}`,
    "Battery-Voltage: 3.95",
    "RSSI: -58",
    `Connection: ${connection}`,
    "",
    "",
  ].join("\r\n");
}

/** Sends each request when the last has been answered, on one connection. */
function poll(port: number, requests: readonly string[]): Promise<void> {
  return new Promise((resolve, reject) => {
    let sent = 0;
    const socket = connect(port, "127.0.0.1", () => socket.write(requests[sent++]))
      .on("error", reject)
      .on("close", () => resolve());
    socket.on("data", (answer) => {
      if (answer.toString("latin1", 9, 12) !== "304") socket.destroy(new Error("An unchanged poll was not answered with 304."));
      else if (sent < requests.length) socket.write(requests[sent++]);
      else socket.end();
    });
  });
}

async function measure(subject: Subject, connections: readonly (readonly string[])[]): Promise<Rate> {
  const waiting = [...connections];
  const [before, startedAt] = [await subject.read(), performance.now()];
  await Promise.all(
    Array.from({ length: atOnce }, async () => {
      for (let requests; (requests = waiting.pop());) await poll(subject.port, requests);
    }),
  );
  const [ms, after, count] = [performance.now() - startedAt, await subject.read(), connections.length * connections[0].length];
  return { perSecond: (1000 * count) / ms, perCpuSecond: (1000 * count) / (after.cpuMs - before.cpuMs) };
}

/** The two take turns, and each keeps its best round. */
async function compare(subjects: readonly Subject[], connections: readonly (readonly string[])[]): Promise<Rate[]> {
  const rates = subjects.map((): Rate[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, subject] of subjects.entries()) rates[index].push(await measure(subject, connections));
  }
  return rates.map((all) => ({
    perSecond: Math.max(...all.map((one) => one.perSecond)),
    perCpuSecond: Math.max(...all.map((one) => one.perCpuSecond)),
  }));
}

/** The whole fleet asks for a screen that has never been rendered. Resolves to the frame's tag. */
async function stampede(ours: Subject, missed: string[]): Promise<string> {
  const startedAt = performance.now();
  const answers = await Promise.all(
    Array.from({ length: fleet }, async (_, device) => {
      const socket = connect(ours.port, "127.0.0.1");
      socket.write(requestOf(device, '"none"', "close"));
      return buffer(socket);
    }),
  );
  const ms = Math.round(performance.now() - startedAt);
  const bodyOf = (answer: Buffer): Buffer => answer.subarray(answer.indexOf("\r\n\r\n") + 4);
  const whole = answers.filter((answer) => answer.toString("latin1", 9, 12) === "200" && bodyOf(answer).equals(bodyOf(answers[0]))).length;
  const { renders } = await ours.read();
  console.log(
    formatTable([
      ["Devices at once", "Given the frame", "Renders", "Frame bytes", "ms"],
      [fleet, whole, renders, bodyOf(answers[0]).length, ms],
    ]),
  );
  if (renders !== 1 || whole !== fleet) {
    missed.push(`server: ${fleet} devices at once caused ${renders} renders, and ${whole} got the frame`);
  }
  return /^etag: (.*)\r$/im.exec(answers[0].toString("latin1"))?.[1] ?? "";
}

const suite: BenchSuite = async () => {
  const folder = mkdtempSync(join(tmpdir(), "inkwake-bench-"));
  const children: ChildProcess[] = [];
  const missed: string[] = [];
  try {
    copyFileSync(join(root, "examples/server/coffee.jpg"), join(folder, "door.jpg"));
    writeFileSync(
      join(folder, "config.json"),
      JSON.stringify({ screens: { door: { panel: "gdew075t7", source: "door.jpg", fit: "cover", token } } }),
    );
    const subjects = await Promise.all([start(children, join(folder, "config.json")), start(children)]);
    const etag = await stampede(subjects[0], missed);
    const loads = {
      "A connection each, as devices": Array.from({ length: 3 * fleet }, (_, at) => [requestOf(at % fleet, etag, "close")]),
      "Kept alive, as a proxy": Array.from({ length: atOnce }, (_, first) =>
        Array.from({ length: 400 }, (_, at) => requestOf((first + at * atOnce) % fleet, etag, "keep-alive")),
      ),
    };
    const rows: (string | number)[][] = [["Unchanged polls", "A second", "Bare Node", "Ratio", "A CPU second", "Bare Node", "Ratio"]];
    for (const [name, connections] of Object.entries(loads)) {
      const [ours, bare] = await compare(subjects, connections);
      const cells = (key: keyof Rate): (string | number)[] => [
        Math.round(ours[key]),
        Math.round(bare[key]),
        `${(ours[key] / bare[key]).toFixed(2)}x`,
      ];
      rows.push([name, ...cells("perSecond"), ...cells("perCpuSecond")]);
      // By the wall clock the load's own process may be the limit, which would flatter the slower server.
      if (ours.perCpuSecond < bare.perCpuSecond / 2) missed.push(`server: "${name}" ran at under half a bare server's rate`);
    }
    console.log(`\n${formatTable(rows)}`);
    return missed;
  } finally {
    await Promise.all(children.map((child) => (child.kill(), once(child, "close"))));
    rmSync(folder, { recursive: true, force: true });
  }
};

export default suite;
