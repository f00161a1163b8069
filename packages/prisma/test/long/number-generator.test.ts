import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { createVin, fixed, layouts } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import { oldest } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { esmClient, generate, loadClient, NUMBERS } from "../clients.ts";

const MODELS = `
  // model Ghost { id BigInt }
  model User {
    ${oldest ? "" : "/* id BigInt */"}
    id     BigInt   @id @default(dbgenerated()) @db.BigInt // @db.BigInt
    bytes  BigInt   @default(0)
    motto  String   @default("} id BigInt //")
    /// The links that it has pinned. @vin.ref
    pinned BigInt[]
    links  Link[]
  }
  model Link {
    id     BigInt  @id @default(dbgenerated("vin_next(2)"))
    userId BigInt?\t@db.BigInt
    user   User?   @relation(fields: [userId], references: [id])
    tagId  BigInt
    tag    Tag     @relation(fields: [tagId], references: [id])
  }
  model Tag {
    /// @vin.ref
    id    BigInt @id @default(autoincrement())
    links Link[]
  }`;
const TYPES = `
  type Same<A, B> = [A, B] extends [B, A] ? true : false;
  true satisfies Same<User, { id: number; bytes: bigint; motto: string; pinned: number[] }>;
  true satisfies Same<Link, { id: number; userId: number | null; tagId: number }>;
  true satisfies Same<Prisma.LinkMaxAggregateOutputType["id"], number | null>;`;
const commonJs = 'provider = "prisma-client-js"';

describe.concurrent("vin-prisma-numbers", () => {
  test.for([
    ["prisma-client", esmClient, oldest ? "client/index.js" : "client/client.ts", [], MODELS],
    [
      "prisma-client-js, alone and with CRLF",
      commonJs,
      "client/index.js",
      ["--generator", "client"],
      MODELS.replaceAll("\n", "\r\n"),
    ],
  ])("types keys and references as numbers through %s", async ([, client, entry, flags, models], { expect }) => {
    const { app, stderr, code } = await generate({ client, numbers: true, flags, models: [models] });
    expect(code, stderr).toBe(0);
    app.write({ "types.ts": `import type { Link, Prisma, User } from "./prisma/generated/${entry}";${TYPES}` });
    expect(await app.typeErrors("types.ts")).toBe("");
    expect(readdirSync(join(app.folder, "prisma")).sort()).toEqual(["generated", "models", "schema.prisma"]);
  });

  test("leaves no schema that would narrow the keys", async () => {
    const { output } = await generate({ client: commonJs, numbers: true, models: [MODELS] });
    expect(readFileSync(join(output, "client/schema.prisma"), "utf8")).toMatch(/userId +BigInt/);
  });

  test("runs a generator that needs the client's, wherever its block stands", async () => {
    const script = `
      const { writeFileSync } = require("node:fs");
      require("@prisma/generator-helper").generatorHandler({
        onManifest: () => ({ defaultOutput: ".", requiresGenerators: ["prisma-client-js"] }),
        onGenerate: async ({ dmmf }) => writeFileSync("seen.json", JSON.stringify(dmmf.datamodel.models)),
      });`;
    const block = `generator other {\n${NUMBERS}\nruns = "node other.cjs"\n}`;
    const { app, stderr, code } = await generate({
      client: commonJs,
      numbers: true,
      models: [block, MODELS],
      files: { "other.cjs": script },
    });
    expect(code, stderr).toBe(0);
    const seen = createRequire(import.meta.url)(join(app.folder, "seen.json"));
    expect(seen.map(({ fields }) => fields[0].type)).toEqual(["Int", "Int", "Int"]);
  });

  test.for([
    ["a block with no runs", `generator more {\n${NUMBERS}\n}`, /more needs the provider that it had before/],
    [
      "a client in the same place",
      `generator old {\n${commonJs}\noutput = "../generated/client"\n}`,
      /old would write a client with bigints/,
    ],
    ["a misspelt mark", "model A {\nid Int @id\n/// @vin.ref(User)\nb BigInt\n}", /A.b cannot be marked.*no arguments/],
    ["a mark on an Int", "model A {\nid Int @id\n/// @vin.ref\nb Int\n}", /A.b cannot be marked.*Make it BigInt/],
  ])("refuses %s", async ([, text, message], { expect }) => {
    const { stderr, code } = await generate({ client: commonJs, numbers: true, models: [text, MODELS] });
    expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  });

  test("is asked for by withVin, if that is told of number keys and the client has bigints", async () => {
    const { PrismaClient, vinSchema } = await loadClient({ client: commonJs, models: [MODELS] });
    const vin = createVin({
      types: { User: 1, Link: 2 },
      layout: layouts.safeInteger,
      coordinator: fixed({ shard: 0 }),
    });
    const prisma = new PrismaClient({
      adapter: new PrismaPg(new pg.Pool({ connectionString: await emptyDatabase() })),
    });
    expect(() => withVin(prisma, vin, vinSchema, { mode: "number" })).toThrow(
      /User.id as a bigint.*vin-prisma-numbers/,
    );
  });
});
