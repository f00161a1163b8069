// Prisma's schema engine is a native program from outside the registry. Its WebAssembly build is on npm, and runs here.
import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";

const binary = new URL("schema_engine_bg.wasm", import.meta.resolve("@prisma/schema-engine-wasm/schema_engine_bg"));
const { instance } = await WebAssembly.instantiate(await readFile(binary), { "./schema_engine_bg.js": bindings });
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start?.();

const [TEXT, TEXT_ARRAY, NAME_ARRAY] = [25, 1009, 1003];
/** The catalog's own types, which Prisma's driver adapter does not know, each with the type to read it as. */
const READ_AS = new Map([
  ...[18, 19, 22, 194, 2205].map((type) => [type, TEXT]),
  ...[1002, NAME_ARRAY].map((type) => [type, TEXT_ARRAY]),
]);
pg.types.setTypeParser(NAME_ARRAY, pg.types.getTypeParser(TEXT_ARRAY));

class CatalogPool extends pg.Pool {
  async query(...args) {
    const result = await super.query(...args);
    for (const field of result.fields ?? []) field.dataTypeID = READ_AS.get(field.dataTypeID) ?? field.dataTypeID;
    return result;
  }
}

/** Runs some work on an engine of its own, whose connections hold Migrate's lock until the work ends. */
export async function withEngine({ url, schema, text }, work) {
  const pools = [];
  async function connect(connectionString) {
    const pool = new CatalogPool({
      connectionString,
      max: 1,
      idleTimeoutMillis: 0,
      options: `-c search_path=${schema}`,
    });
    pools.push(pool);
    const adapter = await new PrismaPg(pool, { schema }).connect();
    // The adapter's own would cut a migration at each semicolon, even inside a function.
    return Object.assign(adapter, { executeScript: async (script) => void (await pool.query(script)) });
  }
  const main = await connect(url);
  const factory = {
    provider: "postgres",
    adapterName: "@prisma/adapter-pg",
    connect: async () => main,
    async connectToShadowDb() {
      const shadow = Object.assign(new URL(url), { pathname: `shadow_${randomBytes(6).toString("hex")}` });
      await pools[0].query(`CREATE DATABASE ${shadow.pathname.slice(1)}`);
      return connect(shadow.href);
    },
  };
  const options = { datamodels: [["schema.prisma", text]] };
  const engine = await bindings.SchemaEngine.new(options, () => {}, bindMigrationAwareSqlAdapterFactory(factory));
  try {
    return await work(engine);
  } finally {
    await Promise.all(pools.map((pool) => pool.end()));
  }
}
