import assert from "node:assert/strict";
import { withEngine } from "./engine.mjs";

const filters = { externalTables: [], externalEnums: [] };
const filesOf = (text) => ({ files: [{ path: "schema.prisma", content: text }] });

/** The commands of Prisma Migrate on one database, as the calls that its command line makes to the engine. */
export class Migrate {
  #scripts = [];

  constructor(url, schema = "public") {
    this.place = { url, schema };
  }

  get #history() {
    const migrationDirectories = this.#scripts.map((value, index) => ({
      path: `${String(index).padStart(4, "0")}_change`,
      migrationFile: { path: "migration.sql", content: { tag: "ok", value } },
    }));
    const lockfile = { path: "migration_lock.toml", content: null };
    return {
      filters,
      migrationsList: { baseDir: "migrations", lockfile, shadowDbInitScript: "", migrationDirectories },
    };
  }

  /** `migrate dev --create-only`: the SQL that leads to this schema. Fails where that would ask to reset the database. */
  draft(text) {
    return withEngine({ ...this.place, text }, async (engine) => {
      const { action } = await engine.devDiagnostic(this.#history);
      assert.equal(action.tag, "createMigration", action.reason);
      const input = { ...this.#history, schema: filesOf(text), migrationName: "change", draft: false };
      return (await engine.createMigration(input)).migrationScript ?? "";
    });
  }

  /** Adds a migration, and runs `migrate deploy`. */
  apply(script) {
    this.#scripts.push(script);
    const text = 'datasource db {\nprovider = "postgresql"\n}';
    return withEngine({ ...this.place, text }, (engine) => engine.applyMigrations(this.#history));
  }

  /** `db push`: how many changes it makes, and what it warns of. */
  async push(text) {
    const input = { schema: filesOf(text), force: false, filters };
    const { executedSteps, warnings } = await withEngine({ ...this.place, text }, (engine) => engine.schemaPush(input));
    return { executedSteps, warnings };
  }
}
