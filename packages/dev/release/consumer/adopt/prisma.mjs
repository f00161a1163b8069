import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PrismaPg } from "@prisma/adapter-pg";
import { withVin } from "@vin-id/prisma";
import { Migrate } from "../migrate/migrate.mjs";
import { pool, vin } from "./ids.mjs";

export const tables = ["User=User", "Post=Post"];

const migrate = new Migrate(process.env.DATABASE_URL);

export const createTables = async () => migrate.apply(await migrate.draft(schemaAt("serial")));
/** A step's SQL takes the place of the SQL that Prisma would write. */
export const apply = (sql) => migrate.apply(sql);
export const drift = async (stage = "vin") => [await migrate.draft(schemaAt(stage))].filter(Boolean);

function schemaAt(stage) {
  const type = stage === "serial" ? "Int" : "BigInt";
  const id = (number) =>
    `id ${type} @id @default(${stage === "vin" ? `dbgenerated("vin_next(${number})")` : "autoincrement()"})`;
  const blocks = {
    "datasource db": ['provider = "postgresql"'],
    "generator client": ['provider = "prisma-client-js"', `output = "./${stage}/client"`],
    "generator vin": ['provider = "vin-prisma"', `output = "./${stage}/vin"`],
    "model User": [id(1), "posts Post[]"],
    "model Post": [id(2), `authorId ${type}`, "author User @relation(fields: [authorId], references: [id])"],
  };
  return Object.entries(blocks)
    .map(([head, lines]) => `${head} {\n${lines.join("\n")}\n}\n`)
    .join("");
}

export async function application(stage) {
  if (stage === "wide") assert.deepEqual(await drift(stage), []);
  writeFileSync("adopt/schema.prisma", schemaAt(stage));
  execFileSync("npm", ["exec", "--", "prisma", "generate", "--schema", "adopt/schema.prisma"]);
  const require = createRequire(import.meta.url);
  const prisma = new (require(`./${stage}/client`).PrismaClient)({ adapter: new PrismaPg(pool) });
  if (stage === "vin") withVin(prisma, vin, require("./vin/vin/index.cjs").vinSchema);
  return {
    add: () => prisma.post.create({ data: { author: { create: {} } } }).then(({ id, authorId }) => [authorId, id]),
    links: async () =>
      (await prisma.post.findMany({ include: { author: true } })).map(({ id, author }) => [author.id, id]),
  };
}
