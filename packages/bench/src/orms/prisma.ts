import { createRequire } from "node:module";
import { join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import type { Vin } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import { offlinePrisma, project } from "@vin-id/testing";
import pg from "pg";
import type { Orm } from "./kinds.ts";

const KEYS = {
  adapter: "BigInt @id @default(dbgenerated())",
  ready: "BigInt @id",
  glue: "BigInt @id",
  serial: "BigInt @id @default(autoincrement())",
  uuid4: "String @id @db.Uuid",
  uuid7: "String @id @db.Uuid",
};

export async function prisma(url: string, vin: Vin): Promise<Orm> {
  const app = project("prisma");
  app.write({
    "schema.prisma": `
      datasource db {
        provider = "postgresql"
      }
      generator client {
        provider = "prisma-client-js"
        output = "./client"
      }
      generator vin {
        provider = "node node_modules/@vin-id/prisma/bin/vin-prisma.js"
      }
      ${Object.entries(KEYS)
        .map(([kind, key]) => `model ${kind} {\nid ${key}\nname String\n}`)
        .join("\n")}`,
  });
  await app.run("prisma/build/index.js", ["generate"], offlinePrisma);
  const load = createRequire(join(app.folder, "package.json"));
  const { PrismaClient } = load("./client");
  const { vinSchema } = load("./generated/vin/index.cjs");
  const pool = new pg.Pool({ connectionString: url });
  const plain = new PrismaClient({ adapter: new PrismaPg(pool) });
  const extended = plain.$extends(withVin(vin, vinSchema));
  const pass = ({ args, query }: { args: object; query(args: object): unknown }): unknown => query(args);
  const idle = plain.$extends({ query: { $allModels: { create: pass, createMany: pass } } });
  return {
    insert(kind, rows) {
      const model = (kind === "adapter" ? extended : kind === "glue" ? idle : plain)[kind];
      return rows.length === 1 ? model.create({ data: rows[0] }) : model.createMany({ data: rows });
    },
    close: () => plain.$disconnect().then(() => pool.end()),
  };
}
