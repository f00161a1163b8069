// The statements that several steps are made of. None of this reads the database.
import { PRINTING } from "../catalog/catalog.ts";
import { type Digests, kindOf, type View } from "../catalog/dependents.ts";
import type { Grant, Rights } from "../catalog/rights.ts";
import { distinct, type ForeignKey } from "../catalog/schema.ts";
import type { PartNames, Trait } from "../catalog/traits.ts";
import type { WholeView } from "../catalog/views.ts";
import { identifier, literal, partsOf } from "../sql-text.ts";
import file from "./blocks.sql";
import { execute, relations, section } from "./script.ts";

const block = partsOf(file);

/** Locks these tables, views and sequences, with their partitions. One try holds traffic up for at most `holdMs`. */
export function lockAll(names: readonly string[], holdMs = 500): string[] {
  return section("Takes every lock at once, in tries that are too short for a deadlock.", [
    block("locks", { relations: relations(distinct(names)), hold: `interval '${holdMs} ms'` }),
  ]);
}

export function recompile(): string[] {
  return section("Has open connections forget the old types in PL/pgSQL functions. It changes no setting.", [
    block("recompile"),
  ]);
}

/** Stops the SQL if a view, trigger or function has changed since it was printed, as it would put the old one back. */
export function unchanged({ major, database, printedIn, fingerprint, digests }: Digests): string[] {
  if (digests.length === 0) return [];
  const settings = Object.entries(PRINTING).map(([name, value]) => `set_config('${name}', '${value}', true)`);
  const rows = digests.map((row) => `(${row.map((text) => literal(text)).join(", ")})`);
  const blanks = { major, database, fingerprint, printedIn: literal(printedIn) };
  return [block("unchanged", { ...blanks, settings: settings.join(",\n      "), digests: rows.join(",\n      ") })];
}

export function withSetting(name: string, value: string, statement: string): string {
  return block("withSetting", { name: literal(name), value, statement });
}

export function withoutTriggers(tables: readonly string[], statements: readonly string[]): string[] {
  return [block("pauseTriggers", { tables: relations(tables) }), ...statements, block("resumeTriggers")];
}

/** Another database, such as a migration tool's scratch one, may not have the same partitions. */
export function restore(traits: readonly Trait[]): string[] {
  return traits.map(
    ({ table, statement }) => `IF to_regclass(${literal(table)}) IS NOT NULL THEN ${execute(statement)} END IF;`,
  );
}

export function restoreNames({ names, parts, comments }: PartNames): string[] {
  return names.length === 0
    ? []
    : [block("partNames", { names: names.join(",\n      "), parts }), ...restore(comments)];
}

export function commentOn(object: string, text: string | null): string[] {
  return text === null ? [] : [`COMMENT ON ${object} IS ${literal(text)};`];
}

export function dropForeignKey({ table, name }: ForeignKey): string {
  return `ALTER TABLE IF EXISTS ${table.name} DROP CONSTRAINT ${identifier(name)};`;
}

export function addForeignKey({ table, name, definition, comment }: ForeignKey): string[] {
  return [
    execute(`ALTER TABLE IF EXISTS ${table.name} ADD CONSTRAINT ${identifier(name)} ${definition}`),
    ...commentOn(`CONSTRAINT ${identifier(name)} ON ${table.name}`, comment),
  ];
}

/** Another database that runs the same migration may not have the role. */
function ifRoleExists(statement: string): string {
  return `BEGIN ${statement}; EXCEPTION WHEN undefined_object THEN NULL; END;`;
}

export function grant(
  relation: string,
  { column, privileges, all, passesOn, grantee, toOwner, grantor }: Grant,
): string {
  const what = all
    ? "ALL"
    : privileges.map((each) => (column === null ? each : `${each} (${identifier(column)})`)).join(", ");
  const start = `GRANT ${what} ON ${relation} TO `;
  const statement = `${start}${grantee}${passesOn ? " WITH GRANT OPTION" : ""}`;
  if (toOwner && !passesOn)
    return `EXECUTE ${literal(start)} || (SELECT relowner::regrole FROM pg_class WHERE oid = ${literal(relation)}::regclass);`;
  return grantor
    ? withSetting("role", `(parse_ident(${literal(grantor)}))[1]`, `${statement};`)
    : ifRoleExists(statement);
}

/** Gives a new relation the grants of the one that it replaces. */
export function restoreGrants(name: string, { listed, grants }: Rights): string[] {
  return [
    block("revokeAll", { name: literal(name), fromOwnerToo: String(listed) }),
    ...grants.map((each) => grant(name, each)),
  ];
}

export function createView(view: WholeView): string[] {
  const { name, create, path, statements, indexTraits, rights } = view;
  return [
    path ? withSetting("search_path", literal(path), execute(create)) : execute(create),
    ...statements.map(execute),
    ...restore(indexTraits),
    ifRoleExists(`ALTER ${kindOf(view)} ${name} OWNER TO ${rights.owner}`),
    ...restoreGrants(name, rights),
  ];
}

export function refreshes(views: readonly View[]): string[] {
  return views
    .filter(({ materialized, populated }) => materialized && populated)
    .map(({ name }) => `REFRESH MATERIALIZED VIEW ${name};`);
}
