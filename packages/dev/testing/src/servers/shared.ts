import { inject } from "vitest";
import { onMysql } from "../project.ts";
import { newDatabase } from "./database.ts";
import type { Server } from "./process.ts";
import { startMariadb } from "./start.ts";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
    mysqlUrl: string;
  }
}

/** The URL of an empty database on the Postgres that all test files share. Roles and crashes need a server of their own. */
export function emptyDatabase(): Promise<string> {
  return newDatabase(inject("postgresUrl"));
}

/** An empty database on real MySQL in the projects that have one, and otherwise on a MariaDB of this file's own. */
export async function mysqlOrMariadb(): Promise<Server> {
  return onMysql ? { url: await newDatabase(inject("mysqlUrl")), stop: async () => {} } : startMariadb();
}
