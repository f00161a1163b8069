// A function's body is only text to Postgres, so what it uses is found by name. That can find too much, never too little,
// apart from names that it puts together as it runs.
import { partsOf, plain } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import file from "./routines.sql";
import { distinct, type Table } from "./schema.ts";
import { about } from "./warnings.ts";

const sql = partsOf(file);

interface Trigger {
  readonly name: string;
  readonly table: number;
  readonly tableName: string;
  readonly routine: number;
  readonly rows: readonly string[];
}

/** A function or a procedure. */
export interface Routine {
  readonly oid: number;
  readonly bare: string;
  /** With its schema and its arguments. */
  readonly name: string;
  readonly language: string;
  /** In lower case, with no comments and no quotes around names. */
  readonly source: string;
  /** Whether Postgres keeps the body parsed, as it does one in standard SQL. */
  readonly parsed: boolean;
  readonly arguments: readonly string[];
  /** Those that are whole rows of a table. */
  readonly rowArguments: readonly { readonly name: string; readonly place: number; readonly table: number }[];
  readonly hasInteger: boolean;
  readonly isTrigger: boolean;
  readonly returnsRowsOf: number;
  readonly owned: boolean;
  readonly triggers: readonly Trigger[];
}

export async function readRoutines(catalog: Catalog): Promise<Routine[]> {
  const triggers = await catalog.rows<Trigger>(sql("triggers"));
  return (await catalog.rows<Routine>(sql("routines"))).map((routine) => ({
    ...routine,
    source: routine.source
      .replace(/('[^']*')|--.*|\/\*[\s\S]*?\*\//g, "$1 ")
      .replaceAll('"', "")
      .toLowerCase(),
    triggers: triggers.filter((trigger) => trigger.routine === routine.oid),
  }));
}

/** A pattern for any of these names, as a whole word of a routine's source. */
export function anyOf(names: readonly string[]): string {
  const escaped = names.map((name) =>
    name
      .replaceAll('"', "")
      .toLowerCase()
      .replace(/[^\w\s\P{ASCII}]/gu, "\\$&"),
  );
  return `(?<![\\w$])(?:${escaped.join("|") || "(?!)"})(?![\\w$])`;
}

/** Those that name one of the tables, or that a trigger on one of them runs. */
export function routinesOn(routines: readonly Routine[], tables: readonly Table[]): Routine[] {
  const named = new RegExp(anyOf(tables.map(({ bare }) => bare)));
  return routines.filter(
    ({ source, triggers }) =>
      named.test(source) || triggers.some(({ table }) => tables.some(({ oid }) => oid === table)),
  );
}

/** A routine that would get in the way, unless the user has looked at it and accepts it. */
export interface Doubt {
  readonly routine: Routine;
  readonly why: string;
}

/** The reasons that are left once `--accept` is heeded, with a last line that says how to accept those too. */
export function unaccepted(doubts: readonly Doubt[], accepted: readonly string[]): string[] {
  const left = doubts.filter(({ routine }) => !accepted.includes(routine.bare));
  if (left.length === 0) return [];
  const names = distinct([...accepted, ...left.map(({ routine }) => routine.bare)]).join(",");
  return [...left.map(({ why }) => why), `If you have read those functions and they are safe, add --accept ${names}`];
}

const NARROW = /^(smallint|integer)(?=\[]$|$)/;

/** The functions that these tables' triggers call, directly or through others, that no bigint can be passed to. */
export function integerCalls(routines: readonly Routine[], tables: readonly Table[]): Doubt[] {
  const widened = (routine: Routine): string => routine.arguments.map((type) => type.replace(NARROW, "bigint")).join();
  const takesInteger = (routine: Routine): boolean =>
    !routines.some((other) => other.bare === routine.bare && other.arguments.join() === widened(routine));
  const calls = routines.map((routine) => [routine, new RegExp(`${anyOf([routine.bare])}\\s*\\(`)] as const);
  const callees = new Map<Routine, Routine[]>();
  const nearKeys = new Set(routinesOn(routines, tables));
  const doubts = new Map<Routine, string>();
  for (const start of routines) {
    const trigger = start.triggers.find(({ table }) => tables.some(({ oid }) => oid === table)) ?? start.triggers[0];
    if (!trigger) continue;
    const reached = new Set([start]);
    for (const each of reached) {
      if (!callees.has(each))
        callees.set(
          each,
          calls.flatMap(([other, call]) => (call.test(each.source) ? [other] : [])),
        );
      for (const next of callees.get(each) ?? []) reached.add(next);
    }
    if (![...reached].some((each) => nearKeys.has(each))) continue;
    for (const each of reached) {
      const cause = takesInteger(each)
        ? "takes an integer. A widened key that is passed to it fails the write, so make that argument a bigint"
        : /advisory\w*\s*\((?:[^,()]|\([^()]*\))*,/.test(each.source) &&
          "takes an advisory lock by two integers. A widened key cannot be one of them, so lock by one bigint";
      if (cause && !doubts.has(each))
        doubts.set(
          each,
          `The trigger ${trigger.name} on ${plain(trigger.tableName)} reaches ${plain(each.name)}, which ${cause}.`,
        );
    }
  }
  return Array.from(doubts, ([routine, why]) => ({ routine, why }));
}

/** Those that take or return an integer, or that declare one and may handle a row of the tables. */
export function integerRoutines(routines: readonly Routine[], tables: readonly Table[]): string[] {
  const nearKeys = routinesOn(routines, tables);
  const declares = (routine: Routine): boolean =>
    /\b(smallint|int[24]?|integer)\b/.test(routine.source) && (routine.isTrigger || nearKeys.includes(routine));
  return about(
    routines.filter((routine) => routine.hasInteger || declares(routine)).map(({ name }) => name),
    (list) => `These functions take, return or declare an integer: ${list}. Change those that handle a key to bigint.`,
  );
}

/** Open connections keep a PL/pgSQL function's types until it is altered, which only its owner may do. */
export function foreignRoutines(routines: readonly Routine[], tables: readonly Table[]): string[] {
  return about(
    routinesOn(routines, tables).flatMap(({ language, owned, name }) =>
      language === "plpgsql" && !owned ? [name] : [],
    ),
    (list) =>
      `This role does not own ${list}. Unless the role that widens does, open connections may fail in those functions until they reconnect.`,
  );
}

/** Those that ask for a key's sequence, or for the last number drawn. */
export function sequenceRoutines(routines: readonly Routine[], tables: readonly Table[]): string[] {
  const draws = ({ source }: Routine): boolean =>
    /\blastval *\(/.test(source) ||
    (/(next|curr|set)val *\(/.test(source) && tables.some(({ bare }) => source.includes(bare.toLowerCase())));
  return about(
    routines.filter(draws).map(({ name }) => name),
    (list) =>
      `These functions seem to get a key from its sequence, which VIN keys do not come from: ${list}. Use RETURNING, or the column's default.`,
  );
}
