// Keys are strings in entities, and TypeORM sends them in quotes. So on MySQL each statement goes through core's guard.
import { type AskDatabase, type CatalogRow, type MysqlGuard, Turns } from "@vin-id/core/adapter";
import type { QueryRunner } from "typeorm";

/** A connection of `mysql` or `mysql2`. */
interface Connection {
  query(text: string, values: readonly unknown[], done: (error: unknown, rows: CatalogRow[]) => void): void;
}

type Send = (text: string, parameters: unknown) => unknown;

/** Checks the statements of one query runner. */
export class RunnerGuard {
  /** A runner has one connection, so its statements keep their order whether or not it is in a transaction. */
  private readonly turns = Object.assign(new Turns(), { open: 1 });

  constructor(
    private readonly runner: QueryRunner,
    private readonly guard: MysqlGuard,
  ) {}

  async send(text: string, parameters: unknown, send: Send): Promise<unknown> {
    // TypeORM refuses the first itself. The second are the driver's named placeholders, which the guard cannot place.
    if (this.runner.isReleased || !Array.isArray(parameters ?? []))
      return this.turns.send(undefined, () => send(text, parameters));
    const checked = this.guard.checkStatement(text, (parameters ?? []) as unknown[], this.ask);
    return this.turns.send(checked, (exact) => send(text, parameters && exact));
  }

  /** It goes to the driver itself, so that no subscriber or logger sees a query that the application did not make. */
  private readonly ask: AskDatabase = async ({ strings, values }) => {
    const connection: Connection = await this.runner.connect();
    return new Promise((resolve, reject) =>
      connection.query(strings.join("?"), values, (error, rows) => (error ? reject(error) : resolve(rows))),
    );
  };
}
