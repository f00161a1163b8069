import { oldest } from "@vin-id/testing";
import { expect, test } from "vitest";
import { esmClient, generate } from "../clients.ts";

test("a model missing from the registry does not compile, and the client's types are unchanged", async () => {
  const { app } = await generate({ client: esmClient });
  app.write({
    "types.ts": `
      import { createVin, fixed } from "@vin-id/core";
      import { publicRows, withVin } from "@vin-id/prisma";
      import { type Prisma, PrismaClient } from "./prisma/generated/client/${oldest ? "index.js" : "client.ts"}";
      import { vinSchema } from "./prisma/generated/vin/index.ts";
      type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
      declare const plain: PrismaClient;
      const coordinator = fixed({ shard: 0 });

      // @ts-expect-error Comment and Line are missing.
      withVin(createVin({ types: { User: 1, Post: 2 }, coordinator }), vinSchema);

      const prisma = plain.$extends(withVin(createVin({ types: { User: 1, Post: 2, Comment: 3, Line: 4 }, coordinator }), vinSchema));
      const user = await prisma.user.create({ data: { email: "a", posts: { create: { title: "t", comments: { createMany: { data: [{}] } } } } }, include: { posts: true } });
      await prisma.line.createMany({ data: [{ order: 1 }] });
      await prisma.user.upsert({ where: { email: "a" }, create: { email: "a" }, update: {} });
      const same = await plain.user.findFirstOrThrow({ include: { posts: true } });
      true satisfies Same<typeof user, typeof same>;
      true satisfies Same<typeof user.id, bigint>;
      const vin = createVin({ types: { User: 1, Post: 2, Comment: 3, Line: 4 }, coordinator });
      const whole: PrismaClient = withVin(plain, vin, vinSchema);
      await whole.$transaction((tx) => ((client: Prisma.TransactionClient) => client.user.count())(tx));
      class Service extends PrismaClient {
        start() { withVin(this, vin, vinSchema).start(); }
      }
      // @ts-expect-error Comment and Line are missing.
      withVin(plain, createVin({ types: { User: 1, Post: 2 }, coordinator }), vinSchema);
      const rows = publicRows(vinSchema, { encode: String, decode: (_: "User" | "Post", text: string) => BigInt(text) });
      const encoded = rows.encode("User", user);
      true satisfies Same<[typeof encoded.id, (typeof encoded.posts)[0]["authorId"]], [string, string | null]>;
      encoded.posts[0].data satisfies Prisma.JsonValue;
      const body = rows.decode("Post", { title: "t", author: { connect: { id: "user_1" } }, comments: { create: [{ key: "" }] } });
      true satisfies Same<[typeof body.title, typeof body.author.connect.id], [string, bigint]>;
      await prisma.post.create({ data: body });
      await prisma.post.create({ data: rows.decode("Post", {} as Prisma.PostCreateInput) });
      await prisma.post.findMany({ where: rows.decode("Post", {} as Prisma.PostWhereInput) });
      rows.decode("Post", { meta: { id: "" } }).meta.id satisfies string;
      const declared = publicRows(vinSchema, { encode: String, decode: (_: "User", text: string) => BigInt(text) }, { keys: { "Legacy.id": "User" }, strict: true });
      await prisma.legacy.create({ data: declared.decode("Legacy", { id: "user_1", name: "n" }) });
      await prisma.user.findMany(declared.decode("User", { include: { _count: { select: { posts: { where: { id: "post_1" } } } } } }));
      // @ts-expect-error The email is still required.
      await prisma.user.create({ data: {} });`,
  });
  expect(await app.typeErrors("types.ts")).toBe("");
});

test.each(["[]", '["strictUndefinedChecks"]'])(
  "decode takes Prisma's own argument types, with previews %s",
  async (previews) => {
    const { app } = await generate({ client: `${esmClient}\npreviewFeatures = ${previews}` });
    const methods = "findMany findUnique findFirst create createMany update updateMany upsert delete deleteMany count";
    const calls = ["User", "Post", "Comment", "Line"].flatMap((model) =>
      methods.split(" ").map((method) => {
        const type = `Prisma.${model}${method[0].toUpperCase()}${method.slice(1)}Args`;
        return `await prisma.${model.toLowerCase()}.${method}(rows.decode("${model}", {} as ${type}));`;
      }),
    );
    app.write({
      "types.ts": `
      import { publicRows } from "@vin-id/prisma";
      import { Prisma, type PrismaClient } from "./prisma/generated/client/${oldest ? "index.js" : "client.ts"}";
      import { vinSchema } from "./prisma/generated/vin/index.ts";
      declare const prisma: PrismaClient;
      const rows = publicRows(vinSchema, { encode: String, decode: (_: "User", text: string) => BigInt(text) });
      ${calls.join("\n")}
      rows.decode("Post", {} as Prisma.PostAggregateArgs) satisfies Prisma.PostAggregateArgs;
      rows.decode("Post", {} as Prisma.PostGroupByArgs) satisfies Prisma.PostGroupByArgs;
      await prisma.post.findMany(rows.decode("Post", { where: { id: { gt: prisma.post.fields.authorId } } }));
      ${previews === "[]" ? "" : 'await prisma.post.findMany(rows.decode("Post", { where: { id: Prisma.skip, author: Prisma.skip } }));'}
      const [post] = await prisma.post.findMany(rows.decode("Post", { select: { id: true, author: { select: { id: true } } } } as const));
      [post.id, post.author!.id] satisfies bigint[];
      await prisma.post.create(rows.decode("Post", { data: { title: "t", authorId: "user_1" }, select: { id: true } }));
      await prisma.post.createMany(rows.decode("Post", { data: [{ title: "t", authorId: "user_1" }], skipDuplicates: true }));
      rows.decode("Post", { data: { authorId: "" }, title: "t" }).data.authorId satisfies string;
      rows.decode("Post", { data: { data: { authorId: "" } }, select: {} }).data.data.authorId satisfies string;`,
    });
    expect(await app.typeErrors("types.ts")).toBe("");
  },
);
