import { Flow, type Meeting } from "./flow.ts";
import type { KnownTable, SqlDialect, SqlValue, TableName } from "./pieces.ts";
import { Distance } from "./tree.ts";

/** What an adapter knows of the database. */
export interface SqlSchema {
  readonly dialect: SqlDialect;
  /** The declaration of a table that the text names. */
  findTable?(table: TableName): KnownTable | undefined;
  isArray?(column: object): boolean;
}

/** One value in a statement, and the columns that it meets. */
export interface Use {
  readonly value: SqlValue;
  meetings(): readonly Meeting[];
  /** Whether it stands as it is after a column object and a comparison, as in what an ORM's own operators write. */
  readonly isDirect: boolean;
}

/** What is gathered while one statement is read. */
export class Reading {
  /** Each value and each name so far, in order. */
  readonly leaves: Flow[] = [];
  private readonly flows = new Map<SqlValue, Flow>();
  private readonly direct = new Set<SqlValue>();
  private readonly numbers = new Map<object, number>();

  constructor(private readonly schema: SqlSchema) {}

  get dialect(): SqlDialect {
    return this.schema.dialect;
  }

  findTable(table: TableName): KnownTable | undefined {
    return this.schema.findTable?.(table);
  }

  readonly isArray = ({ holds }: Flow): boolean =>
    holds.some(
      ({ target, distance }) => distance === Distance.same && target.column && this.schema.isArray?.(target.column),
    );

  addValue(value: SqlValue): Flow {
    const flow = new Flow();
    this.flows.set(value, flow);
    this.leaves.push(flow);
    return flow;
  }

  /** Takes all the statement's values. One that the parser stepped over may have to do with any column. */
  addSkipped(values: readonly SqlValue[]): void {
    const skipped = values.filter((value) => !this.flows.has(value));
    if (skipped.length === 0) return;
    // These are copies, so that the values that were understood keep their reading.
    const columns = this.leaves.map(({ holds }) => new Flow(holds));
    Flow.compare([...skipped.map((value) => this.addValue(value)), ...columns], Distance.inside);
  }

  addName(flow: Flow): Flow {
    this.leaves.push(flow);
    return flow;
  }

  markDirect(value: SqlValue): void {
    this.direct.add(value);
  }

  /** The adapter gives the same object for each mention of a column. */
  givenColumn(column: object): Flow {
    if (!this.numbers.has(column)) this.numbers.set(column, this.numbers.size);
    return Flow.ofColumn(`given ${this.numbers.get(column)}`, { column, isGiven: true });
  }

  uses(): Use[] {
    return Array.from(this.flows, ([value, flow]) => ({
      value,
      meetings: () => flow.meetings(),
      isDirect: this.direct.has(value),
    }));
  }
}
