import { nestedInserts } from "./common-tables.ts";
import { isKeyword, keysOf } from "./inserts.ts";
import { type InsertConfig, listsRows, markOf, RUNNERS, wrap } from "./internals.ts";
import { type KeySource, type Needs, withKeys } from "./key-source.ts";
import type { Turns } from "./turns.ts";

/** The rows that a statement of any kind inserts. */
function insertsOf(statement: { readonly config?: unknown }): InsertConfig[] {
  const nested = nestedInserts(statement);
  return listsRows(statement.config) ? [...nested, statement.config] : nested;
}

function needsOf(inserts: readonly InsertConfig[]): Needs {
  const needs: Needs = new Map();
  for (const config of inserts) {
    for (const [key, column] of keysOf(config)) {
      const source = markOf(column)?.source as KeySource;
      let count = needs.get(source) ?? 0;
      for (const row of config.values as Record<string, unknown>[])
        if (row[key] === undefined || isKeyword(row[key], "default")) count++;
      needs.set(source, count);
    }
  }
  return needs;
}

function fetchFirst(turns: Turns, query: object, needs: () => Needs): void {
  for (const method of RUNNERS)
    if (method in query)
      wrap<unknown[], unknown>(query, method, (run, ...args) => withKeys(turns, needs, () => run(...args)));
}

/** On an asynchronous driver, has a statement wait for the keys of its inserts as it runs, prepared or not. */
export function waitForKeys(statement: object, turns: Turns): void {
  const inserts = insertsOf(statement);
  if (inserts.every((config) => keysOf(config).length === 0)) return;
  fetchFirst(turns, statement, () => needsOf(inserts));
  wrap<unknown[], object>(statement, "prepare", (prepare, ...args) => {
    const [prepared, needs] = [prepare(...args), needsOf(inserts)];
    fetchFirst(turns, prepared, () => needs);
    return prepared;
  });
}

/** The same for the statements of a batch. */
export function waitForKeysOfBatches(db: object, turns: Turns): void {
  if (!("batch" in db)) return;
  wrap<[readonly object[]], unknown>(db, "batch", async (run, statements, ...rest) =>
    withKeys(
      turns,
      () => needsOf(statements.flatMap(insertsOf)),
      () => run(statements, ...rest),
    ),
  );
}
