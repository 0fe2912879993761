// Records as the first release wrote them, in format 1.
import assert from "node:assert/strict";
import { test } from "node:test";
import { contentsOf, seal, unseal } from "../../../wake/storage/envelope.js";
import { Notes } from "../../../wake/storage/notes.js";
import { device, half, site } from "../net/site.js";

/** A sign that has drawn its picture, with these fields laid over what it retained. */
async function signWith(context, fields) {
  const server = await site(context, ({ headers }, response) =>
    headers["if-none-match"] === '"1"' ? response.writeHead(304).end() : response.writeHead(200, { ETag: '"1"' }).end(half("left")),
  );
  const sign = await device({ type: "picture", url: server.url }, { panel: "gdey027t91" });
  await sign.wake();
  const { retained, flash } = sign.board.machine;
  retained.set(seal({ ...contentsOf(unseal(retained)), ...fields }, 1));
  new Notes(flash).set("hasDrawn", true);
  return Object.assign(sign, { server });
}

test("a screen's memory is read, and a marked picture is fetched whole", async (context) => {
  const memory = { etag: '"1"' };
  for (const [onGlass, etag] of [
    [{ page: 0, memory }, '"1"'],
    [{ page: 0, memory, isMarked: true }, undefined],
  ]) {
    const sign = await signWith(context, { onGlass });
    await sign.wake();
    assert.equal(sign.server.requests[1].headers["if-none-match"], etag);
  }
});

test("a failure's message and Charge me give way to the next reason, and a picture does not", async (context) => {
  for (const [fields, side] of [
    [{ onGlass: { page: 0, isMarked: true, isFailure: true } }, undefined],
    [{ onGlass: undefined, isBatteryLow: true }, undefined],
    [{ onGlass: undefined }, "left"],
  ]) {
    const sign = await signWith(context, fields);
    await sign.wake({ faults: ["wifi-down"] });
    assert.equal(sign.side(), side, JSON.stringify(fields));
  }
});
