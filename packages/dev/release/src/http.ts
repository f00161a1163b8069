import { newDatabase } from "@vin-id/testing";
import { projectFrom } from "./project.ts";
import { step } from "./step.ts";

/** Compiles the snippets on HTTP and the recipes, and runs them with the real libraries. */
export async function checkHttp(root: string, tarballs: string[], postgresUrl: string): Promise<void> {
  const app = projectFrom(root, "http", ["docs/http.md", "docs/recipes.md", "docs/operating.md"]);
  const database = async (name: string): Promise<string> => `${name}=${await newDatabase(postgresUrl)}`;
  const databases = [await database("DATABASE_URL"), await database("ANALYTICS_URL")];
  await step("install the web frameworks", app, "npm", "install", "--ignore-scripts", ...tarballs);
  await step("compile the snippets on HTTP and the recipes", app, "npm", "exec", "--", "tsc");
  await step("IDs through Fastify, Hono, tRPC and GraphQL", app, "node", "requests.mjs");
  await step("the recipes, and the faults that they cure", app, "env", ...databases, "node", "recipes/all.mjs");
}
