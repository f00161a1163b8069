// What a FROM can have in it, and the columns of each kind.
import { Flow } from "./flow.ts";
import type { KnownTable, TableName } from "./pieces.ts";

/** What a relation can say of a column's name. */
export interface Finding {
  /** The column, if the relation is known to have it. */
  readonly sure?: Flow;
  /** What it would be if a function's result had it. */
  readonly maybe?: readonly Flow[];
  /** The tables that may have it, though no declaration says so. */
  readonly tables?: readonly StoredTable[];
}

export interface Relation {
  find(name: string): Finding;
  /** Its columns in order, as far as their places are known. */
  readonly ordered: readonly OutputColumn[];
  /** The columns after those, whose places are not known, as after a table's `*`. */
  readonly unordered?: readonly Flow[];
}

export interface OutputColumn {
  readonly name?: string;
  readonly flow: Flow;
}

/** A table or a view in the database. A declaration may list its columns in another order, or only some of them. */
export class StoredTable implements Relation {
  readonly ordered: readonly OutputColumn[] = [];
  readonly unordered: readonly Flow[] = [];

  constructor(
    readonly table: TableName,
    readonly known: KnownTable | undefined,
  ) {}

  find(name: string): Finding {
    const column = this.known?.columns.get(name);
    if (!column) return { tables: [this] };
    return { sure: Flow.ofColumn(`named ${idOf(this.table)}.${name}`, { column, isGiven: false }) };
  }

  /** The column at a place, for an insert that lists none. */
  at(position: number): Flow {
    return Flow.ofColumn(`${idOf(this.table)} ${position}`, { tables: [this.table], position });
  }
}

function idOf({ schema = "", name }: TableName): string {
  return `${schema}.${name}`;
}

/** A column that is in one of these tables, if anywhere. */
export function undeclaredColumn(name: string, stored: readonly StoredTable[]): Flow {
  const tables = stored.map(({ table }) => table);
  return Flow.ofColumn(`${tables.map(idOf)} ${name}`, { tables, name });
}

/** The result of a query. `stars` are the relations of which it selects everything. */
export function resultOf(
  ordered: readonly OutputColumn[],
  unordered?: readonly OutputColumn[],
  stars: readonly Relation[] = [],
): Relation {
  const named = new Map<string, Flow>();
  for (const { name, flow } of [...ordered, ...(unordered ?? [])].reverse())
    if (name !== undefined) named.set(name.toLowerCase(), flow);
  return {
    ordered,
    unordered: unordered?.map(({ flow }) => flow),
    find: (name) => (named.has(name) ? { sure: named.get(name) } : findAmong(stars, name)),
  };
}

/** The result of a function in FROM, whose columns' names are its own. */
export function functionResult(columns: readonly Flow[]): Relation {
  return { ordered: columns.map((flow) => ({ flow })), unordered: columns, find: () => ({ maybe: columns }) };
}

/** A relation under other names for its columns, as in `AS pair(a, b)`. */
export function renamed(relation: Relation, names: readonly string[] | undefined): Relation {
  if (!names) return relation;
  const { ordered, unordered } = relation;
  const unplaced = (): Flow => (unordered?.length ? Flow.oneOf(unordered) : Flow.unknown());
  const columns = names.map((name, at) => ({ name, flow: ordered[at]?.flow ?? unplaced() }));
  return resultOf([...columns, ...ordered.slice(names.length)], undefined, [relation]);
}

export function findAmong(relations: readonly Relation[], name: string): Finding {
  const findings = relations.map((relation) => relation.find(name));
  // Two can have it where a join's USING makes them one.
  const sure = findings.flatMap((finding) => finding.sure ?? []);
  if (sure.length > 0) return { sure: Flow.oneOf(sure) };
  return {
    maybe: findings.flatMap((finding) => finding.maybe ?? []),
    tables: findings.flatMap((finding) => finding.tables ?? []),
  };
}
