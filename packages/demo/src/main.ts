import { createVin, fixed, layouts } from "@vin-id/core";
import { kill, MissingProgram, startPostgres, startRedis } from "@vin-id/testing";
import { runDrizzle, type Servers, serve } from "./examples.ts";

type Row = Record<"id" | "name" | "title" | "email" | "item", string> & Record<"posts" | "orders" | "players", Row[]>;

async function post(example: "prisma" | "typeorm", servers: Servers, path: string, body: object): Promise<Row> {
  const api = await serve(example, servers);
  const reply = await api.call<Row>(path, body).finally(() => kill(api.process, "SIGTERM"));
  if (reply.status !== 201)
    throw new Error(`The ${example} example answered ${reply.status}: ${JSON.stringify(reply.body)}`);
  return reply.body;
}

function print(examples: Record<string, Row[]>): void {
  const types = { User: 1, Post: 2, Customer: 3, Order: 4, Team: 5, Player: 6 };
  const { parse } = createVin({
    types,
    layout: layouts.vin,
    shards: { min: 0, max: 0 },
    coordinator: fixed({ shard: 0 }),
  });
  const lines = Object.entries(examples).flatMap(([orm, rows]) =>
    rows.map((row) => {
      const { date, type, shard, sequence } = parse(row.id);
      return [
        orm,
        row.name ?? row.title ?? row.email ?? row.item,
        row.id,
        date.toISOString(),
        type,
        shard,
        sequence,
      ].map(String);
    }),
  );
  const table = [["ORM", "Row", "ID", "Time", "Type", "Shard", "Sequence"], ...lines];
  const width = (column: number): number => Math.max(...table.map((line) => line[column]?.length ?? 0));
  for (const line of table)
    console.log(
      line
        .map((cell, column) => cell.padEnd(width(column)))
        .join("  ")
        .trimEnd(),
    );
}

const [postgres, redis] = await Promise.all([
  startPostgres(),
  startRedis().catch((error) => {
    if (!(error instanceof MissingProgram)) throw error;
    console.log(error.message);
  }),
]);
try {
  console.log(
    redis
      ? "\nKeys are coordinated through Redis.\n"
      : "\nNo Redis could be had, so keys are coordinated through Postgres.\n",
  );
  const servers = { DATABASE_URL: postgres.url, REDIS_URL: redis?.url ?? "" };
  const user = await post("prisma", servers, "/users", {
    name: "Author",
    posts: [{ title: "First post" }, { title: "Second post" }],
  });
  const customer = await post("typeorm", servers, "/customers", {
    email: "buyer@example.com",
    items: ["Kettle", "Teapot"],
  });
  const team = await runDrizzle<Row>(servers);
  print({ Prisma: [user, ...user.posts], TypeORM: [customer, ...customer.orders], Drizzle: [team, ...team.players] });
  if (redis)
    console.log("\nTimes run up to 5 s ahead at first, because an empty Redis may be one that has lost its state.");
} finally {
  await Promise.all([postgres.stop(), redis?.stop()]);
}
