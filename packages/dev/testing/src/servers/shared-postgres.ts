import { inject } from "vitest";
import { newDatabase } from "./database.ts";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** The URL of an empty database on the Postgres that all test files share. Roles and crashes need a server of their own. */
export function emptyDatabase(): Promise<string> {
  return newDatabase(inject("postgresUrl"));
}
