// Every use of Prisma's internals is here, applied to the user's own client.
import { VinError } from "@vin-id/core";
import { type AskDatabase, type CatalogRow, intercept, type Soon, type SqlDialect } from "@vin-id/core/adapter";
import { afterBatches, runInBatch, sendInOrder } from "./batches.ts";
import type { Row } from "./values.ts";

/** Gives the arguments to send in place of an operation's own. */
export type Rewrite = (
  model: string,
  operation: string,
  args: Row | undefined,
  ask: AskDatabase,
) => Soon<Row | undefined>;

/** What a result is the answer to. `path` leads to a relation of the model, and `sql` is the text of a raw query. */
interface Answered {
  readonly model?: string;
  readonly action: string;
  readonly path: readonly string[];
  readonly sql?: string;
}

/** Gives the result to pass on in place of Prisma's own. */
export type Finish = (answered: Answered, result: unknown) => unknown;

export interface Handlers {
  readonly rewrite: Rewrite;
  readonly finish?: Finish;
}

interface Request {
  readonly model?: string;
  readonly action: string;
  readonly clientMethod?: string;
  readonly dataPath?: readonly string[];
  readonly args?: Row;
  readonly transaction?: { readonly kind: string; readonly id: unknown };
}

/** Prisma itself keeps the order of a transaction that is given as a list. */
function interactive({ transaction }: Request): unknown {
  return transaction?.kind === "itx" ? transaction.id : undefined;
}

type Execute = (this: unknown, request: Request) => Promise<unknown>;

/** Shared by the ESM and CommonJS builds. */
const PLAIN_EXECUTE: unique symbol = Symbol.for("vin-id.prisma.execute");

/** The client without its extensions. */
interface BaseClient {
  _executeRequest?: Execute;
  [PLAIN_EXECUTE]?: Execute;
  $queryRawInternal(transaction: unknown, clientMethod: string, args: unknown[]): Promise<CatalogRow[]>;
}

/** What a model and its fields are called in the database. */
export interface StoredModel {
  readonly dbName?: string | null;
  readonly fields: readonly {
    readonly name: string;
    readonly type: string;
    readonly dbName?: string | null;
    readonly relationName?: string;
  }[];
}

interface Client {
  readonly _originalClient?: BaseClient;
  readonly _runtimeDataModel?: { readonly models: Readonly<Record<string, StoredModel>> };
  readonly _clientVersion?: string;
  readonly _activeProvider?: string;
  readonly _previewFeatures?: readonly string[];
  readonly _engine?: { readonly name?: string; readonly config?: { readonly adapter?: object } };
  readonly _requestHandler?: object;
}

function unsupported(): VinError {
  return new VinError(
    "VIN_UNSUPPORTED",
    "VIN does not fit this version of Prisma. Use 5.22, 6 or 7, or upgrade @vin-id/prisma.",
  );
}

/**
 * Hooks the last step before a query is sent. Every client that is derived from this one, or that it was derived from,
 * shares that step, so no extension can add a write after it or send one around it.
 */
export function rewriteRequests(client: object, handlers: Handlers): void {
  const base = (client as Client)._originalClient;
  const execute = base?.[PLAIN_EXECUTE] ?? base?._executeRequest;
  if (typeof (client as Client)._clientVersion !== "string") {
    throw new VinError(
      "VIN_UNSUPPORTED",
      "withVin was given something that is not a PrismaClient. If it is a mock or an in-memory double, use it unwrapped.",
    );
  }
  if (!base || typeof execute !== "function") throw unsupported();
  orderTransactions(client);
  // A second call, as in a hot reload, replaces the first.
  Object.defineProperty(base, PLAIN_EXECUTE, { value: execute });
  const value: Execute = async function (request) {
    if (request.clientMethod === READS_CATALOG) return execute.call(this, request);
    return handle(client, handlers, request, (args) =>
      execute.call(this, args === request.args ? request : { ...request, args }),
    );
  };
  Object.defineProperty(base, "_executeRequest", { value, configurable: true, writable: true });
}

function handle(
  client: Client,
  { rewrite, finish }: Handlers,
  request: Request,
  send: (args: Row | undefined) => Promise<unknown>,
): Promise<unknown> {
  const { model, action, args, dataPath: path = [] } = request;
  const rewritten = model === undefined ? args : rewrite(model, action, args, asker(client, request));
  const result = sendInOrder(interactive(request), rewritten, send);
  return finish ? result.then((rows) => finish({ model, action, path, sql: rawSql(request, args) }, rows)) : result;
}

/** A template has a list of strings, and `$queryRawUnsafe` its text first. TypedSQL has neither, and keeps its own types. */
function rawSql({ action }: Request, args: unknown): string | undefined {
  if (action !== "queryRaw") return undefined;
  return Array.isArray(args) ? String(args[0]) : (args as { strings?: string[] }).strings?.join(" NULL ");
}

/** Marks VIN's own query, which must not wait in the batch that is waiting for it. */
const READS_CATALOG = "$queryRaw by VIN";

/** Asks on the request's own connection, since a transaction may hold the only one. */
function asker(client: Client, request: Request): AskDatabase {
  return ({ strings, values }) => {
    const transaction = interactive(request) === undefined ? undefined : request.transaction;
    const base = client._originalClient as BaseClient;
    return base.$queryRawInternal(transaction, READS_CATALOG, [strings.join("?"), ...values]);
  };
}

