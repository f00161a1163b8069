import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { layouts } from "@vin-id/core";
import { kill, localRedis, sql, until } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import { afterAll, expect, test } from "vitest";
import { environment, folder, serve } from "../src/examples.ts";

const [url, redis] = await Promise.all([emptyDatabase(), localRedis()]);
afterAll(redis.stop);
const servers = { DATABASE_URL: url, REDIS_URL: redis.url };

test("the Prisma API creates nested rows, checks ID types, pages by key and filters by time", async () => {
  const { call, process } = await serve("prisma", servers);
  const { body: user } = await call("/users", { name: "a", posts: ["1", "2", "3"].map((title) => ({ title })) });
  expect(await sql(url, 'SELECT id FROM "Post" ORDER BY id')).toEqual(user.posts.map(({ id }) => ({ id })));
  expect(await call(`/users/${user.id}`)).toMatchObject({ status: 200, body: user });
  for (const path of [
    `/users/${user.posts[0].id}`,
    "/users/1e18",
    `/posts?after=${user.id}`,
    "/posts?from=2030-01-01&to=2029-01-01",
  ]) {
    expect((await call(path)).status).toBe(400);
  }
  const { body: page } = await call("/posts?limit=2");
  expect([page.posts, (await call(`/posts?limit=2&after=${page.next}`)).body]).toEqual([
    user.posts.slice(0, 2),
    { posts: user.posts.slice(2), next: null },
  ]);

  const [first, , last] = user.posts.map(({ id }) => layouts.vin.parse(id).timestamp);
  const between = async (query) =>
    (
      await call(
        `/posts?${Object.entries(query)
          .map(([key, ms]) => `${key}=${new Date(ms).toISOString()}`)
          .join("&")}`,
      )
    ).body.posts.length;
  expect([
    await between({ from: first, to: last }),
    await between({ to: first - 1 }),
    await between({ from: last + 1 }),
  ]).toEqual([3, 0, 0]);
  await kill(process, "SIGTERM");
  expect(process.exitCode).toBe(0);
});

test("the Hono API takes and gives only public IDs", async () => {
  const { call, process } = await serve("drizzle", servers);
  const { body: team } = await call("/teams", { name: "a" });
  const { body: player } = await call("/players", { name: "b", teamId: team.id });
  const [{ id: raw }] = await sql(url, "SELECT id FROM teams");
  expect((await call(`/teams/${team.id}`)).body).toEqual({ ...team, players: [{ ...player, teamId: team.id }] });
  for (const id of [raw, player.id, "junk"]) {
    const refused = { status: 400, body: expect.stringContaining("is not a public Team ID") };
    expect([await call(`/teams/${id}`), await call("/players", { name: "c", teamId: id })]).toEqual([refused, refused]);
  }
  expect((await call("/teams", {})).status).toBe(500);
  await kill(process, "SIGTERM");
});

test("the NestJS app can be built again after a shutdown, as a test suite does", async () => {
  for (const REDIS_URL of [redis.url, ""]) {
    const script = `(async () => {
      for (const email of ["first", "second"]) {
        const { AppModule } = require("./dist/app.module");
        const app = await require("@nestjs/core").NestFactory.createApplicationContext(AppModule, { logger: ["error"] });
        console.log((await app.get(require("typeorm").DataSource).manager.save("Customer", { email })).id);
        await app.close();
      }
    })()`;
    const env = environment({ DATABASE_URL: await emptyDatabase(), REDIS_URL });
    const { stdout } = await promisify(execFile)(process.execPath, ["-e", script], { cwd: folder("typeorm"), env });
    expect(stdout).toMatch(/^(\d{18,19}\n){2}$/);
  }
});

test("the NestJS app saves with cascades, and reports an outage in its health check", async () => {
  const { call, process } = await serve("typeorm", servers);
  const { body: customer } = await call("/customers", { email: "a", items: ["x"] });
  expect(await call(`/customers/${customer.id}`)).toMatchObject({
    body: { id: customer.id, orders: [{ id: customer.orders[0].id }] },
  });
  expect((await call(`/customers/${customer.orders[0].id}`)).status).toBe(400);
  expect(await call("/health")).toMatchObject({ status: 200, body: { state: "ready" } });
  await redis.stop();
  await until(async () => (await call("/health")).body.state === "reserve");
  expect((await call("/customers", { email: "b" })).status).toBe(201);
  await kill(process, "SIGTERM");
});
