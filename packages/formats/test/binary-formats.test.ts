import { VinError } from "@vin-id/core";
import { clusterId } from "@vin-id/formats/clusterid";
import { torid } from "@vin-id/formats/torid";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import clusterVectors from "./vectors/clusterid.json";
import toridVectors from "./vectors/torid.json";

fc.configureGlobal({ seed: 3, numRuns: 300 });
const bytes = (hex) => Buffer.from(hex, "hex");
const hex = (value) => Buffer.from(value).toString("hex");

describe("torid", () => {
  test("matches the gem", () => {
    for (const { uuid, bytesHex, timestampMicros, nodeId } of toridVectors.cases) {
      const parts = { micros: BigInt(timestampMicros), node: BigInt(nodeId) };
      expect([uuid, uuid.toUpperCase(), bytes(bytesHex)].map(torid.parse)).toEqual([parts, parts, parts]);
      expect([torid.toText(parts), hex(torid.toBytes(parts))]).toEqual([uuid, bytesHex]);
    }
    for (const { input, fnv1a64 } of toridVectors.nodeHashCases) expect(torid.nodeHash(input)).toBe(BigInt(fnv1a64));
  });

  test("microseconds increase through a burst and a clock that goes back", () => {
    const times = [100n, 100n, 50n, 200n];
    const next = torid.generator({ node: 7n, clock: () => times.shift() });
    expect([next(), next(), next(), next()].map(torid.parse)).toEqual(
      [100n, 101n, 102n, 200n].map((micros) => ({ micros, node: 7n })),
    );
  });

  test("each generator has its own node, and follows the real clock", () => {
    const before = Date.now();
    const [a, b] = [torid.parse(torid.generator()()), torid.parse(torid.generator()())];
    expect(a.node).not.toBe(b.node);
    expect(Number(a.micros / 1000n)).toBeGreaterThan(before - 1000);
  });

  test("round-trips any parts, and refuses any damaged text", () => {
    const word = fc.bigInt(0n, 2n ** 64n - 1n);
    fc.assert(
      fc.property(word, word, fc.nat(35), fc.stringMatching(/^[^0-9a-fA-F-]{0,2}$/), (micros, node, at, junk) => {
        const text = torid.toText({ micros, node });
        expect(torid.parse(text)).toEqual({ micros, node });
        expect(() => torid.parse(text.slice(0, at) + junk + text.slice(at + 1))).toThrow(VinError);
      }),
    );
    const { uuid } = toridVectors.cases[2];
    for (const bad of [
      `urn:uuid:${uuid}`,
      uuid.replaceAll("-", ""),
      "sixteen letters!",
      "0".repeat(1e7),
      new Uint8Array(15),
      null,
    ]) {
      expect(() => torid.parse(bad)).toThrow(/Give 16 bytes/);
    }
    expect(() => torid.toText({ micros: 2n ** 64n, node: 0n })).toThrow(/micros is/);
  });
});

describe("clusterid", () => {
  test("matches the gem, in values, refusals and order", () => {
    for (const { bytesHex, timestampMs, nonce, ...fields } of clusterVectors.cases) {
      expect(clusterId.parse(bytes(bytesHex))).toEqual({
        ...fields,
        timestamp: BigInt(timestampMs),
        nonce: BigInt(nonce),
      });
      const { generate } = clusterId.generator({
        clock: () => BigInt(timestampMs),
        random: () => bytes(bytesHex.slice(0, 10)),
      });
      expect(hex(generate(fields))).toBe(bytesHex);
    }
    for (const { bytesHex, error } of clusterVectors.invalid)
      expect(() => clusterId.parse(bytes(bytesHex))).toThrow(/Version/.test(error) ? /version/ : /16 bytes/);
    expect(clusterVectors.sortedAscending.toSorted().map(bytes).sort(clusterId.compare).map(hex)).toEqual(
      clusterVectors.sortedAscending,
    );
  });

  test("maps names both ways, and refuses what would spill or be lost", () => {
    const ids = clusterId.generator({ dataCentres: { eu: 0, us: 7 }, environments: { live: 3 } });
    const fields = { dataCentre: "eu", environment: "live", typeId: 65535 };
    expect(ids.parse(ids.generate(fields))).toMatchObject(fields);
    expect(() => ids.generate({ ...fields, dataCentre: "constructor" })).toThrow(/dataCentre is "constructor".*eu, us/);
    expect(() => ids.generate({ ...fields, typeId: 65537 })).toThrow(/typeId is 65537/);
    expect(() => ids.parse(clusterId.generator().generate({ dataCentre: 1, environment: 3, typeId: 0 }))).toThrow(
      /dataCentre is 1/,
    );
    expect(() => clusterId.generator({ environments: { a: 4 } })).toThrow(/0 to 3/);
    expect(() => clusterId.generator({ types: { a: 1, b: 1 } })).toThrow(/its own number/);
  });

  test("any bytes either round-trip or are refused", () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 15, maxLength: 17 }), fc.boolean(), (input, valid) => {
        if (valid) input[7] = (input[7] & 31) | 32;
        if (input.length !== 16 || input[7] >> 5 !== 1)
          return void expect(() => clusterId.parse(input)).toThrow(VinError);
        const id = clusterId.parse(input);
        expect(
          clusterId.generator({ clock: () => id.timestamp, random: () => input.slice(0, 5) }).generate(id),
        ).toEqual(input);
      }),
    );
  });
});
