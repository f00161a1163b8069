import { randomBytes, toHex } from "../bytes.ts";
import { forgive } from "../crockford.ts";
import { named, whole } from "../input.ts";
import { alphabet, type Base, checkText, digitsOf, MAX_LENGTH, toBase } from "./bases.ts";
import { type CheckDigit, checkDigit, removeCheckDigit, withCheck } from "./check-digit.ts";

/** The option of every function that can add or verify a check digit. */
export interface Checked {
  /** True for the standard check digit, or a function for your own. */
  readonly check?: boolean | CheckDigit;
}

/** The options of `randomId`, `nanoId` and `idPassword`. */
export interface IdOptions extends Checked {
  /** How many random bytes, up to 128. Default: 8. */
  readonly bytes?: number;
  /** Default: 10, or for `nanoId` 62. */
  readonly base?: Base;
}

/** Uniform from 1 to 2^(8 × bytes) - 2, as text. With the default 8 bytes, half are too large for a signed bigint. */
export function randomId(options: IdOptions = {}): string {
  const { bytes = 8, base = 10, check = false } = named("randomId", options, ["bytes", "base", "check"]);
  whole("bytes", bytes, 1, 128);
  for (;;) {
    const hex = toHex(randomBytes(bytes));
    if (!/^(0+|f+)$/.test(hex)) return withCheck(toBase(BigInt(`0x${hex}`), base), base, check);
  }
}

/** A short random ID. Its check digit takes the place of one byte. */
export function nanoId(options: IdOptions = {}): string {
  const { bytes = 8, base = 62, check = true } = named("nanoId", options, ["bytes", "base", "check"]);
  return randomId({ bytes: check ? whole("bytes", bytes, 2, 128) - 1 : bytes, base, check });
}

/** Exactly `size` random characters. */
export function token(size = 16, base: Base = 62): string {
  const digits = digitsOf(base);
  // Draws past the last whole multiple of the base would favour the first characters.
  const limit = 65536 - (65536 % digits.length);
  const picked: (string | undefined)[] = [];
  for (let left = whole("The size", size, 1, MAX_LENGTH); left > 0; left = size - picked.length) {
    for (const draw of new Uint16Array(randomBytes(left * 2).buffer))
      if (draw < limit) picked.push(digits[draw % digits.length]);
  }
  return picked.join("");
}

/** One object may serve both `code` and `correctCode`. */
const CODE_OPTIONS = ["group", "delimiter", "check"];

/** A base-32 code for people to type. A check digit, if asked for, is the last of the `size` characters. */
export function code(
  size = 8,
  options: Checked & { readonly group?: number; readonly delimiter?: string } = {},
): string {
  const { group = 0, delimiter = "-", check = false } = named("code", options, CODE_OPTIONS);
  const text = withCheck(token(check ? whole("The size", size, 2, MAX_LENGTH) - 1 : size, 32), 32, check);
  return whole("group", group, 0, MAX_LENGTH) === 0
    ? text
    : (text.match(new RegExp(`.{1,${group}}`, "g")) ?? []).join(delimiter);
}

/** A code as it was issued, less its grouping, from how a person typed it. With `check`, a typo is an error. */
export function correctCode(typed: string, options: Checked = {}): string {
  const { check = false } = named("correctCode", options, CODE_OPTIONS);
  const text = forgive(checkText("The code", typed).replace(/\W/g, ""));
  if (check) removeCheckDigit(text, 32, check === true ? checkDigit : check);
  return text;
}

/** A random ID, and a password of 16 random bytes in base 94. */
export function idPassword(options: IdOptions = {}): { readonly id: string; readonly password: string } {
  const id = randomId(options);
  return { id, password: randomId({ bytes: 16, base: alphabet(94, { seed: id }) }) };
}
