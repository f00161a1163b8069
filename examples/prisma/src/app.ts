import express, { type ErrorRequestHandler, type Express } from "express";
import { z } from "zod";
import { prisma, vin } from "./db.js";

/** Accepts only this model's IDs, so a post's ID in a user's URL is a 400 and never reaches the database. */
const idOf = (type: "User" | "Post") =>
  z
    .string()
    .refine((text) => vin.is(type, text), `Expected a ${type} ID`)
    .transform(BigInt);

const newUser = z.object({ name: z.string(), posts: z.array(z.object({ title: z.string() })).default([]) });

const postQuery = z
  .object({
    after: idOf("Post").optional(),
    limit: z.coerce.number().int().min(1).max(100).default(20),
    from: z.coerce.date().default(new Date(0)),
    to: z.coerce.date().default(vin.layout.endsAt),
  })
  .refine(({ from, to }) => from <= to, "from is after to");

export const app: Express = express().use(express.json());

// JSON has no bigint, and a bare number this large would be rounded by whoever parses it.
app.set("json replacer", (_key: string, value: unknown) => (typeof value === "bigint" ? String(value) : value));

app.post("/users", async (request, response) => {
  const { name, posts } = newUser.parse(request.body);
  response
    .status(201)
    .json(await prisma.user.create({ data: { name, posts: { create: posts } }, include: { posts: true } }));
});

app.get("/users/:id", async (request, response) => {
  const user = await prisma.user.findUnique({
    where: { id: idOf("User").parse(request.params.id) },
    include: { posts: true },
  });
  if (user) response.json({ ...user, createdAt: vin.parse(user.id).date });
  else response.status(404).json({ error: "No such user" });
});

// The primary key serves as both the page cursor and the index of creation time.
app.get("/posts", async (request, response) => {
  const { after, limit, from, to } = postQuery.parse(request.query);
  const { min, max } = vin.range(from, to);
  const posts = await prisma.post.findMany({
    where: { id: { gte: min, lte: max, gt: after } },
    orderBy: { id: "asc" },
    take: limit,
  });
  response.json({ posts, next: posts[limit - 1]?.id ?? null });
});

const badRequest: ErrorRequestHandler = (error, _request, response, next) => {
  if (error instanceof z.ZodError) response.status(400).json({ error: z.prettifyError(error) });
  else next(error);
};
app.use(badRequest);
