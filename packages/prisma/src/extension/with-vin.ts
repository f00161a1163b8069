import { type Vin, VinError } from "@vin-id/core";
import { type AdapterOptions, guardOf, requireNumberLayout, requireTypes } from "@vin-id/core/adapter";
import type { VinModels, VinSchema } from "../schema.ts";
import {
  type Handlers,
  isMock,
  orderTransactions,
  queryHooks,
  readIntegersAlike,
  rewriteRequests,
  traitsOf,
} from "./internals.ts";
import { linkModels } from "./models.ts";
import { numberKeys } from "./numbers.ts";
import { rewriter } from "./rewrite.ts";

type Covers<Missing> = [Missing] extends [never] ? unknown : { readonly missingFromTheRegistry: Missing };

type Generator<Name extends string, Schema extends VinSchema> = Vin<Name, unknown> &
  Covers<Exclude<VinModels<Schema>, Name>>;

/**
 * Makes this client, and every extension of it, give each new row its keys. Returns the same client.
 *
 * @example
 * ```ts
 * import { PrismaPg } from "@prisma/adapter-pg";
 * import { withVin } from "@vin-id/prisma";
 * import { PrismaClient } from "./generated/client/client.js";
 * import { vinSchema } from "./generated/vin/index.js";
 * import { vin } from "./ids.js";
 *
 * const prisma = withVin(new PrismaClient({ adapter: new PrismaPg({}) }), vin, vinSchema);
 * ```
 */
export function withVin<Client extends object, Name extends string, Schema extends VinSchema>(
  client: Client,
  vin: Generator<Name, Schema>,
  schema: Schema,
  options?: AdapterOptions,
): Client;
/**
 * The same as an extension for `$extends`, which covers only the client that it returns. Apply it after any extension
 * that adds nested creates. Its type shows Prisma only a name, so the client's own types stay as they are.
 */
export function withVin<Name extends string, Schema extends VinSchema>(
  vin: Generator<Name, Schema>,
  schema: Schema,
  options?: AdapterOptions,
): { readonly name: string };
export function withVin(...args: unknown[]): object {
  const hasClient = args.length > 2 && !("models" in Object(args[1]));
  const [vin, schema, options] = args.slice(hasClient ? 1 : 0) as [Vin, VinSchema, AdapterOptions?];
  check(vin, schema);
  const guard = guardOf(options);
  const wantsNumbers = options?.mode === "number";
  if (wantsNumbers) requireNumberLayout(vin.layout, 'mode: "number"');
  function handlersFor(client: object): Handlers {
    const traits = traitsOf(client);
    if (wantsNumbers && traits.dialect === "pg") readIntegersAlike(client);
    const models = linkModels(schema, vin.types, guard, traits, wantsNumbers);
    const finish = traits.stored && numberKeys(vin, models, traits, wantsNumbers);
    return { rewrite: rewriter(vin, models, traits), finish };
  }
  if (hasClient) {
    const client = Object(args[0]);
    if (!isMock(client)) rewriteRequests(client, handlersFor(client));
    return client;
  }
  const extension = (client: object): object => ({ query: queryHooks(client, handlersFor(client)) });
  // As a function it gets to see the client. It still has an extension's properties, for code that copies them.
  const apply = (client: { $extends(extension: object): object }): object => {
    if (isMock(client)) return client;
    orderTransactions(client);
    return client.$extends({ name: "vin", ...extension(client) });
  };
  return Object.assign(apply, extension({}));
}

function check(vin: Pick<Vin, "types">, schema: VinSchema): void {
  if (!vin?.types || schema?.version !== 1) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      "Call withVin(prisma, vin, vinSchema), with a client, a generator and the vinSchema that `prisma generate` wrote.",
    );
  }
  const keys = Object.entries(schema.models).flatMap(([model, { keys }]) =>
    Object.entries(keys).map(([field, number]) => ({ model, name: `${model}.${field}`, number })),
  );
  requireTypes(
    vin,
    keys.map(({ model, name, number }) => [
      model,
      `${name} is a VIN key, but "${model}" is not in the registry`,
      number,
    ]),
  );
  for (const { model, name, number } of keys) {
    if (number === null || number === vin.types[model]) continue;
    throw new VinError(
      "VIN_SCHEMA",
      `${name} has the default vin_next(${number}), but the registry gives "${model}" ${vin.types[model]}. Change the default to vin_next(${vin.types[model]}).`,
    );
  }
}
