// Every use of Prisma's internals is here, applied to the user's own client.
import { VinError } from "@vin-id/core";
import { intercept } from "@vin-id/core/adapter";
import { afterTurns, inTurn, noteAtEngine } from "./turns.ts";
import type { Row } from "./values.ts";

/** Gives the arguments to send in place of an operation's own. */
export type Rewrite = (model: string, operation: string, args: Row | undefined) => Row | undefined | Promise<Row>;

interface Request {
  readonly model?: string;
  readonly action: string;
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

interface Client {
  readonly _originalClient?: { _executeRequest?: Execute; [PLAIN_EXECUTE]?: Execute };
  readonly _clientVersion?: string;
  readonly _activeProvider?: string;
  readonly _previewFeatures?: readonly string[];
  readonly _engine?: { readonly name?: string };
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
export function rewriteRequests(client: object, rewrite: Rewrite): void {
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
    const { model, action, args: given } = request;
    return inTurn(interactive(request), model === undefined ? given : rewrite(model, action, given), (args) =>
      execute.call(this, args === given ? request : { ...request, args }),
    );
  };
  Object.defineProperty(base, "_executeRequest", { value, configurable: true, writable: true });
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
    afterTurns(info?.newTxId ?? info?.id, () => run(step, headers, info)),
  request: (run: Run, _: unknown, query: unknown, options?: { interactiveTransaction?: Info }) =>
    noteAtEngine(options?.interactiveTransaction?.id, run(query, options)),
  requestBatch: (run: Run, _: unknown, queries: unknown, options?: { transaction?: { options?: Info } }) =>
    noteAtEngine(options?.transaction?.options?.id, run(queries, options)),
};
const orderedEngines = new WeakSet<object>();

/** Has the steps of a transaction wait for its requests that are waiting for keys. */
export function orderTransactions(client: object): void {
  const engine = (client as Client)._engine;
  if (!engine || orderedEngines.has(engine)) return;
  if (intercept(engine, ENGINE, undefined).length > 0) throw unsupported();
  orderedEngines.add(engine);
}

interface Call {
  readonly model: string;
  readonly operation: string;
  readonly __internalParams?: Request;
  query(args: Row): Promise<unknown>;
}

/** The `query` part of an extension. The `args` that Prisma offers are a copy, whose values have lost their classes. */
export function queryHooks(rewrite: Rewrite): object {
  async function $allOperations({ model, operation, __internalParams, query }: Call): Promise<unknown> {
    if (!__internalParams) throw unsupported();
    const rewritten = rewrite(model, operation, __internalParams.args);
    return inTurn(interactive(__internalParams), rewritten, (args) => query(args ?? {}));
  }
  return { $allModels: { $allOperations } };
}

/** Whether this client reads relations with a join, through a JSON parser that rounds their bigints. */
export function joinsRound(client: object): boolean {
  const { _clientVersion = "", _activeProvider, _previewFeatures, _engine } = client as Client;
  const [major = 0, minor = 0] = _clientVersion.split(".").map(Number);
  const affected = major < 7 || (major === 7 && minor < (_activeProvider === "postgresql" ? 3 : 4));
  return affected && _engine?.name === "ClientEngine" && _previewFeatures?.includes("relationJoins") === true;
}
