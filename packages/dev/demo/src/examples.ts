import type { ChildProcess } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { freePort, launch, sql } from "@vin-id/testing";

export type Example = "prisma" | "typeorm" | "drizzle";

export const PUBLIC_ID_KEY: string = randomBytes(32).toString("hex");

export interface Servers {
  readonly DATABASE_URL: string;
  /** Empty to coordinate through Postgres. */
  readonly REDIS_URL: string;
}

export interface Api {
  readonly process: ChildProcess;
  /** A GET, or a POST when there is a body. */
  call<Body>(path: string, body?: object): Promise<{ status: number; body: Body }>;
}

export function folder(example: string): string {
  return fileURLToPath(new URL(`../../../../examples/${example}`, import.meta.url));
}

/** The caller's own `VIN_*` variables could point an example at a real Redis. */
export function environment(servers: Servers): NodeJS.ProcessEnv {
  const own = Object.keys(process.env).filter((name) => name.startsWith("VIN_"));
  return { ...process.env, ...Object.fromEntries(own.map((name) => [name, ""])), ...servers };
}

export async function serve(example: Example, servers: Servers): Promise<Api> {
  if (example === "prisma") {
    await sql(
      servers.DATABASE_URL,
      readFileSync(`${folder(example)}/prisma/migrations/0001_init/migration.sql`, "utf8"),
    );
  }
  const port = await freePort();
  const env = { ...environment(servers), PUBLIC_ID_KEY, PORT: String(port) };
  return {
    process: await launch(process.execPath, ["dist/main.js"], /Listening/, { cwd: folder(example), env }),
    async call<Body>(path: string, body?: object): Promise<{ status: number; body: Body }> {
      const post = body && {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(body),
      };
      const response = await fetch(`http://127.0.0.1:${port}${path}`, post);
      const json = response.headers.get("content-type")?.includes("json");
      return { status: response.status, body: (await (json ? response.json() : response.text())) as Body };
    },
  };
}
