// One build of the application, over HTTP. The builds are:
//   serial    as it was before VIN
//   prepared  the same, with withVin in number mode
//   wide      holds keys as bigints or strings, which the database still makes
//   vin       has VIN's columns
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { toJson } from "@vin-id/core";
import { form, vin } from "./ids.mjs";

const [orm, build] = process.argv.slice(2);
const store = await (await import(`./${orm}.mjs`)).open(build);

/** With number keys, every build has this code. */
const asNumbers = {
  read(_type, id) {
    if (!Number.isInteger(id)) throw new Error(`${JSON.stringify(id)} is no key.`);
    return id;
  },
  write: JSON.stringify,
};
const asBigints = {
  read: (type, id) => (orm === "typeorm" ? String : BigInt)(vin.key(type, id)),
  write: (value) => JSON.stringify(toJson(value, { numbers: orm === "typeorm" ? /^id$|Id$/ : true })),
};
const { read, write } = form === "bigint" && (build === "wide" || build === "vin") ? asBigints : asNumbers;

const userOf = (token) => read("User", JSON.parse(token).userId);
const routes = {
  async "/sign-up"({ name }) {
    const id = await store.addUser(name);
    return { id, token: write({ userId: id }) };
  },
  "/rename": ({ id, name }) => store.rename(read("User", id), name).then(() => ({})),
  "/write": async ({ token, title }) => ({ id: await store.addPost(userOf(token), title) }),
  async "/read"({ token, id }) {
    const { authorId, author, ...post } = await store.postWithAuthor(read("Post", id));
    return { ...post, author, isOwn: authorId === userOf(token) && authorId === author.id };
  },
  "/newest": ({ token }) => store.newestBy(userOf(token)),
};

const server = createServer(async (request, response) => {
  try {
    response.end(write(await routes[request.url](await json(request))));
  } catch (error) {
    response.writeHead(500).end(JSON.stringify(error.stack));
  }
});
// A connection that the server closed as idle could fail a request that is no fault of VIN's.
server.keepAliveTimeout = 0;
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
