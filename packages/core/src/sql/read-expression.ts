// Follows the values in an expression.
import { Flow } from "./flow.ts";
import type { Reading } from "./reading.ts";
import type { Relation } from "./relations.ts";
import type { Scope } from "./scope.ts";
import { Distance, type Expression, type Operation, type Query } from "./tree.ts";

type Name = Extract<Expression, { kind: "name" }>;
type Comparison = Extract<Expression, { kind: "comparison" }>;

export class ExpressionReader {
  constructor(
    private readonly reading: Reading,
    private readonly scope: Scope,
    private readonly readQuery: (query: Query, scope: Scope) => Relation,
  ) {}

  /** The one result of an expression. */
  read(expression: Expression): Flow {
    const columns = this.readRow(expression);
    return columns.length === 1 ? (columns[0] as Flow) : Flow.oneOf(columns);
  }

  /** A tuple or a subquery can have several. */
  readRow(expression: Expression): Flow[] {
    switch (expression.kind) {
      case "value":
        return [this.reading.addValue(expression.value)];
      case "name":
        return [this.readName(expression)];
      case "row":
        return this.readAll(expression.items);
      case "list":
        return [Flow.through(Distance.same, this.readAll(expression.items))];
      case "comparison":
        this.readComparison(expression);
        return [new Flow()];
      case "readAs": {
        const column = this.reading.givenColumn(expression.column);
        const inner = this.read(expression.inner);
        inner.meet(column, "read");
        return [Flow.oneOf([inner, column])];
      }
      case "unread":
        return [this.readUnknownGrammar(expression.parts)];
      case "operation":
        return [this.readOperation(expression)];
      case "query":
        return columnsOf(this.readQuery(expression, this.scope));
    }
  }

  readAll(expressions: readonly Expression[]): Flow[] {
    return expressions.map((expression) => this.read(expression));
  }

  private readName({ path, column, mayBeString }: Name): Flow {
    if (path.at(-1) === "*") return new Flow();
    const named = this.scope.resolve(path);
    const meanings = [named];
    // A subquery's column is given as that of its first SELECT, and a union has more behind it.
    if (column) return this.reading.addName(Flow.given(this.reading.givenColumn(column), named));
    if (mayBeString) meanings.push(this.reading.addValue({ kind: "literal", text: path[0] as string }));
    return this.reading.addName(Flow.oneOf(meanings));
  }

  /** Any value in there may be compared with any column in there. */
  private readUnknownGrammar(parts: readonly Expression[]): Flow {
    const { leaves } = this.reading;
    const start = leaves.length;
    const flows = this.readAll(parts);
    Flow.compare(leaves.slice(start), Distance.inside);
    return Flow.through(Distance.inside, flows);
  }

  private readOperation({ inputs, others, distance, givesNumber, joins }: Operation): Flow {
    this.readAll(others);
    const flows = this.readAll(inputs);
    if (givesNumber) flows.push(Flow.unknown());
    const joinsArrays = joins && (inputs.some(({ kind }) => kind === "list") || flows.some(this.reading.isArray));
    return Flow.through(joinsArrays ? Distance.same : distance, flows);
  }

  private readComparison({ left, right }: Comparison): void {
    const first = this.readRow(left);
    const rows = right.map((expression) => this.readRow(expression));
    if (rows.every((row) => row.length === first.length))
      for (const [at, flow] of first.entries()) Flow.compare([flow, ...rows.map((row) => row[at] as Flow)]);
    else Flow.compare([...first, ...rows.flat()]);
    const isGiven = left.kind === "readAs" || (left.kind === "name" && left.column !== undefined);
    if (isGiven) for (const expression of right) this.markDirect(expression);
  }

  private markDirect(expression: Expression): void {
    if (expression.kind === "value") this.reading.markDirect(expression.value);
    if (expression.kind === "list") for (const item of expression.items) this.markDirect(item);
  }
}

/** A query's columns by place. Where places are not known, that is one more column, which could be any. */
export function columnsOf({ ordered, unordered }: Relation): Flow[] {
  const columns = ordered.map(({ flow }) => flow);
  return unordered ? [...columns, Flow.through(Distance.same, [...unordered, Flow.unknown()])] : columns;
}
