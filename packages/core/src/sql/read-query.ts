// Follows the values in a statement: through its subqueries and unions, and into the columns that it writes.
import { Flow } from "./flow.ts";
import { columnsOf, ExpressionReader } from "./read-expression.ts";
import type { Reading } from "./reading.ts";
import { functionResult, type OutputColumn, type Relation, renamed, resultOf, StoredTable } from "./relations.ts";
import { Scope } from "./scope.ts";
import { type Block, Distance, type Expression, type Field, type Insertion, type Query, type Source } from "./tree.ts";

export class QueryReader {
  constructor(private readonly reading: Reading) {}

  /** `onFirstTerm` lets the later terms of a recursive query use the first one's columns. */
  read(query: Query, outer?: Scope, onFirstTerm?: (first: Relation) => void): Relation {
    const scope = new Scope(outer);
    for (const { name, columnNames, query: inner } of query.commonTables) {
      const define = (relation: Relation): void => scope.addCommonTable(name, renamed(relation, columnNames));
      define(this.read(inner, scope, define));
    }
    const terms = query.terms.map((term, at) => {
      const relation = term.kind === "query" ? this.read(term, scope) : this.readBlock(term, scope);
      if (at === 0) onFirstTerm?.(relation);
      return relation;
    });
    const result = unionOf(terms);
    scope.add(undefined, result);
    this.expressionsIn(scope).readAll(query.order);
    return result;
  }

  private expressionsIn(scope: Scope): ExpressionReader {
    return new ExpressionReader(this.reading, scope, (query, around) => this.read(query, around));
  }

  private readBlock(block: Block, outer: Scope): Relation {
    const scope = new Scope(outer);
    const expressions = this.expressionsIn(scope);
    // What is written is looked for only among the targets.
    const targets = new Scope();
    for (const source of block.targets) targets.add(nameOf(source), this.addSource(source, scope));
    for (const source of block.sources) this.addSource(source, scope);
    const [target] = targets.relations;
    if (target && block.insertions.length > 0) scope.addName("excluded", target);

    // Only a MERGE has sources of its own for the rows that it inserts.
    for (const insertion of block.insertions)
      this.readInsertion(insertion, targets, block.sources.length > 0 ? scope : outer);
    for (const assignment of block.assignments)
      store(expressions.readRow(assignment.value), this.expressionsIn(targets).readRow(assignment.target));
    const result = block.rows.length > 0 ? this.readValues(block.rows, scope) : this.readFields(block.fields, scope);
    expressions.readAll(block.conditions);
    scope.aliasesCount = true;
    expressions.readAll(block.afterFields);
    return result;
  }

  private addSource(source: Source, scope: Scope): Relation {
    const relation = renamed(this.relationOf(source, scope), source.columnNames);
    scope.add(nameOf(source), relation);
    return relation;
  }

  private relationOf({ origin }: Source, scope: Scope): Relation {
    if (origin.kind === "query") return this.read(origin, scope);
    if (origin.kind === "function") return this.readTableFunction(origin.call, scope);
    const { table, known } = origin;
    const common = known || table.schema !== undefined ? undefined : scope.commonTable(table.name);
    return common ?? new StoredTable(table, known ?? this.reading.findTable(table));
  }

  private readTableFunction(call: Expression, scope: Scope): Relation {
    const expressions = this.expressionsIn(scope);
    // unnest(a, b) has a column for each array.
    if (call.kind === "operation" && call.distance === Distance.same)
      return functionResult(expressions.readAll(call.inputs));
    const result = expressions.read(call);
    const isBuiltIn = call.kind === "operation" && call.distance === Distance.inside;
    return functionResult([isBuiltIn ? result : Flow.unknown()]);
  }

  private readInsertion({ columnNames, rows }: Insertion, targets: Scope, scope: Scope): void {
    const values = columnsOf(this.read(rows, scope));
    const [table] = targets.relations;
    const at = (position: number): Flow => (table instanceof StoredTable ? table.at(position) : Flow.unknown());
    store(values, columnNames?.map((name) => targets.resolve([name])) ?? values.map((_, position) => at(position)));
  }

  private readValues(rows: readonly Expression[][], scope: Scope): Relation {
    const expressions = this.expressionsIn(scope);
    const columns = joinColumns(rows.map((row) => expressions.readAll(row)));
    const nameAt = (at: number): string => (this.reading.dialect === "mysql" ? `column_${at}` : `column${at + 1}`);
    return resultOf(columns.map((flow, at) => ({ name: nameAt(at), flow })));
  }

  private readFields(fields: readonly Field[], scope: Scope): Relation {
    const expressions = this.expressionsIn(scope);
    const ordered: OutputColumn[] = [];
    const stars: Relation[] = [];
    const aliases: [string, Flow][] = [];
    let unordered: OutputColumn[] | undefined;
    for (const { expression, alias } of fields) {
      const starred = starredBy(expression, scope);
      for (const relation of starred ?? []) {
        stars.push(relation);
        (unordered ?? ordered).push(...relation.ordered);
        if (relation.unordered) unordered = [...(unordered ?? []), ...relation.unordered.map((flow) => ({ flow }))];
      }
      if (starred) continue;
      const flow = expressions.read(expression);
      (unordered ?? ordered).push({ name: alias ?? labelOf(expression), flow });
      if (alias !== undefined) aliases.push([alias, flow]);
    }
    for (const [alias, flow] of aliases) scope.addAlias(alias, flow);
    return resultOf(ordered, unordered, stars);
  }
}

function nameOf({ origin, alias }: Source): string | undefined {
  if (alias !== undefined || origin.kind === "query") return alias;
  return origin.kind === "table" ? origin.table.name : origin.name;
}

/** The relations whose every column a field selects, if it is `*` or `name.*`. */
function starredBy(expression: Expression, scope: Scope): readonly Relation[] | undefined {
  if (expression.kind !== "name" || expression.path.at(-1) !== "*") return undefined;
  const qualifier = expression.path.at(-2);
  return qualifier === undefined ? scope.relations : [scope.relation(qualifier) ?? resultOf([], [])];
}

/** The name of a field that has no alias. */
function labelOf(expression: Expression): string | undefined {
  if (expression.kind === "name") return expression.path.at(-1);
  if (expression.kind === "readAs") return labelOf(expression.inner);
  return expression.kind === "operation" ? expression.label : undefined;
}

/** A union takes its columns' names from its first term. */
function unionOf(terms: readonly Relation[]): Relation {
  const first = terms[0] as Relation;
  if (terms.length === 1) return first;
  const columns = joinColumns(terms.map(columnsOf)).map((flow, at) => ({ name: first.ordered[at]?.name, flow }));
  if (!first.unordered) return resultOf(columns);
  return resultOf(columns.slice(0, first.ordered.length), columns.slice(first.ordered.length), [first]);
}

/** One flow for each place in these rows. A row is short only if its last item stands for all the rest. */
function joinColumns(rows: readonly Flow[][]): Flow[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const column = (at: number): Flow[] => rows.flatMap((row) => row[at] ?? row.at(-1) ?? []);
  return Array.from({ length: width }, (_, at) => Flow.through(Distance.same, column(at)));
}

function store(values: readonly Flow[], columns: readonly Flow[]): void {
  const isMatched = values.length === columns.length;
  for (const [at, value] of values.entries())
    value.meet(
      isMatched ? (columns[at] as Flow) : Flow.oneOf(columns.slice(Math.min(at, columns.length - 1))),
      "stored",
    );
}
