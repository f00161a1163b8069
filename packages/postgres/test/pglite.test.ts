// PGlite holds the event loop while it works, so it has a file to itself.
import { PGlite } from "@electric-sql/pglite";
import { coordinatorContract } from "@vin-id/testing/coordinator-contract";
import { afterAll } from "vitest";
import { emptyStore } from "./empty-store.ts";

const pglite = await PGlite.create();
afterAll(() => pglite.close());

coordinatorContract("PGlite", async () => emptyStore(pglite, pglite));
