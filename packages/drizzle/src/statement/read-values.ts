// Hands a Drizzle statement to core's reader, which finds the columns that each value in it meets.
import {
  Distance,
  type KnownTable,
  type Meeting,
  type Origins,
  type Piece,
  readResult,
  readStatement,
  type TableName,
} from "@vin-id/core/adapter";
import { type Column, is, type SQL, sql, type Table, View, ViewBaseConfig } from "drizzle-orm";
import { behindProxy, configOf, elementOf, type Setup, sqlNameOf } from "../internals.ts";
import { Declarations, plainColumnOf } from "./declarations.ts";
import { type Flat, flatten, type Part, type Value } from "./flatten.ts";
import { sourcesOf } from "./notes.ts";

export interface ReadValue {
  /** A parameter, or the text of a literal. */
  readonly given: Value | string;
  meetings(): readonly Meeting[];
  /** Whether it follows a column and a comparison, as in what Drizzle's own operators write. */
  readonly isDirect: boolean;
}

/** Gives the declarations that a name may stand for, where the statement itself has none. The first that fits is taken. */
export type OtherTables = (name: TableName) => readonly unknown[];

export function readValues(setup: Setup, flat: Flat, otherTables: OtherTables = () => []): ReadValue[] {
  const { pieces, schema, values } = translate(setup, flat, otherTables);
  return readStatement(pieces, schema).flatMap(({ value, meetings, isDirect }) => {
    // Drizzle has no parameter for a question mark that was written as text.
    if (value.kind === "marker") return [];
    const given = value.kind === "literal" ? value.text : (values[value.index] as Value);
    return { given, meetings, isDirect };
  });
}

/** The columns that each field of a statement's result is taken from. */
export function readOrigins(setup: Setup, statement: SQL, otherTables: OtherTables): Origins {
  const { pieces, schema } = translate(setup, flatten(statement), otherTables);
  return readResult(pieces, schema);
}

interface Translated {
  readonly pieces: readonly Piece[];
  readonly schema: Parameters<typeof readStatement>[1];
  readonly values: readonly Value[];
}

function translate(setup: Setup, flat: Flat, otherTables: OtherTables): Translated {
  const translation = new Translation(setup);
  const pieces = flat.parts.flatMap((part) => translation.piecesOf(part));
  const own = [...translation.tables, ...flat.configs.flatMap(sourcesOf)];
  const found = new Map<string, KnownTable | undefined>();
  function findTable(name: TableName): KnownTable | undefined {
    const key = `${name.schema} ${name.name}`;
    if (!found.has(key)) found.set(key, tableNamed(setup, name, own) ?? tableNamed(setup, name, otherTables(name)));
    return found.get(key);
  }
  return { pieces, schema: { dialect: setup.name, findTable, isArray }, values: translation.values };
}

function tableNamed(setup: Setup, wanted: TableName, sources: readonly unknown[]): KnownTable | undefined {
  // Only on Postgres does a table with no schema have a known one.
  const usual = setup.name === "pg" ? "public" : "";
  const keyOf = ({ name, schema = usual }: TableName): string => `${schema} ${name}`.toLowerCase();
  const declarations = declarationsOf(setup);
  return sources.map((source) => declarations.of(source)).find((table) => table && keyOf(table) === keyOf(wanted));
}

function isArray(column: object): boolean {
  return elementOf(column as Column) !== column || Reflect.get(column, "dimensions") > 0;
}

const declarationsBySetup = new WeakMap<Setup, Declarations>();

function declarationsOf(setup: Setup): Declarations {
  if (!declarationsBySetup.has(setup))
    declarationsBySetup.set(setup, new Declarations(setup.dialect, (expression) => keyBehind(setup, expression)));
  return declarationsBySetup.get(setup) as Declarations;
}

/** The key that an expression passes on, which is the one that a value would meet if it were compared with it. */
function keyBehind(setup: Setup, expression: SQL): Column | undefined {
  const probe = Symbol("value");
  const values = readValues(setup, flatten(sql`select ${probe} = (${expression})`));
  const meetings = values.find(({ given }) => typeof given !== "string" && given.chunk === probe)?.meetings() ?? [];
  const same = meetings.flatMap(({ target, distance }) => (distance === Distance.same && target.column) || []);
  return (same as Column[]).find(setup.isKey);
}

/** Turns one statement's parts into the reader's pieces, and gathers the values and the tables among them. */
class Translation {
  readonly values: Value[] = [];
  readonly tables = new Set<unknown>();
  private readonly columns = new Map<unknown, Map<object, Column>>();

  constructor(private readonly setup: Setup) {}

  piecesOf(part: Part): Piece | Piece[] {
    if (typeof part === "string") return part;
    switch (part.kind) {
      case "value":
        return { kind: "parameter", index: this.values.push(part) - 1 };
      case "column":
        return { kind: "column", column: this.single(part.column), path: this.pathOf(part.column) };
      case "readAs":
        return { kind: "readAs", column: this.single(part.column) };
      case "alias":
        return this.alias(part.field);
      case "table":
        return this.table(part.table);
      default:
        return part;
    }
  }

  /** An alias gives a new proxy each time that a column is taken from it, and the reader tells columns apart as objects. */
  private single(column: Column): Column {
    const table = behindProxy(column, "table");
    const known = this.columns.get(table) ?? new Map<object, Column>();
    if (!known.has(configOf(column))) this.columns.set(table, known.set(configOf(column), column));
    this.tables.add(table);
    return known.get(configOf(column)) as Column;
  }

  private pathOf(column: Column): string[] {
    const name = sqlNameOf(column, this.setup.dialect);
    return Reflect.get(column, "isAlias") ? [name] : [writtenAs(Reflect.get(column, "table")).name, name];
  }

  /** Only the alias is written. What it stands for is found where it is selected, unless that is in a view. */
  private alias(field: SQL.Aliased): Piece | Piece[] {
    const origin: string | undefined = Reflect.get(field, "origin");
    const path = origin === undefined ? [field.fieldAlias] : [origin, field.fieldAlias];
    const column = plainColumnOf(field.sql);
    if (column) return { kind: "column", column: this.single(column), path };
    return path.flatMap((text): Piece[] => [".", { kind: "name", text }]).slice(1);
  }

  private table(source: Table | View): Piece {
    const { name, isAlias } = writtenAs(source);
    const table = declarationsOf(this.setup).of(source);
    this.tables.add(source);
    return table && !isAlias ? { kind: "table", table } : { kind: "name", text: name };
  }
}

function writtenAs(source: Table | View): { readonly name: string; readonly isAlias: boolean } {
  if (is(source, View)) return Reflect.get(source, ViewBaseConfig);
  return {
    name: Reflect.get(source, Symbol.for("drizzle:Name")),
    isAlias: Reflect.get(source, Symbol.for("drizzle:IsAlias")),
  };
}
