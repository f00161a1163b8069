import { createVin, fixed, toJson } from "@vin-id/core";
import { type PublicIds, publicIds } from "@vin-id/formats/public-id";
import { publicRows } from "@vin-id/prisma";
import Sqids from "sqids";
import { interleave, printTable, time } from "./measure.ts";

const model = { keys: { id: null }, ids: ["id"], back: {}, required: [] };
const schema = {
  version: 1,
  models: {
    User: { ...model, fields: { id: "BigInt", name: "String", posts: "Post[]" }, idTypes: { id: "User" } },
    Post: {
      ...model,
      fields: { id: "BigInt", title: "String", authorId: "BigInt" },
      idTypes: { id: "Post", authorId: "User" },
    },
  },
} as const;

async function singleIds({ encode, decode }: PublicIds<"User">, keys: bigint[]): Promise<void> {
  const sqids = new Sqids();
  // sqids takes only safe integers, so it gets each key without its top 10 bits.
  const numbers = keys.map((key) => [Number(BigInt.asUintN(53, key))]);
  const [ours, theirs] = [keys.map(encode), numbers.map((each) => sqids.encode(each))];
  const ms = await interleave(15, {
    "sqids encode": () => time(() => numbers.map((each) => sqids.encode(each))),
    "sqids decode": () => time(() => theirs.map((text) => sqids.decode(text))),
    "VIN encode": () => time(() => keys.map(encode)),
    "VIN decode": () => time(() => ours.map((text) => decode("User", text))),
  });
  printTable(
    "One public ID",
    ["Call", "µs", "Speed against sqids encode"],
    Object.entries(ms).map(([name, total]) => [
      name,
      (total * 1000) / keys.length,
      (ms["sqids encode"] as number) / total,
    ]),
  );
}

export async function rows(): Promise<void> {
  const vin = createVin({ types: { User: 1, Post: 2 }, coordinator: fixed({ shard: 0 }) });
  const ids = publicIds(vin, { key: new Uint8Array(32) });
  await singleIds(ids, await vin.generateMany("User", 20_000));
  const { encode, decode } = publicRows(schema, ids);
  const table: (string | number)[][] = [];
  for (const count of [1000, 10_000, 100_000]) {
    const postIds = await vin.generateMany("Post", count * 0.9);
    const users = (await vin.generateMany("User", count / 10)).map((authorId) => ({
      id: authorId,
      name: "A name",
      posts: postIds.splice(-9).map((id) => ({ id, title: "A title", authorId })),
    }));
    const body = encode("User", users);
    const ms = await interleave(count > 10_000 ? 3 : 9, {
      toJson: () => time(() => toJson(users)),
      encode: () => time(() => encode("User", users)),
      decode: () => time(() => decode("User", body)),
    });
    table.push([count, ms.encode as number, ...Object.values(ms).map((total) => (total * 1000) / (count * 1.9))]);
  }
  printTable(
    "Rows for HTTP",
    ["Rows", "encode, ms", "toJson, µs an ID", "encode, µs an ID", "decode, µs an ID"],
    table,
  );
}
