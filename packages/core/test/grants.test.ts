// How a generator treats what a store says, with replies that the test writes.
import { setImmediate } from "node:timers/promises";
import { VinError } from "@vin-id/core";
import { until, VirtualTime } from "@vin-id/testing";
import { expect, onTestFinished, test } from "vitest";

const WIDE = { start: 0, width: 2048 };
const NARROW = { start: 4096, width: 64 };

/** `answer` is given each request for a grant, whether it is for the first lane, and the time. */
function scripted(answer = () => ({}), options = {}) {
  const time = new VirtualTime(() => {});
  const sent = [];
  const store = {
    async grant(request) {
      const now = time.now();
      const first = request.id === (sent[0] ?? request).id;
      sent.push({ op: "grant", ...request });
      const { grant = {}, ...reply } = await answer({ first, now, request });
      return {
        now,
        crowd: 1,
        ...reply,
        grant: grant && { ...(first ? WIDE : NARROW), from: 0, to: now + 5000, ...grant },
      };
    },
    async ordered({ count }) {
      sent.push({ op: "ordered" });
      return { now: time.now(), run: { ...NARROW, tick: time.now(), offset: 0, count }, ...(await answer({})) };
    },
    release: async (request) => void sent.push({ op: "release", ...request }),
    inspect: async () => ({ now: time.now(), grants: [], warnings: [] }),
    timedOut: () => new Error("no reply"),
    close: async () => {},
  };
  const vin = time.createVin({ types: { User: 1 }, coordinator: { open: () => store }, ...options });
  onTestFinished(vin.close);
  return { time, vin, sent, releases: () => sent.filter(({ op }) => op === "release") };
}

test.each(["VIN_LAYOUT_MISMATCH", "VIN_SHARD_TAKEN"])("after %s the reserve is no longer used", async (code) => {
  let taken = false;
  const { time, vin } = scripted(() => (taken ? Promise.reject(new VinError(code, "Another writer.")) : {}));
  await vin.ready();
  vin.next("User");
  taken = true;
  await time.sleep(1001);
  expect(() => vin.next("User")).toThrow(expect.objectContaining({ code }));
});

test("a release waits for the renewal under way, which would otherwise look like a loss of state", async () => {
  const gate = { open() {} };
  let slow = false;
  const { time, vin, sent } = scripted(() => (slow ? new Promise((resolve) => (gate.open = () => resolve({}))) : {}));
  await vin.ready();
  slow = true;
  void time.sleep(1000);
  await until(() => sent.length === 2);
  const closing = vin.close();
  await setImmediate();
  expect(sent.map(({ op }) => op)).toEqual(["grant", "grant"]);
  gate.open();
  await closing;
  expect([sent.map(({ op }) => op), vin.status()]).toMatchObject([
    ["grant", "grant", "release"],
    { state: "closed", reserve: 0 },
  ]);
});

test("once a lane is halved, no ID comes from the half that was handed back, even in the same millisecond", async () => {
  let squeezed = false;
  const { time, vin, releases } = scripted(({ now }) => ({ squeezed, grant: { from: now + 3000 } }));
  await vin.ready();
  // This opens a millisecond that is still ahead after the next renewal.
  while (vin.parse(vin.next("User")).timestamp < time.now() + 4000);
  squeezed = true;
  await time.until(() => releases().length);
  const sequences = Array.from({ length: 3000 }, () => vin.parse(vin.next("User")).sequence);
  expect([releases()[0].keep, Math.max(...sequences)]).toEqual([1024, 1023]);
});

test.each([
  ["none is free", () => ({ grant: null }), 0],
  ["a newcomer needs it", () => ({ squeezed: true }), 1],
  ["its window is too short yet", ({ now }) => ({ grant: { from: now, to: now + 100 } }), 0],
])("a generator keeps its lane when it asks for a better one and %s", async (_, offer, handedBack) => {
  const { time, vin, sent, releases } = scripted((call) => ({ crowd: 40, ...(call.first ? {} : offer(call)) }));
  await vin.ready();
  await time.sleep(1001);
  const other = sent.find(({ id }) => id !== sent[0].id).id;
  expect([vin.status().lane.width, vin.status().renewalFailures]).toEqual([2048, 0]);
  expect(releases()).toMatchObject(Array(handedBack).fill({ id: other, keep: 0 }));
});

test("after a move, the old lane's ID is never renewed, as its release may still be on the way", async () => {
  const { time, vin, sent, releases } = scripted(() => ({ crowd: 40 }));
  await vin.ready();
  await time.until(() => releases().length);
  const [old, before] = [sent[0].id, sent.length];
  await time.sleep(3000);
  const later = sent.slice(before).map(({ id }) => id);
  expect([vin.status().lane.width, later.length > 1]).toEqual([NARROW.width, true]);
  expect(later).not.toContain(old);
});

test("a store whose window is far ahead is named, and not waited for in silence", async () => {
  const { vin } = scripted(({ now }) => ({ grant: { from: now + 60_000 } }));
  await expect(vin.ready()).rejects.toMatchObject({
    code: "VIN_CLOCK",
    message: expect.stringContaining("Do not delete"),
  });
});

test("an ordered reply with no time is refused", async () => {
  const { vin } = scripted(() => ({ now: Number.NaN }));
  await expect(vin.generateOrdered("User")).rejects.toMatchObject({ code: "VIN_UNSUPPORTED" });
});

test("close() ends the calls that wait, and nothing more is asked of the store", async () => {
  const { time, vin, sent } = scripted(() => Promise.reject(new Error("refused")));
  const waiting = Promise.allSettled([vin.ready(), vin.generate("User"), vin.generateOrdered("User")]);
  await time.sleep(120);
  await vin.close();
  const [closedAt, count] = [time.now(), sent.length];
  const calls = [...(await waiting), ...(await Promise.allSettled([vin.inspect(), vin.acceptTypes(), vin.ready()]))];
  expect([calls.map(({ reason }) => reason.code), time.now()]).toEqual([Array(6).fill("VIN_CLOSED"), closedAt]);
  await time.sleep(5000);
  expect(sent).toHaveLength(count);
});

test("generateMany keeps to the clock's pace, so its IDs are never more than 50 ms ahead", async () => {
  const { time, vin } = scripted(() => ({ grant: NARROW }));
  const ids = await vin.generateMany("User", 64 * 500);
  expect(vin.parse(ids.at(-1)).timestamp - time.now()).toBeLessThanOrEqual(50);
});
