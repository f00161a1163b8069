import { toUuid, uuidDigits } from "../bytes.ts";
import { CROCKFORD } from "../crockford.ts";
import { invalid, unsigned, whole } from "../input.ts";
import { crc32 } from "./crc32.ts";

/** A base from 2 to 94, or an alphabet of your own. */
export type Base = number | string;

/** The longest text that is read or written. */
export const MAX_LENGTH = 1024;

const DIGITS = "0123456789";
const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const SYMBOLS = "+/!$%&()*,-.:;<=>?@[]^_{|}~#`'\"\\";

export function checkText(what: string, text: unknown): string {
  if (typeof text === "string" && text.length <= MAX_LENGTH) return text;
  throw invalid(what, text, `Give text of at most ${MAX_LENGTH} characters.`);
}

export function digitsOf(base: Base): string[] {
  if (typeof base === "string") {
    const digits = [...checkText("The alphabet", base)];
    if (digits.length >= 2 && new Set(digits).size === digits.length) return digits;
    throw invalid("The alphabet", base, "Give at least two characters, none repeated.");
  }
  whole("The base", base, 2, 94);
  const all =
    base === 32 ? CROCKFORD : base <= 62 ? DIGITS + LETTERS : LETTERS + DIGITS + (base <= 64 ? "-_" : SYMBOLS);
  return [...all.slice(0, base)];
}

/** A base's characters. A seed shuffles them, always the same way but not Ruby's way. A shuffle is no secret. */
export function alphabet(base: Base = 62, { seed }: { readonly seed?: string | number | bigint } = {}): string {
  const digits = digitsOf(base);
  if (seed === undefined) return digits.join("");
  let state = crc32(checkText("The seed", String(seed)));
  let shuffled = "";
  while (digits.length > 0) {
    state = crc32(`${state} ${digits.length}`);
    shuffled += digits.splice(state % digits.length, 1)[0];
  }
  return shuffled;
}

/** A whole number of up to 1024 bits, with no padding. */
export function toBase(value: bigint | number, base: Base = 62): string {
  const digits = digitsOf(base);
  const radix = BigInt(digits.length);
  let text = "";
  for (let rest = unsigned("The value", value, MAX_LENGTH); rest > 0n || !text; rest /= radix)
    text = digits[Number(rest % radix)] + text;
  return text;
}

/** Case matters. As in the gem, the empty text is 0. */
export function fromBase(text: string, base: Base = 62): bigint {
  const digits = digitsOf(base);
  return [...checkText("The text", text)].reduce((value, character) => {
    const digit = digits.indexOf(character);
    if (digit < 0)
      throw invalid("The text", text, `${JSON.stringify(character)} is not in the alphabet ${digits.join("")}.`);
    return value * BigInt(digits.length) + BigInt(digit);
  }, 0n);
}

/** A UUID's 128 bits as text in a base. It takes 32 hex digits, with or without hyphens. */
export function uuidToBase(uuid: string, base: Base = 10): string {
  const digits = typeof uuid === "string" && uuid.length === 32 ? uuidDigits(toUuid(uuid)) : uuidDigits(uuid);
  if (!digits) throw invalid("The UUID", uuid, "Give 32 hex digits, bare or grouped 8-4-4-4-12.");
  return toBase(BigInt(`0x${digits}`), base);
}

/** The inverse of `uuidToBase`, with hyphens. Throws for a value of over 128 bits. */
export function uuidFromBase(text: string, base: Base = 10): string {
  const value = fromBase(text, base);
  if (text === "" || value >> 128n)
    throw invalid("The text", text, "It is empty or over 128 bits, so it is no UUID. Check the base.");
  return toUuid(value.toString(16).padStart(32, "0"));
}
