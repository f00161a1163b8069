import { invalid, unsigned } from "../input.ts";
import { type Base, checkText, digitsOf, MAX_LENGTH } from "./bases.ts";
import { crc32 } from "./crc32.ts";

/** Gives the one character that goes after `text`. Pass your own wherever a `check` is taken. */
export type CheckDigit = (text: string, base: Base) => string;

function textOf(value: string | bigint | number): string {
  return typeof value === "string" ? checkText("The text", value) : String(unsigned("The value", value, MAX_LENGTH));
}

/** The CRC-32 of the text, modulo the base. About one typo in `base` goes unnoticed. */
export function checkDigit(value: string | bigint | number, base: Base = 10): string {
  const digits = digitsOf(base);
  return digits[crc32(textOf(value)) % digits.length] as string;
}

/** The value as text, followed by its check digit. */
export function appendCheckDigit(
  value: string | bigint | number,
  base: Base = 10,
  check: CheckDigit = checkDigit,
): string {
  const text = textOf(value);
  const digit = check(text, base);
  if (typeof digit === "string" && [...digit].length === 1) return text + digit;
  throw invalid("The result of the check function", digit, "Return one character.");
}

function lessLast(text: string): string {
  return [...text].slice(0, -1).join("");
}

/** Whether the last character is the check digit of the rest. */
export function hasValidCheckDigit(text: string, base: Base = 10, check: CheckDigit = checkDigit): boolean {
  return (
    typeof text === "string" &&
    text.length > 1 &&
    text.length <= MAX_LENGTH + 1 &&
    appendCheckDigit(lessLast(text), base, check) === text
  );
}

/** The text without its check digit. Throws if that is wrong. */
export function removeCheckDigit(text: string, base: Base = 10, check: CheckDigit = checkDigit): string {
  if (hasValidCheckDigit(text, base, check)) return lessLast(text);
  throw invalid("The text", text, "Its check digit does not match. Look for a typo.");
}

/** For a `check` option: true for the standard digit, or a function for your own. */
export function withCheck(text: string, base: Base, check: boolean | CheckDigit): string {
  return check ? appendCheckDigit(text, base, check === true ? checkDigit : check) : text;
}
