import { toJson } from "@vin-id/core";
import express, { type ErrorRequestHandler, type Express } from "express";
import { z } from "zod";
import { prisma, vin } from "./db.js";
import { zodId } from "./zod-id.js";

const newUser = z.object({ name: z.string(), posts: z.array(z.object({ title: z.string() })).default([]) });

const userParams = z.object({ id: zodId(vin.schema("User")) });

const postQuery = z
  .object({
    after: zodId(vin.schema("Post")).optional(),
    limit: z.coerce.number().int().min(1).max(100).default(20),
    from: z.coerce.date().default(new Date(0)),
    to: z.coerce.date().default(vin.layout.endsAt),
  })
  .refine(({ from, to }) => from <= to, "from is after to");

export const app: Express = express().use(express.json());

app.post("/users", async (request, response) => {
  const { name, posts } = newUser.parse(request.body);
  const user = await prisma.user.create({ data: { name, posts: { create: posts } }, include: { posts: true } });
  response.status(201).json(toJson(user));
});

// Junk, or a post's ID, is a 400 and never reaches the database.
app.get("/users/:id", async (request, response) => {
  const { id } = userParams.parse(request.params);
  const user = await prisma.user.findUnique({ where: { id }, include: { posts: true } });
  if (user) response.json(toJson({ ...user, createdAt: vin.parse(id).date }));
  else response.status(404).json({ error: "No such user" });
});

// The primary key serves as both the page cursor and the index of creation time.
app.get("/posts", async (request, response) => {
  const { after, limit, from, to } = postQuery.parse(request.query);
  const { min, max } = vin.range(from, to);
  const id = { gte: min, lte: max, gt: after };
  const posts = await prisma.post.findMany({ where: { id }, orderBy: { id: "asc" }, take: limit });
  response.json(toJson({ posts, next: posts[limit - 1]?.id ?? null }));
});

const badRequest: ErrorRequestHandler = (error, _request, response, next) => {
  if (error instanceof z.ZodError) response.status(400).json({ error: z.prettifyError(error) });
  else next(error);
};
app.use(badRequest);
