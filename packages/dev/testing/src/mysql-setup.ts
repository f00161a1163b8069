import type { TestProject } from "vitest/node";
import { startMysql } from "./servers/start.ts";

/** One real MySQL for all the files of a project. The run fails if there is none to be had. */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const server = await startMysql();
  project.provide("mysqlUrl", server.url);
  return server.stop;
}
