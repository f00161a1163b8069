import type { TestProject } from "vitest/node";
import { startPostgres } from "./servers/start.ts";

/** Starts the Postgres that test files share, since making a new one takes longer than most files do. */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const server = await startPostgres();
  project.provide("postgresUrl", server.url);
  return server.stop;
}
