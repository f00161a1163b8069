import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { FIRST_SERIAL, firstSerialOf, matrix, offlinePrisma, oldest, project } from "@vin-id/testing";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

/** Prisma 5 has one client generator, and takes a driver adapter and several schema files only as previews. */
function onPrisma5(client) {
  const previews = [
    ...JSON.parse(/previewFeatures = (.*)/.exec(client)?.[1] ?? "[]"),
    "driverAdapters",
    "prismaSchemaFolder",
    "omitApi",
  ];
  return `provider = "prisma-client-js"\npreviewFeatures = ${JSON.stringify(previews)}`;
}

export const NUMBERS = 'provider = "node node_modules/@vin-id/prisma/bin/vin-prisma-numbers.js"';
const withNumberKeys = (client) => client.replace("provider =", `${NUMBERS}\nruns =`);

/** Its native engine cannot be had from npm, so it runs on the WebAssembly one that it has for Workers. */
function loadPrisma5(folder) {
  const wasm = 'readFileSync(new URL("query_engine_bg.wasm", import.meta.url))';
  const loader = `import { readFileSync } from "node:fs"; export default { default: new WebAssembly.Module(${wasm}) };`;
  writeFileSync(join(folder, "wasm-worker-loader.mjs"), loader);
  return createRequire(import.meta.url)(join(folder, "wasm.js"));
}

/** Runs `prisma generate` on a multi-file schema, in a project of its own. */
export async function generate({
  provider = "postgresql",
  client = "",
  numbers = false,
  flags = [],
  files = {},
  env: extra,
  models = [fixture("blog.prisma"), fixture("extras.prisma")],
}) {
  const app = project("prisma");
  app.write({
    ...files,
    "prisma/schema.prisma": `
      datasource db {
        provider = "${provider}"
        ${matrix || oldest ? 'url = env("UNUSED")' : ""}
      }
      generator vin {
        provider = "node node_modules/@vin-id/prisma/bin/vin-prisma.js"
      }
      ${(client || oldest || "") && `generator client {\n${(numbers ? withNumberKeys : String)(oldest ? onPrisma5(client) : client)}\noutput = "./generated/client"\n${matrix ? 'engineType = "client"' : ""}\n}`}`,
    ...Object.fromEntries(models.map((text, index) => [`prisma/models/${index}.prisma`, text])),
  });
  const env = { ...offlinePrisma, PRISMA_QUERY_ENGINE_LIBRARY: process.execPath, DATABASE_URL: "", ...extra };
  const result = await app.run("prisma/build/index.js", ["generate", "--schema", "prisma", ...flags], env);
  const output = join(app.folder, "prisma/generated");
  return {
    ...result,
    app,
    output,
    schema: () => createRequire(import.meta.url)(join(output, "vin/index.cjs")).vinSchema,
  };
}

export const esmClient = 'provider = "prisma-client"\nimportFileExtension = "ts"';

/** Generates a client and loads it: the TypeScript one as ESM, the JavaScript one as CommonJS. */
export async function loadClient(options) {
  const { code, stderr, output, app } = await generate(options);
  if (code !== 0) throw new Error(stderr);
  const client = oldest
    ? loadPrisma5(join(output, "client"))
    : options.client.includes("prisma-client-js")
      ? createRequire(import.meta.url)(join(output, "client"))
      : await import(join(output, "client/client.ts"));
  return { ...client, ...(await import(join(output, "vin/index.ts"))), app };
}

export function tables(provider) {
  const [json, bytes, time] = {
    postgresql: ["jsonb", "bytea", "timestamp(3)"],
    mysql: ["json", "blob", "datetime(3)"],
    sqlite: ["jsonb", "blob", "datetime"],
  }[provider];
  const text = `
    CREATE TABLE users (id bigint NOT NULL PRIMARY KEY, email varchar(99) NOT NULL UNIQUE, name text);
    CREATE TABLE posts (id bigint NOT NULL PRIMARY KEY, title text NOT NULL, data ${json}, "authorId" bigint REFERENCES users (id));
    CREATE TABLE "Profile" ("userId" bigint NOT NULL PRIMARY KEY REFERENCES users (id), bio text);
    CREATE TABLE "Comment" (comment_key bigint NOT NULL PRIMARY KEY, "create" text, "postId" bigint REFERENCES posts (id));
    CREATE TABLE "Line" ("order" integer NOT NULL, number bigint NOT NULL, public bigint, price decimal(30, 10), due ${time},
      file ${bytes}, note ${json}, PRIMARY KEY ("order", number));
    CREATE TABLE "Legacy" (id bigint NOT NULL PRIMARY KEY DEFAULT 7, name text NOT NULL);`;
  return provider === "mysql" ? text.replaceAll('"', "`") : text;
}

/** The same models and tables with serial keys. */
export const serialBlog = (type = "BigInt") =>
  fixture("blog.prisma")
    .replace(/((?:id|key) +BigInt +@id) @default\(dbgenerated\(\)\)/g, "$1 @default(autoincrement())")
    .replaceAll("BigInt", type);

export function serialTables(provider = "postgresql", type = "bigint") {
  const counted = (counter) =>
    tables(provider)
      .replace(/\b((?:id|comment_key) bigint NOT NULL PRIMARY KEY),/g, `$1 ${counter},`)
      .replaceAll("bigint", type);
  if (provider === "postgresql")
    return `CREATE SEQUENCE keys START ${FIRST_SERIAL};${counted("DEFAULT nextval('keys')")}`;
  const start = (table, index) =>
    provider === "mysql"
      ? `ALTER TABLE ${table} AUTO_INCREMENT = ${firstSerialOf(index)};`
      : `INSERT INTO sqlite_sequence VALUES ('${table}', ${firstSerialOf(index)});`;
  return (
    counted(provider === "mysql" ? "AUTO_INCREMENT" : "AUTOINCREMENT") +
    ["users", "posts", "Comment"].map(start).join("")
  );
}

export async function empty(prisma, models = ["comment", "post", "profile", "user", "line", "legacy"]) {
  for (const model of models) await prisma[model].deleteMany();
}
