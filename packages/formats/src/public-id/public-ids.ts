import { type HasSchemas, type IdInput, type OldKey, type Vin, VinError } from "@vin-id/core";
import { GENERATOR, idSchemas, SERIAL_LIMIT, showSafely, warnOfUnknownOptions } from "@vin-id/core/adapter";
import { CROCKFORD, digitValues } from "../crockford.ts";
import { checkValue } from "./check.ts";
import { resolvePrefixes } from "./prefixes.ts";
import { ID_DIGITS, type SecretKey, secret } from "./secret.ts";

/** The options of `publicIds`. */
export interface PublicIdOptions<Name extends string> {
  /** Encodes, and decodes. */
  readonly key: SecretKey;
  /** Earlier keys, in any order. They only decode, so old links keep working. */
  readonly oldKeys?: readonly SecretKey[];
  /** Default: each type's name in snake case. */
  readonly prefixes?: Partial<Record<Name, string>>;
}

/** Turns keys into public IDs and back. Its methods may be detached from it. */
export interface PublicIds<Name extends string> extends HasSchemas<Name> {
  /** `type` is needed only for an old key, or with no type bits. A number in its place is ignored, so `list.map(encode)` works. */
  encode(id: IdInput, type?: Name | number): string;
  /** Forgives case, hyphens, spaces and O/I/L. For a typo or another model's ID, throws an error whose `statusCode` is 400. */
  decode(type: Name, text: unknown): bigint;
  /** Whether `decode` would accept it. Never throws. */
  is(type: Name, text: unknown): boolean;
}

// After the prefix come 13 digits of the encrypted ID, 2 that name the key, and 1 check digit.
const LENGTH = 16;

const labelOf = (digits: readonly number[], at = 0): number => (digits[at] as number) * 32 + (digits[at + 1] as number);

/**
 * Hides an ID's time and neighbours behind text such as `user_7K3M…`. It is not authorization.
 *
 * @example
 * ```ts
 * import { publicIds } from "@vin-id/formats/public-id";
 * import { vin } from "./ids.js";
 *
 * const ids = publicIds(vin, { key: process.env.PUBLIC_ID_KEY ?? "" });
 * const key = ids.decode("User", ids.encode(await vin.generate("User")));
 * ```
 */
export function publicIds<Name extends string>(
  vin: Pick<Vin<Name, OldKey>, "types" | "parse" | "is" | "layout" | "legacy">,
  options: PublicIdOptions<NoInfer<Name>>,
): PublicIds<Name> {
  if (!vin?.types)
    throw new VinError("VIN_INVALID_OPTION", "Call publicIds(vin, { key }), with the result of createVin().");
  // Links are meant to last, and these two decide which ones open.
  warnOfUnknownOptions("publicIds", options, ["key", "oldKeys", "prefixes"], ["oldKeys", "prefixes"]);
  const current = secret(options?.key);
  const secrets = [current, ...(options.oldKeys ?? []).map(secret)];
  const byLabel = new Map(secrets.map((each) => [labelOf(each.label), each]));
  if (byLabel.size < secrets.length) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      "Two public ID keys are the same, or by chance share a label (1 in 1,024). Make another new key.",
    );
  }
  const prefixes = resolvePrefixes(Object.keys(vin.types), options.prefixes ?? {});

  function prefixOf(type: Name): string {
    const prefix = prefixes.get(type);
    if (prefix) return prefix;
    throw new VinError(
      "VIN_UNKNOWN_TYPE",
      `The type "${type}" is not in the registry. Add it to \`types\` in createVin().`,
    );
  }

  /** What is encoded is the application's own, so a bad one is no fault of the client's. */
  function parseOwn(id: IdInput): ReturnType<typeof vin.parse> {
    try {
      return vin.parse(id);
    } catch (error) {
      throw new VinError((error as VinError).code, (error as VinError).message);
    }
  }

  /** `vin.is` doubts the type bits of a value as small as a serial key. A public ID that was made for one must still open. */
  function isOfType(type: Name, id: IdInput): boolean {
    return vin.is(type, id) || (BigInt(id) >= 0n && BigInt(id) < SERIAL_LIMIT && vin.parse(id).type === type);
  }

  function encode(id: IdInput, given?: Name | number): string {
    const parsed = parseOwn(id);
    const type = (typeof given === "number" ? undefined : given) ?? parsed.type;
    if (type === undefined) {
      const fix =
        vin.layout.dataTypeBits > 0 && !parsed.legacy
          ? `Its data type, ${parsed.dataType}, is not in the registry.`
          : 'Call encode(id, "User").';
      throw new VinError("VIN_UNKNOWN_TYPE", `The ID ${id} does not say which model it belongs to. ${fix}`);
    }
    const prefix = prefixOf(type);
    if (!isOfType(type, id))
      throw new VinError(
        "VIN_WRONG_TYPE",
        `The ID ${id} is not a ${type} ID. Check the type. For a key from before VIN, set createVin's legacy option.`,
      );
    // An old key may be negative, and no ID has the 64th bit that it then gets.
    const digits = current.encrypt(vin.types[type], BigInt.asUintN(64, BigInt(id)));
    digits.push(...current.label);
    digits.push(checkValue(digits, vin.types[type]));
    return `${prefix}_${String.fromCharCode(...digits.map((digit) => CROCKFORD.charCodeAt(digit)))}`;
  }

  function decode(type: Name, text: unknown): bigint {
    const expected = prefixOf(type);
    const refuse = (why: string, code: VinError["code"] = "VIN_INVALID_ID"): VinError =>
      new VinError(code, `${showSafely(text)} is not a public ${type} ID: ${why}.`, { statusCode: 400 });
    const [, written, body = ""] =
      (typeof text === "string" && text.length <= 200 && /^(.+)_([^_]*)$/.exec(text.replace(/[\s\p{Pd}]/gu, ""))) || [];
    const prefix = written?.toLowerCase();
    const other = prefix !== expected && [...prefixes].find(([, candidate]) => candidate === prefix)?.[0];
    if (other) throw refuse(`its prefix is that of ${other}, and must be ${expected}_`, "VIN_WRONG_TYPE");
    if (prefix !== expected) throw refuse(`it must be ${expected}_ and ${LENGTH} characters`);
    const digits = digitValues(body);
    if (digits.length !== LENGTH || digits.includes(-1))
      throw refuse(`${expected}_ must be followed by ${LENGTH} digits and letters other than U`);
    if (digits.pop() !== checkValue(digits, vin.types[type]))
      throw refuse("its check character does not match, so look for a typo");
    const bits = byLabel.get(labelOf(digits, ID_DIGITS))?.decrypt(vin.types[type], digits);
    const id = bits !== undefined && bits < 2n ** 64n ? BigInt.asIntN(64, bits) : undefined;
    if (id !== undefined && isOfType(type, id)) return id;
    if (id !== undefined && !vin.legacy && id > -SERIAL_LIMIT && id < SERIAL_LIMIT)
      throw refuse("it is that of a key from before VIN, which needs createVin's legacy option");
    throw refuse("none of these keys made it. If a key was replaced, list the old one in oldKeys");
  }

  function is(type: Name, text: unknown): boolean {
    try {
      decode(type, text);
      return true;
    } catch {
      return false;
    }
  }

  const schema = idSchemas(decode, (type) => `^${prefixOf(type)}_[0-9A-HJKMNP-TV-Z]{${LENGTH}}$`, vin);
  return { encode, decode, is, schema, ...{ [GENERATOR]: vin } };
}
