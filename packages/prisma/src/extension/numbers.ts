// Keys as JS numbers. A client from vin-prisma-numbers reads them so by itself, but would round a value that is too large,
// and gives the results of raw SQL as bigints.
import { type Vin, VinError } from "@vin-id/core";
import {
  afterWrite,
  type KnownTable,
  NumberResults,
  readAsNumber,
  readResult,
  requireNumberLayout,
} from "@vin-id/core/adapter";
import type { ClientTraits, Finish, StoredModel } from "./internals.ts";
import { joinTableOf, type LinkedModel } from "./models.ts";
import type { Row } from "./values.ts";

type Models = ReadonlyMap<string, LinkedModel>;

/** A column of the client's, with its field's name if its values are numbers. */
interface RawColumn {
  readonly numberField?: string;
}

/** Gives what finishes each result, unless this client has no number keys and is not asked for them. */
export function numberKeys(vin: Vin, models: Models, traits: ClientTraits, isAsked: boolean): Finish | undefined {
  const all = [...models.values()];
  if (!isAsked && all.every(({ numbers }) => numbers.length === 0)) return undefined;
  requireNumberLayout(vin.layout, isAsked ? 'mode: "number"' : "A client with number keys");
  for (const model of all) refuseBigintKeys(model);
  const convertRaw = rawConverter(models, traits);
  return ({ model, action, path, sql }, result) => {
    try {
      if (sql !== undefined) convertRaw(sql, result);
      else refuseRoundedRows(modelAt(models.get(model ?? ""), path), result);
      return result;
    } catch (error) {
      throw /^(create|update|upsert|delete)/.test(action) ? afterWrite(error) : error;
    }
  };
}

function refuseBigintKeys({ name, keys, numbers }: LinkedModel): void {
  const key = keys.find((field) => !numbers.includes(field));
  if (key === undefined) return;
  throw new VinError(
    "VIN_SCHEMA",
    `This client has ${name}.${key} as a bigint. For number keys, give its generator the provider "vin-prisma-numbers", run \`prisma generate\`, and call withVin(prisma, …).`,
  );
}

/** A call such as `findUnique().posts()` gives the rows of a relation. */
function modelAt(start: LinkedModel | undefined, path: readonly string[]): LinkedModel | undefined {
  const relations = path.filter((_, at) => at % 2 === 1);
  return relations.reduce((model, name) => model?.relations.get(name)?.model, start);
}

function refuseRoundedRows(model: LinkedModel | undefined, result: unknown): void {
  if (!model || typeof result !== "object" || result === null) return;
  const rows = (Array.isArray(result) ? result : [result]) as Row[];
  for (const field of model.numbers) {
    const name = `${model.name}.${field}`;
    for (const row of rows) readAsNumber(row[field], name);
  }
  // Every row has the same fields.
  for (const field in rows[0]) {
    const related = field === "_min" || field === "_max" ? model : model.relations.get(field)?.model;
    if (related) for (const row of rows) refuseRoundedRows(related, row[field]);
  }
}

function rawConverter(models: Models, { dialect, stored = {} }: ClientTraits): (sql: string, rows: unknown) => void {
  const results = new NumberResults((column) => (column as RawColumn).numberField);
  const tables = [...models.values()].flatMap((model) => [
    tableOf(model, stored[model.name]),
    ...joinTablesOf(model, stored[model.name]),
  ]);
  const byName = new Map(tables.map((table) => [table.name.toLowerCase(), table]));
  const schema = { dialect, findTable: ({ name }: { name: string }) => byName.get(name.toLowerCase()) };
  return (sql, rows) => results.convert(sql, rows, () => readResult([sql], schema));
}

function tableOf(model: LinkedModel, stored: StoredModel | undefined): KnownTable {
  const columns = new Map<string, RawColumn>();
  for (const { name, dbName } of stored?.fields ?? []) {
    const numberField = model.numbers.includes(name) ? `${model.name}.${name}` : undefined;
    if (!model.relations.has(name)) columns.set((dbName ?? name).toLowerCase(), { numberField });
  }
  return { name: stored?.dbName ?? model.name, columns };
}

function joinTablesOf(model: LinkedModel, stored: StoredModel | undefined): KnownTable[] {
  return (stored?.fields ?? []).flatMap(({ name, relationName }) => {
    const table = joinTableOf(model, name, relationName);
    if (!table) return [];
    const columns = Object.entries(table.sides).map(([column, side]): [string, RawColumn] => {
      const [key = "id"] = side.keys;
      return [
        column.toLowerCase(),
        { numberField: side.numbers.includes(key) ? `${table.name}.${column}` : undefined },
      ];
    });
    return { name: table.name, columns: new Map(columns) };
  });
}
