import { VinError } from "@vin-id/core";
import { fromHex, isBytes } from "../bytes.ts";
import { ff1, type Halves, LEFT_BITS, type Permutation, RIGHT_BITS } from "./ff1.ts";

/** 16, 24 or 32 random bytes, or their hex, or the base64 of 32. */
export type SecretKey = Uint8Array | string;

/** Turns an ID into 13 digits of base 32 and back, in a different way for each type's number. */
export interface Secret {
  /** Two digits that tell this key from the others, and reveal nothing of it. */
  readonly label: readonly number[];
  encrypt(type: number, id: bigint): number[];
  decrypt(type: number, digits: readonly number[]): bigint;
}

const SHIFT = BigInt(RIGHT_BITS);
const LEFT_DIGITS = LEFT_BITS / 5;
export const ID_DIGITS: number = LEFT_DIGITS + RIGHT_BITS / 5;

function digitsOf([left, right]: Halves): number[] {
  const digits: number[] = [];
  for (let shift = LEFT_BITS - 5; shift >= 0; shift -= 5) digits.push((left >>> shift) & 31);
  // Bit operators see only the low 32 bits, which hold all but the first digit of this half.
  digits.push(Math.floor(right / 2 ** 30));
  for (let shift = 25; shift >= 0; shift -= 5) digits.push((right >>> shift) & 31);
  return digits;
}

function numberOf(digits: readonly number[], from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) value = value * 32 + (digits[at] as number);
  return value;
}

function keyBytes(key: SecretKey): Uint8Array {
  if (isBytes(key) && [16, 24, 32].includes(key.length)) return Uint8Array.from(key);
  const text = typeof key === "string" && key.length < 100 ? key.trim() : "";
  if (/^([\da-f]{16}){2,4}$/i.test(text)) return fromHex(text);
  if (/^[\w+/-]{43}=?$/.test(text))
    return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  // The key is left out of the message, since it is a secret.
  throw new VinError(
    "VIN_INVALID_OPTION",
    `${key ? "A" : "No key was given. A"} public ID key must be 16, 24 or 32 random bytes, or their hex. Make one with \`openssl rand -hex 32\`.`,
  );
}

export function secret(key: SecretKey): Secret {
  const cipher = ff1(keyBytes(key));
  const byType = new Map<number, Permutation>();
  const of = (type: number): Permutation =>
    byType.get(type) ?? (byType.set(type, cipher(`vin type ${type}`)).get(type) as Permutation);
  return {
    label: digitsOf(cipher("vin label").encrypt([0, 0])).slice(0, 2),
    encrypt: (type, id) => digitsOf(of(type).encrypt([Number(id >> SHIFT), Number(BigInt.asUintN(RIGHT_BITS, id))])),
    decrypt(type, digits) {
      const [left, right] = of(type).decrypt([
        numberOf(digits, 0, LEFT_DIGITS),
        numberOf(digits, LEFT_DIGITS, ID_DIGITS),
      ]);
      return (BigInt(left) << SHIFT) | BigInt(right);
    },
  };
}
