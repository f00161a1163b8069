import { createVin, fixed } from "@vin-id/core";
import { publicIds } from "@vin-id/formats/public-id";
import { localPostgres } from "@vin-id/testing";
import { afterAll, expect, test } from "vitest";
import { cleanId } from "../src/id-list/clean.ts";
import { readEntries } from "../src/id-list/entries.ts";
import { jsonLines, vin } from "./vin.ts";

const [A, B] = ["1050233167379761153", "63801071700541441"];

/** The text of each entry, or the line of a note. */
async function read(input) {
  const bytes = Buffer.from(input);
  const chunks = Array.from({ length: Math.ceil(bytes.length / 65_536) }, (_, at) =>
    bytes.subarray(at * 65_536, (at + 1) * 65_536),
  );
  const found = [];
  for await (const batch of readEntries(chunks))
    found.push(...batch.map(({ text, line }) => (text ? cleanId(text) : `line ${line}`)));
  return found;
}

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
  ["a CSV whose first ID is empty", `name,id\nAnn,\nBo,${A}\nCy,${B}\n`],
  [
    "a CSV with long cells, and quotes around line breaks",
    `sep=,\nnote,id\n"${"x".repeat(2e6)}",${A}\n"a ""b"",\n${A}1,${A}\n",${B}`,
  ],
  ["two CSVs joined", `user_id,n\n${A},1\nuser_id,n\n${B},2\n`],
  ["a CSV with no heading", `${A},Ann,5\n${B},Bo,6\n`],
  [
    "JSON",
    JSON.stringify(
      {
        rows: [
          { id: A, tags: ["x", 7] },
          { id: null, parent: { key: B } },
        ],
      },
      null,
      2,
    ),
  ],
  ["JSON on one long line", `[{"pad":"${"x, ".repeat(1e6)}","id":${A}},{"time":1700000000000000000,"id":${B}}]`],
  [
    "a log",
    `2026-01-01T10:00:00.123456Z started, pid 77\n[info] GET /users/${A}?x=1 took 0.1234567890123456 s\nready\tnow\nsaved user_id=${B}.\n`,
  ],
  ["colours, escapes and file names", `\x1b[33m${A}n\x1b[39m\nGET /?next=%2Fuser-${B}.json\n`],
  ["two results of mysql", `id\tn\n${A}\tx\nlikes\tauthor\n5\t${B}\n`],
  ["several on a line", `[${A}, ${B}]`],
])("reads %s", async ([, input], { expect }) => expect(await read(input)).toEqual([A, B]));

test.concurrent.for(["\t", ";", "|", '"', "\x1b[1;33m:"])(
  "loses no ID from a line of over 1 MiB that %j divides",
  async (separator, { expect }) => {
    const ids = Array.from({ length: 60_000 }, (_, at) => String(BigInt(A) + BigInt(at) * 2n ** 23n));
    expect((await read(ids.join(separator))).join()).toBe(ids.join());
  },
);

const postgres = await localPostgres();
afterAll(postgres.stop);
const rows = `SELECT 'a | b' AS name, ${A} AS id, 5 AS n UNION ALL SELECT '"Bo\nnext', ${B}, 6 UNION ALL SELECT 'Cy', NULL, 7`;
const queries = [rows, `SELECT ${A} AS id UNION ALL SELECT ${B}`];

test.concurrent.for([
  "-P border=1",
  "-P border=0",
  "-P border=2",
  "-P border=2 -P linestyle=unicode",
  "-t",
  "-A",
  "-At",
  "-x",
  "-Ax",
  "-x -P border=2",
  "--csv",
  "-H",
  "-P format=wrapped -P columns=50",
])("reads what psql %s prints", async (flags, { expect }) => {
  for (const query of queries)
    expect(await read(await postgres.tool("psql", "-X", ...flags.split(" "), "-c", query, postgres.url))).toEqual([
      A,
      B,
    ]);
});

