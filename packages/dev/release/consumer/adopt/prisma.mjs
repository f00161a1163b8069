import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PrismaPg } from "@prisma/adapter-pg";
import { withVin } from "@vin-id/prisma";
import { npmExec } from "./commands.mjs";
import { form, pool, wrappingOf } from "./ids.mjs";

let history;
/** It is loaded late, since it changes how the driver reads the catalog, and a server has no need of it. */
async function migrations() {
  history ??= new (await import("../migrate/migrate.mjs")).Migrate(process.env.DATABASE_URL);
  return history;
}

/** A step's SQL takes the place of the SQL that Prisma would write. */
export const apply = async (sql) => (await migrations()).apply(sql);
export const createTables = async () => apply(await (await migrations()).draft(schemaOf("serial")));
export const drift = async (build = "vin") => [await (await migrations()).draft(schemaOf(build))].filter(Boolean);

/** The first two builds have one schema. */
const clientOf = (build) => (build === "prepared" ? "serial" : build);

function schemaOf(build) {
  const type = build === "serial" ? "Int" : "BigInt";
  const id = (number) =>
    `id ${type} @id @default(${build === "vin" ? `dbgenerated("vin_next(${number})")` : "autoincrement()"})`;
  const provider = build === "vin" && form === "number" ? 'provider = "vin-prisma-numbers"\nruns' : "provider";
  const blocks = {
    "datasource db": ['provider = "postgresql"'],
    "generator client": [`${provider} = "prisma-client-js"`, `output = "./${build}/client"`],
    "generator vin": ['provider = "vin-prisma"', `output = "./${build}/vin"`],
    "model User": [id(1), "name String", "posts Post[]", '@@map("users")'],
    "model Post": [
      id(2),
      "title String",
      `authorId ${type}`,
      "author User @relation(fields: [authorId], references: [id])",
      '@@map("posts")',
    ],
  };
  return Object.entries(blocks)
    .map(([head, lines]) => `${head} {\n${lines.join("\n")}\n}\n`)
    .join("");
}

const compiled = new Set();

export async function compile(build) {
  const client = clientOf(build);
  if (compiled.has(client)) return;
  compiled.add(client);
  if (client === "wide") assert.deepEqual(await drift(client), []);
  writeFileSync("adopt/schema.prisma", schemaOf(client));
  await npmExec("prisma", "generate", "--schema", "adopt/schema.prisma");
}

export function open(build) {
  const generated = (file) => createRequire(import.meta.url)(`./${clientOf(build)}/${file}`);
  const prisma = new (generated("client").PrismaClient)({ adapter: new PrismaPg(pool) });
  const { generator, options } = wrappingOf(build);
  if (build !== "serial") withVin(prisma, generator, generated("vin/index.cjs").vinSchema, options);
  return {
    addUser: async (name) => (await prisma.user.create({ data: { name } })).id,
    addPost: async (authorId, title) => (await prisma.post.create({ data: { authorId, title } })).id,
    rename: (id, name) => prisma.user.update({ where: { id }, data: { name } }),
    postWithAuthor: (id) => prisma.post.findUnique({ where: { id }, include: { author: true } }),
    newestBy: async (userId) =>
      (await prisma.$queryRaw`SELECT max(id) AS id FROM posts WHERE "authorId" = ${userId}`)[0],
  };
}