/** A mock from Jest or Vitest, or a deep one that has every property. It sends nothing, so it needs no keys. */
export function isMock(client: object): boolean {
  const { _clientVersion, $transaction, $connect } = client as Record<
    string,
    { _isMockFunction?: unknown } | undefined
  >;
  const mocked = typeof _clientVersion === "function" || $transaction?._isMockFunction || $connect?._isMockFunction;
  // A test may also spy on one method of a real client.
  return typeof _clientVersion !== "string" && Boolean(mocked);
}

type Run = (...args: unknown[]) => Promise<unknown>;
type Info = { readonly id?: unknown; readonly newTxId?: unknown };

/** A start, a commit or a rollback goes straight to the engine. A nested transaction has the ID of the one around it. */
const ENGINE = {
  transaction: (run: Run, _: unknown, step: string, headers: unknown, info?: Info) =>
    afterBatches(info?.newTxId ?? info?.id, () => run(step, headers, info)),
};
const REQUEST_HANDLER = {
  request: (run: Run, _: unknown, request: Request) =>
    request.clientMethod === READS_CATALOG ? run(request) : runInBatch(interactive(request), () => run(request)),
};
const orderedEngines = new WeakSet<object>();

/** Has the steps of a transaction wait for the requests that VIN is holding. */
export function orderTransactions(client: object): void {
  const { _engine: engine, _requestHandler: handler = {} } = client as Client;
  if (!engine || orderedEngines.has(engine)) return;
  const missing = [...intercept(engine, ENGINE, undefined), ...intercept(handler, REQUEST_HANDLER, undefined)];
  if (missing.length > 0) throw unsupported();
  orderedEngines.add(engine);
}

/** What a driver adapter gives for a query. */
interface ResultSet {
  readonly columnTypes: readonly number[];
  readonly rows: unknown[][];
}

const INT32 = 0;

const DRIVER_FACTORY = {
  async connect(connect: Run): Promise<unknown> {
    const driver = (await connect()) as object;
    if (intercept(driver, DRIVER, undefined).length > 0) throw unsupported();
    return driver;
  },
};
const DRIVER = {
  async queryRaw(run: Run, _: unknown, query: unknown): Promise<ResultSet> {
    const result = (await run(query)) as ResultSet;
    for (const [at, type] of result.columnTypes.entries())
      if (type === INT32) for (const row of result.rows) if (typeof row[at] === "number") row[at] = String(row[at]);
    return result;
  },
};
const alikeFactories = new WeakSet<object>();

/**
 * Prisma reads a relation with a second query, and matches the rows by the values that the driver gave. If the columns are
 * widened between the two, a key is a number in one and text in the other, and the relation comes out empty. So both
 * widths are given as text, from which Prisma makes its numbers. A transaction's locks already keep a widening out.
 */
export function readIntegersAlike(client: object): void {
  const engine = (client as Client)._engine;
  // The other engines convert each value before they match rows.
  const factory = engine?.name === "ClientEngine" ? engine.config?.adapter : undefined;
  if (!factory || alikeFactories.has(factory)) return;
  if (intercept(factory, DRIVER_FACTORY, undefined).length > 0) throw unsupported();
  alikeFactories.add(factory);
}

interface Call {
  readonly model?: string;
  readonly operation: string;
  readonly __internalParams?: Request;
  query(args: Row): Promise<unknown>;
}

/** The `query` part of an extension. The `args` that Prisma offers are a copy, whose values have lost their classes. */
export function queryHooks(client: object, handlers: Handlers): object {
  async function $allOperations({ model, operation, __internalParams, query }: Call): Promise<unknown> {
    if (!__internalParams) throw unsupported();
    const request = model === undefined ? __internalParams : { ...__internalParams, model, action: operation };
    // Prisma's promise starts only when `then` is called, and a request that started late would lose its place.
    return handle(client, handlers, request, (args) => query(args ?? {}).then((result) => result));
  }
  return { $allOperations };
}

/** What VIN does differently for one client than for another. */
export interface ClientTraits {
  /** Whether it reads relations with a join, through a JSON parser that rounds their bigints. */
  readonly joinsRound: boolean;
  readonly dialect: SqlDialect;
  /** The models as this client has them. An extension that was copied before it met a client has none. */
  readonly stored?: Readonly<Record<string, StoredModel>>;
}

export function traitsOf(client: object): ClientTraits {
  const { _activeProvider: provider, _runtimeDataModel, _originalClient } = client as Client;
  if (provider && (!_runtimeDataModel || typeof _originalClient?.$queryRawInternal !== "function")) throw unsupported();
  const dialect = provider === "mysql" || provider === "sqlite" ? provider : "pg";
  return { joinsRound: joinsRound(client), dialect, stored: _runtimeDataModel?.models };
}

function joinsRound(client: object): boolean {
  const { _clientVersion = "", _activeProvider, _previewFeatures, _engine } = client as Client;
  const [major = 0, minor = 0] = _clientVersion.split(".").map(Number);
  const affected = major < 7 || (major === 7 && minor < (_activeProvider === "postgresql" ? 3 : 4));
  return affected && _engine?.name === "ClientEngine" && _previewFeatures?.includes("relationJoins") === true;
}