test.concurrent.for([
  `+-------+---------------------+\n| name  | id                  |\n+-------+---------------------+\n| a | b | ${A} |\n| Bo    |   ${B} |\n| Cy    |                NULL |\n+-------+---------------------+\n3 rows in set (0.001 sec)\n`,
  `name\tid\n"a\t${A}\nb"\t${B}\nCy\tNULL\n`,
  `*************************** 1. row ***************************\nname: Ann\n  id: ${A}\n*************************** 2. row ***************************\nname: Bo\n  id: ${B}\n`,
  `<?xml version="1.0"?>\n<resultset>\n  <row>\n\t<field name="id">${A}</field>\n  </row>\n<row><field name="id">${B}</field></row>\n</resultset>\n`,
])("reads mysql's form %#", async (input, { expect }) => expect(await read(input)).toEqual([A, B]));

test.concurrent("reads its own output, and names a UUID for what it is", async ({ expect }) => {
  const given = `${A} 5 00060a24-181e-4001-0000-000000000007 943c8ded3e0100200068e5cf8b010000 017f22e2-79b0-7cc3-98c4-dc0c0c07398f`;
  const first = await vin(`inspect --json ${given}`);
  expect(await vin("inspect --json", { input: first.stdout })).toEqual(first);
  expect(jsonLines(first).at(-1)).toMatchObject({ format: "UUID v7", date: "2022-02-22T19:22:22.000Z" });
});

test.concurrent("decodes public IDs if the config has the key, through its tsconfig's aliases, and else reports them", async ({
  expect,
}) => {
  const [key, types] = ["00".repeat(32), { User: 1, Post: 2 }];
  const id = "8388608001052677";
  const text = publicIds(createVin({ types, coordinator: fixed({ shard: 0 }) }), { key }).encode(id);
  const input = `${text}\n${text.toLowerCase().replace(/(?<=_.{8})/, "-")}\n${A}\n`;
  const files = {
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } } // A comment',
    "ids.ts": `export const options = ${JSON.stringify({ types, publicIds: { key } })};`,
    "vin.config.ts": 'export { options as default } from "@/ids";',
  };
  expect(jsonLines(await vin("inspect --json", { input, files }))).toMatchObject([
    { id, type: "Post", publicId: text },
    { id },
    { id: A },
  ]);
  expect(await vin("inspect", { input })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/line 1: .* looks like a public ID.*\n.*line 2/),
  });
});

test("says so when it passes over a line that may hold an ID", async () => {
  expect(await read(`# ${A}\n${B}\norder 1234567 failed\nowner user_id=42\n`)).toEqual([
    "line 1",
    B,
    "line 3",
    "line 4",
  ]);
  expect(await read(`id,parent\n,${A}\n${B},\n`)).toEqual(["line 2", B]);
  expect(await read("commit ab1234567890123456cdef0123456789abcdef01\n")).toEqual(["line 1"]);
  expect(await read(`tenant_id,pk\n7,${A}\n`)).toEqual(["7", "line 2"]);
  await expect(read(`id,note\n${A},ok\n${B},"open\n${A},more\n`)).rejects.toThrow("line 3: a quote is never closed");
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
    input: `1.05E+18\n${A}\n1,05E+18\noops\n1,050,233,167,379,761,153\n1050233167379760000\n`,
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

test.concurrent("warns once where all IDs have been through JS numbers, and not where one only looks so", async ({
  expect,
}) => {
  const rounded = [A, "1050233167379769345"].map((id) => String(Number(id)));
  expect((await vin(`inspect ${rounded.join(" ")}`)).stderr).toMatch(
    /^vin: 1050233167379761200 reads like a rounded JS number.*\n$/,
  );
  expect(await vin(`inspect ${rounded[0]} ${A}`)).toMatchObject({ code: 0, stderr: "" });
});

test.concurrent("warns of an ID that a spreadsheet has cut to 15 digits", async ({ expect }) => {
  expect((await vin("inspect 1050233167379760000")).stderr).toMatch(/^vin: \d+ is all zeros after 15 digits.*\n$/);
});
