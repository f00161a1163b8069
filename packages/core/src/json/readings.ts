// An ORM may accept one body in two ways, such as a row and a call's whole arguments.
import { VinError } from "../error.ts";
import type { Codec } from "./codec.ts";
import { decodeBody } from "./decode.ts";
import type { Shape } from "./shape.ts";
import { isObject, ownValue } from "./walk.ts";

/** Decodes a body in each way. A reading that meets a bad ID drops out, and those that are left must agree. */
export function decodeEither(codec: Codec, readings: readonly Shape[], body: unknown, ambiguity: string): unknown {
  const results: unknown[] = [];
  const errors: VinError[] = [];
  for (const shape of readings) {
    try {
      results.push(decodeBody(codec, shape, body));
    } catch (error) {
      if (!(error instanceof VinError) || error.statusCode !== 400) throw error;
      errors.push(error);
    }
  }
  if (results.length === 0) throw errors[0];
  if (results.every((result) => haveSameKeys(result, results[0]))) return results[0];
  throw new VinError("VIN_INVALID_INPUT", ambiguity, { statusCode: 400 });
}

/** Both are copies of one body, so only keys can differ. */
function haveSameKeys(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (!isObject(one) || !isObject(other)) return false;
  return Object.getOwnPropertyNames(one).every((name) => haveSameKeys(ownValue(one, name), ownValue(other, name)));
}
