// Each ORM on one table, whose key and reference have the given form.
import { createRequire } from "node:module";
import { join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import type { Vin } from "@vin-id/core";
import { withVin as withDrizzle } from "@vin-id/drizzle";
import { vinColumns } from "@vin-id/drizzle/pg";
import { withVin as withPrisma } from "@vin-id/prisma";
import { offlinePrisma, project } from "@vin-id/testing";
import { vinPrimaryColumn, vinRef, withVin as withTypeorm } from "@vin-id/typeorm";
import { drizzle as connect } from "drizzle-orm/node-postgres";
import { integer, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";
import pg from "pg";
import { DataSource, EntitySchema, type ObjectLiteral } from "typeorm";

/** Each is also the name of a table, and of a type. `integers` is the plain ORM on serial keys. */
export type Form = "integers" | "numbers" | "bigints";

export interface Table {
  insert(rows: { name: string }[]): PromiseLike<unknown>;
  readAll(): PromiseLike<unknown>;
  /** Only the key and the reference, where their cost shows most. */
  readKeys(): PromiseLike<unknown>;
  close(): Promise<unknown>;
}

export type Open = (url: string, vin: Vin, form: Form) => Promise<Table>;

export const prisma: Open = async (url, vin, form) => {
  const app = project("prisma");
  const bin = (name: string): string => `provider = "node node_modules/@vin-id/prisma/bin/${name}.js"`;
  const [type, counter] = form === "integers" ? ["Int", "autoincrement()"] : ["BigInt", "dbgenerated()"];
  app.write({
    "schema.prisma": `
      datasource db {
        provider = "postgresql"
      }
      generator client {
        ${form === "numbers" ? `${bin("vin-prisma-numbers")}\nruns` : "provider"} = "prisma-client-js"
        output = "./client"
      }
      generator vin {
        ${bin("vin-prisma")}
      }
      model ${form} {
        id ${type} @id @default(${counter})
        ${form === "numbers" ? "/// @vin.ref" : ""}
        parent ${type}?
        name String
        body String?
        made DateTime?
      }`,
  });
  await app.run("prisma/build/index.js", ["generate"], offlinePrisma);
  const load = createRequire(join(app.folder, "package.json"));
  const client = new (load("./client").PrismaClient)({ adapter: new PrismaPg({ connectionString: url }) });
  if (form !== "integers") withPrisma(client, vin, load("./generated/vin/index.cjs").vinSchema);
  const model = client[form];
  return {
    insert: (rows) => (rows.length === 1 ? model.create({ data: rows[0] }) : model.createMany({ data: rows })),
    readAll: () => model.findMany(),
    readKeys: () => model.findMany({ select: { id: true, parent: true } }),
    close: () => client.$disconnect(),
  };
};

export const typeorm: Open = async (url, vin, form) => {
  const serialKeys = { id: { type: "int", primary: true, generated: true }, parent: { type: "int" } } as const;
  const keys = form === "integers" ? serialKeys : { id: vinPrimaryColumn(), parent: vinRef() };
  const rest = { name: { type: "text" }, body: { type: "text" }, made: { type: "timestamp" } } as const;
  const entities = [new EntitySchema<ObjectLiteral>({ name: form, columns: { ...keys, ...rest } })];
  const source = new DataSource({ type: "postgres", url, entities });
  if (form !== "integers") withTypeorm(source, vin, form === "numbers" ? { mode: "number" } : {});
  const { manager } = await source.initialize();
  return {
    insert: (rows) => manager.insert(form, rows),
    readAll: () => manager.find(form),
    readKeys: () => manager.find<ObjectLiteral>(form, { select: { id: true, parent: true } }),
    close: () => source.destroy(),
  };
};

export const drizzle: Open = async (url, vin, form) => {
  const { vinId, vinRef: reference } = vinColumns(vin, { mode: form === "numbers" ? "number" : "bigint" });
  const keys = form === "integers" ? { id: serial(), parent: integer() } : { id: vinId(form), parent: reference() };
  const table = pgTable(form, { ...keys, name: text(), body: text(), made: timestamp() });
  const pool = new pg.Pool({ connectionString: url });
  const db = form === "integers" ? connect(pool) : withDrizzle(connect(pool));
  return {
    insert: (rows) => db.insert(table).values(rows),
    readAll: () => db.select().from(table),
    readKeys: () => db.select({ id: table.id, parent: table.parent }).from(table),
    close: () => pool.end(),
  };
};
