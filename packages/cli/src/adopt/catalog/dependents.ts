import { identifier, partsOf, plain } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import file from "./dependents.sql";
import { type Column, distinct, label } from "./schema.ts";

const sql = partsOf(file);

export interface View {
  readonly oid: number;
  readonly name: string;
  readonly materialized: boolean;
  readonly populated: boolean;
}

export function kindOf({ materialized }: View): string {
  return materialized ? "MATERIALIZED VIEW" : "VIEW";
}

/** A trigger, a policy or a rule. */
export interface Attachment {
  /** The relation that it is on. */
  readonly table: string;
  /** Such as `TRIGGER "audit" ON "public"."users"`. */
  readonly object: string;
  readonly definition: string;
  /** The statements that put back whether it fires. */
  readonly states: readonly string[];
  readonly comment: string | null;
}

/** A function in standard SQL, whose body Postgres keeps parsed. */
export interface ParsedFunction {
  readonly name: string;
  readonly definition: string;
  /** The end of the definition. */
  readonly body: string;
}

/** What keeps Postgres from changing the type of some columns. */
export interface Dependents {
  /** Each comes after the views that it reads. */
  readonly views: View[];
  readonly attachments: Attachment[];
  readonly functions: ParsedFunction[];
  /** Those that cannot be dropped and made again. */
  readonly obstacles: string[];
}

type Source = "pg_trigger" | "pg_policy" | "pg_rewrite";

interface Found {
  readonly kind: "view" | "pg_proc" | "obstacle" | Source;
  readonly oid: number;
  readonly description: string;
}

export async function readAttachment(catalog: Catalog, source: Source, oid: number): Promise<Attachment> {
  const { kind, name, ...row } = await catalog.row<Attachment & Record<"kind" | "name", string>>(sql(source), oid);
  const comment = await catalog.value<string | null>("SELECT obj_description($1, $2)", oid, source);
  return { ...row, object: `${kind} ${identifier(name)} ON ${row.table}`, comment };
}

/** With `wholeTables`, it takes in what depends on any part of the columns' tables. */
export async function findDependents(
  catalog: Catalog,
  columns: readonly Column[],
  wholeTables = false,
): Promise<Dependents> {
  const result: Dependents = { views: [], attachments: [], functions: [], obstacles: [] };
  const seen = new Set<string>();

  async function visit(relation: number, column: number | null, name: string): Promise<void> {
    for (const { kind, oid, description } of await catalog.rows<Found>(sql("dependents"), relation, column)) {
      if (kind === "obstacle") result.obstacles.push(`${plain(description)} depends on ${name}`);
      else if (seen.size === seen.add(`${kind} ${oid}`).size) continue;
      else if (kind === "pg_proc") result.functions.push(await catalog.row(sql(kind), oid));
      else if (kind !== "view") result.attachments.push(await readAttachment(catalog, kind, oid));
      else {
        const view = await catalog.row<View>(sql(kind), oid);
        await visit(oid, null, `the view ${plain(view.name)}, which has to be rebuilt`);
        result.views.unshift(view);
      }
    }
  }

  for (const column of columns) await visit(column.table.oid, wholeTables ? null : column.number, label(column));
  return result;
}

/** How the dependents stand now, with the queries that tell later whether they still do. */
export interface Digests {
  readonly major: number;
  readonly database: string;
  readonly printedIn: string;
  readonly fingerprint: string;
  readonly digests: readonly (readonly [name: string, digest: string, withRights: string])[];
}

export async function readDigests(catalog: Catalog, { views, attachments, functions }: Dependents): Promise<Digests> {
  const digests: [string, string, string][] = [];
  const digest = (name: string, rights: string): Promise<string> =>
    catalog.value(sql("fingerprint", { name: "$1", rights }), name);
  for (const name of distinct([...views.map((view) => view.name), ...attachments.map(({ table }) => table)]))
    digests.push([name, await digest(name, "false"), await digest(name, "true")]);
  for (const { name, definition } of functions) {
    const sum = await catalog.value("SELECT md5($1)", definition);
    digests.push([name, sum, sum]);
  }
  const [database, fingerprint] = [sql("database"), sql("fingerprint", { name: "name", rights: "here" })];
  return { major: catalog.major, database, printedIn: await catalog.value(database), fingerprint, digests };
}
