import { vinPrimaryColumn, withVin } from "@vin-id/typeorm";
import { DataSource, EntitySchema } from "typeorm";
import { wrappingOf } from "./ids.mjs";

function connect(build) {
  const type = build === "wide" ? "bigint" : "integer";
  const id = () =>
    build === "vin" ? vinPrimaryColumn({ databaseDefault: true }) : { type, primary: true, generated: true };
  const entities = [
    new EntitySchema({ name: "User", tableName: "users", columns: { id: id(), name: { type: "text" } } }),
    new EntitySchema({
      name: "Post",
      tableName: "posts",
      columns: { id: id(), title: { type: "text" }, authorId: { type } },
      relations: { author: { type: "many-to-one", target: "User" } },
    }),
  ];
  const source = new DataSource({ type: "postgres", url: process.env.DATABASE_URL, entities });
  const { generator, options } = wrappingOf(build);
  return (build === "serial" ? source : withVin(source, generator, options)).initialize();
}

export const createTables = async () => (await connect("serial")).synchronize();
export const drift = async () => (await (await connect("vin")).driver.createSchemaBuilder().log()).upQueries;

export async function open(build) {
  const { manager } = await connect(build);
  return {
    addUser: async (name) => (await manager.save("User", { name })).id,
    addPost: async (authorId, title) => (await manager.save("Post", { authorId, title })).id,
    rename: (id, name) => manager.save("User", { id, name }),
    postWithAuthor: (id) => manager.findOne("Post", { where: { id }, relations: { author: true } }),
    newestBy: async (userId) =>
      (await manager.query('SELECT max(id) AS id FROM posts WHERE "authorId" = $1', [userId]))[0],
  };
}
