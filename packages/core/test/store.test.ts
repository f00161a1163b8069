import { createVin } from "@vin-id/core";
import { VirtualTime } from "@vin-id/testing";
import { expect, onTestFinished, test, vi } from "vitest";

const now = Date.now();
const grant = { start: 2048, width: 64, from: now, to: now + 5000 };
const run = { start: 2048, width: 64, tick: now, offset: 0, count: 1 };

/** A coordinator with no more than the first release asked of one. */
function answering(reply, options) {
  const answer = async () => ({ now, crowd: 1, ...reply });
  const store = { grant: answer, ordered: answer, release: answer, close: answer };
  const vin = createVin({ types: { User: 1 }, coordinator: { open: () => store }, ...options });
  onTestFinished(vin.close);
  return vin;
}

test("a sound reply is used", async () => {
  const vin = answering({ grant, run });
  const ids = [await vin.generateOrdered("User"), await vin.generate("User")];
  expect(ids.map((id) => vin.parse(id).shard)).toEqual([1, 1]);
});

test.each([
  { start: 2049 },
  { start: 7 * 2048 },
  { start: "2048" },
  { width: 48, start: 96 },
  { width: 4096, start: 0 },
  { to: Number.NaN },
  { from: undefined },
])("a grant with %o is refused", (change) =>
  expect(answering({ grant: { ...grant, ...change } }).ready()).rejects.toMatchObject({
    code: "VIN_UNSUPPORTED",
    message: expect.stringContaining("breaks the protocol"),
  }),
);

test.each([{ start: -64 }, { tick: Number.NaN }, { offset: -1 }, { count: 2 }])(
  "an ordered run with %o is refused",
  (change) =>
    expect(answering({ run: { ...run, ...change } }).generateOrdered("User")).rejects.toMatchObject({
      code: "VIN_UNSUPPORTED",
    }),
);

test("strictTypes and acceptTypes() are refused by a store that records no registry", async () => {
  const refusal = { code: "VIN_UNSUPPORTED", message: expect.stringContaining("cannot record the registry") };
  await expect(answering({ grant }, { strictTypes: true }).ready()).rejects.toMatchObject(refusal);
  await expect(answering({ grant }).acceptTypes()).rejects.toMatchObject(refusal);
});

test("with no onEvent a conflict goes to the console, once, even if it cannot be recorded", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const vin = answering({ grant, run, types: { stamp: "a", text: '[["Post",1],null,["junk"]]' } });
  await Promise.all([vin.generateOrdered("User"), vin.ready()]);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/^VIN: Data type 1 has been given to "Post" and to "User"/)],
  ]);
});

test("a short timeoutMs does not cut short the wait for a window after a loss of state", async () => {
  const time = new VirtualTime(() => {});
  const floor = time.now() + 5251;
  const answer = async () => {
    const now = time.now();
    const count = Number(now + 5000 >= floor);
    return { now, crowd: 1, grant: { ...grant, from: floor, to: now + 5000 }, run: { ...run, tick: floor, count } };
  };
  const store = { grant: answer, ordered: answer, release: answer, close: answer };
  const vin = time.createVin({ types: { User: 1 }, coordinator: { open: () => store }, timeoutMs: 100 });
  const ids = await Promise.all([vin.generateOrdered("User"), vin.generate("User")]).finally(vin.close);
  expect(Math.min(...ids.map((id) => vin.parse(id).timestamp))).toBe(floor);
});
