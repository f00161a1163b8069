// node-postgres can be told to parse bigints as numbers. TypeORM reads some with no transformer, such as the keys of a page.
import { afterWrite, type Guard, isRounded, UNLESS_NO_KEY } from "@vin-id/core/adapter";
import type { QueryRunner } from "typeorm";
import { keyColumns } from "../columns/mark.ts";
import { exactlyRead } from "./values.ts";

const INT8 = 20;

export interface Connection {
  getTypeParser?(type: number, format: string): (text: string) => unknown;
}

interface Result {
  readonly command: string;
  readonly fields?: readonly { name: string; dataTypeID: number; tableID: number; columnID: number }[];
  readonly rows: readonly Record<string, unknown>[];
}

/** The parser can be changed at any time, for one connection or for all. A driver that hides it is assumed to round. */
export function roundsBigints(connection: Connection): boolean {
  return isRounded(connection.getTypeParser?.(INT8, "text")("4611686018427387905") ?? 2 ** 62);
}

/** Rejects if a result holds a rounded number, in a column that is guarded. */
export async function checkResults(results: unknown, runner: QueryRunner, guard: Guard): Promise<void> {
  for (const { fields = [], rows, command } of [results ?? []].flat() as Result[]) {
    for (const { name, dataTypeID, tableID, columnID } of fields) {
      const row = dataTypeID === INT8 && rows.find((one) => isRounded(one[name]));
      if (!row) continue;
      const [source] = await runner.query(
        "SELECT relname || '.' || attname AS name FROM pg_class c JOIN pg_attribute ON attrelid = c.oid WHERE c.oid = $1 AND attnum = $2",
        [tableID, columnID],
      );
      const isKey = keyColumns(runner.connection).has(source?.name);
      try {
        if (isKey || guard === "all")
          exactlyRead(row[name], { name: source?.name, advice: isKey ? "" : UNLESS_NO_KEY });
      } catch (error) {
        throw command === "SELECT" ? error : afterWrite(error);
      }
    }
  }
}
