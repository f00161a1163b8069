import { expect, test } from "vitest";
import { readEntries } from "../src/id-list/entries.ts";
import { jsonLines, vin } from "./vin.ts";

const [A, B] = ["1050233167379761153", "63801071700541441"];

test.concurrent("shows each field's meaning and bits, with the registry's names", async ({ expect }) => {
  const files = { "vin.config.ts": "export default { types: { Post: 2 as number } };" };
  expect((await vin("inspect 8388608001052677", { files })).stdout).toBe(
    `8388608001052677
  time      2023-01-12T13:46:40.000Z  40 bits  0000000000111011100110101100101000000000
  shard     1                         3 bits   001
  type      Post (2)                  9 bits   000000010
  sequence  5                         11 bits  00000000101
`,
  );
});

test.concurrent("reads presets, other epochs, the VIN_* variables, torids and clusterids", async ({ expect }) => {
  expect(jsonLines(await vin("inspect --json -l discord 175928847299117063"))).toMatchObject([
    { date: "2016-04-30T11:18:25.796Z", shardParts: { worker: 1, process: 0 } },
  ]);
  for (const run of [
    vin(`inspect --json --epoch 1688258040000 ${B}`),
    vin(`inspect --json ${B}`, { env: { VIN_CUSTOM_EPOCH: "1_688_258_040_000" } }),
  ]) {
    expect(jsonLines(await run)).toMatchObject([{ id: B, timestamp: 1695863720430 }]);
  }
  expect(
    jsonLines(await vin("inspect --json 00060a24-181e-4001-0000-000000000007 943c8ded3e0100200068e5cf8b010000")),
  ).toMatchObject([
    { format: "torid", date: "2023-11-14T22:13:20.000001Z", node: "7" },
    { format: "clusterid", timestamp: "1700000000000", typeId: 1 },
  ]);
});

test.concurrent.for([
  ["a BOM, CRLF and blank lines", `\ufeff${A}\r\n\r\n${B}\r\n`],
  ["UTF-16 with a header", Buffer.from(`\ufeffid\r\n${A}\r\n${B}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(`${A}\n${B}\n`, "utf16le").swap16()],
  ["quotes and a title", `Export of 2025-01-31\r"user_id"\r"${A}",\r="${B}"\r`],
  ["a console's array", `[\n  ${A}n,\n  '${B}'\n]\n`],
  ["a CSV's id column", `name;"ID";n\n"Lee; Ann";${A};1\nBo;"${B}";2\n`],
  ["a Markdown fence", `\`\`\`\n${A}\n${B}\n\`\`\`\n`],
  ["psql's table", `   id\n------\n ${A}\n ${B}\n(2 rows)\n\n`],
])("reads a list with %s", async ([, input], { expect }) => {
  const result = await vin("inspect --json", { input });
  expect([result.code, result.stderr, jsonLines(result).map(({ id }) => id)]).toEqual([0, "", [A, B]]);
});

test("reads the same entries when the input arrives a byte at a time", async () => {
  const entries = [];
  for await (const batch of readEntries(
    [...Buffer.from("\ufeffid\r\n1\r\n2", "utf16le")].map((byte) => Buffer.of(byte)),
  ))
    entries.push(...batch);
  expect(entries).toEqual([
    { text: "1", line: 2 },
    { text: "2", line: 3 },
  ]);
});

test.concurrent("names each bad line, carries on, and fails at the end", async ({ expect }) => {
  const result = await vin("inspect --json", {
    input: `1.05E+18\n${A}\n1,05E+18\noops\n${A},Ann\n1050233167379760000\n`,
  });
  expect([result.code, jsonLines(result).length]).toEqual([1, 2]);
  expect(result.stderr.trim().split("\n")).toEqual(
    [
      /line 1: .*digits are lost/,
      /line 3: .*digits are lost/,
      /line 4: "oops" is not an ID/,
      /line 5: .*several values/,
      /line 6: .*zeros/,
    ].map((line) => expect.stringMatching(line)),
  );
});

test.concurrent.for([
  ["id\n", /holds no IDs/],
  [`x${A}\n`, /line 1: .* is not an ID/],
  ["1".repeat(1e6), /over 1000 characters/],
])("refuses input %#", async ([input, message], { expect }) => {
  expect(await vin("inspect", { input })).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
});
