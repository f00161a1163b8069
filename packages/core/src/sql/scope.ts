import { Flow } from "./flow.ts";
import { findAmong, type Relation, type StoredTable, undeclaredColumn } from "./relations.ts";

/** The names that an expression can use: those of its own query, and then of the queries around that. */
export class Scope {
  private readonly commonTables = new Map<string, Relation>();
  private readonly byName = new Map<string, Relation>();
  private readonly aliases = new Map<string, Flow>();
  /** What FROM lists, in order. */
  readonly relations: Relation[] = [];
  /** Whether an alias counts beside a column of its name, as from GROUP BY on. Until then only SQLite knows it at all. */
  aliasesCount = false;

  constructor(private readonly outer?: Scope) {}

  addCommonTable(name: string, relation: Relation): void {
    this.commonTables.set(name.toLowerCase(), relation);
  }

  commonTable(name: string): Relation | undefined {
    return this.commonTables.get(name.toLowerCase()) ?? this.outer?.commonTable(name);
  }

  add(name: string | undefined, relation: Relation): void {
    this.relations.push(relation);
    if (name !== undefined) this.addName(name, relation);
  }

  addName(name: string, relation: Relation): void {
    this.byName.set(name.toLowerCase(), relation);
  }

  addAlias(name: string, flow: Flow): void {
    this.aliases.set(name.toLowerCase(), flow);
  }

  relation(name: string): Relation | undefined {
    return this.byName.get(name.toLowerCase()) ?? this.outer?.relation(name);
  }

  /** The column that a name stands for, with or without its table's before it. */
  resolve(path: readonly string[]): Flow {
    const name = (path.at(-1) ?? "").toLowerCase();
    const qualifier = path.at(-2);
    if (qualifier === undefined) return this.resolveBare(name, [], []);
    const relation = this.relation(qualifier);
    const own = new Scope();
    if (relation) own.add(undefined, relation);
    return own.resolveBare(name, [], []);
  }

  /** `maybe` and `tables` are what the scopes inside this one could have meant by the name. They would come first. */
  private resolveBare(name: string, maybe: readonly Flow[], tables: readonly StoredTable[]): Flow {
    const found = findAmong(this.relations, name);
    const alias = this.aliasesCount || !found.sure ? this.aliases.get(name) : undefined;
    const allMaybe = [...maybe, ...(found.maybe ?? [])];
    const allTables = [...tables, ...(found.tables ?? [])];
    const sure = [found.sure ?? [], alias ?? []].flat();
    if (sure.length === 0 && this.outer) return this.outer.resolveBare(name, allMaybe, allTables);
    // Once the name has a meaning, a declared table is believed not to have it.
    const open = sure.length > 0 ? allTables.filter(({ known }) => !known) : allTables;
    const meanings = [...sure, ...allMaybe];
    if (open.length > 0 || meanings.length === 0) meanings.push(undeclaredColumn(name, open));
    return Flow.oneOf(meanings);
  }
}
