// Without strict mode, MySQL stores the largest value that fits a column which is too narrow for a key. Prisma's SQL is
// out of reach, so the columns that a write fills are worked out from its arguments.
import type { Vin } from "@vin-id/core";
import {
  type AskDatabase,
  MysqlGuard,
  type MysqlLink,
  type MysqlWrite,
  type Soon,
  type UnknownColumn,
} from "@vin-id/core/adapter";
import type { StoredModel } from "./internals.ts";
import { type JoinTable, joinTableOf, type LinkedModel, type Relation } from "./models.ts";
import { asJson, isAbsent, isRow, present, type Row } from "./values.ts";
import type { WrittenRow } from "./write.ts";

type Names = Readonly<Record<string, StoredModel>>;

/** The verbs of a nested write with which Prisma copies one row's key into another. */
const LINKING_VERBS = ["create", "createMany", "connect", "connectOrCreate", "upsert", "set"];

/** Gives a check that refuses rows which would put a key into a column that cannot hold it. */
export function narrowColumnCheck(
  vin: Pick<Vin, "layout">,
  names: Names,
): (rows: readonly WrittenRow[], ask: AskDatabase) => Soon<void> {
  const guard = new MysqlGuard(() => [vin.layout]);
  return (rows, ask) => {
    const writes = rows.flatMap((row) => writesOf(names, row));
    const links = rows.flatMap((row) => linksOf(names, row));
    return guard.checkWrites(writes, links, ask);
  };
}

function writesOf(names: Names, { model, row }: WrittenRow): MysqlWrite[] {
  return present(row)
    .filter(([field]) => !model.relations.has(field) && model.fields.get(field) !== "Json")
    .map(([field, given]) => ({ column: columnOf(names, model, field), value: storedValue(given) }));
}

function storedValue(given: unknown): unknown {
  const value = asJson(given);
  return isRow(value) ? asJson(value.set) : value;
}

function linksOf(names: Names, { model, row }: WrittenRow): MysqlLink[] {
  return [...model.relations].flatMap(([field, relation]) => {
    const verbs = row[field];
    if (!isRow(verbs) || LINKING_VERBS.every((verb) => isAbsent(verbs[verb]))) return [];
    const ignoresErrors = (verbs.createMany as Row | undefined)?.skipDuplicates === true;
    const inverse = relation.model.relations.get(relation.back[0] ?? "");
    const joinTable = joinTableOf(model, field, fieldOf(names, model, field)?.relationName);
    // Prisma fills such a table with INSERT IGNORE.
    if (joinTable) return joinColumns(joinTable).map((column) => ({ column, ignoresErrors: true }));
    const columns = [...foreignKeys(names, relation), ...(inverse ? foreignKeys(names, inverse) : [])];
    return columns.map((column) => ({ column, ignoresErrors }));
  });
}

/** The columns at a relation's far end that hold keys of its near end. */
function foreignKeys(names: Names, { model, back }: Relation): UnknownColumn[] {
  return back.filter((field) => model.ids.includes(field)).map((field) => columnOf(names, model, field));
}

function joinColumns({ name: table, sides }: JoinTable): UnknownColumn[] {
  return Object.entries(sides)
    .filter(([, side]) => side.keys.length > 0)
    .map(([name]) => ({ tables: [{ name: table }], name }));
}

function columnOf(names: Names, model: LinkedModel, field: string): UnknownColumn {
  const table = names[model.name]?.dbName ?? model.name;
  return { tables: [{ name: table }], name: fieldOf(names, model, field)?.dbName ?? field };
}

function fieldOf(names: Names, model: LinkedModel, field: string): StoredModel["fields"][number] | undefined {
  return names[model.name]?.fields.find(({ name }) => name === field);
}
