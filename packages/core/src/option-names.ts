// The one check for options that a function does not have.
import { show, VinError } from "./error.ts";
import { warner } from "./warn.ts";

/** Two slips of the finger. Swapping two letters counts as two. */
const MAX_EDITS = 2;
/** Shorter names are within two edits of too much else. */
const MIN_LENGTH = 4;

const warn = warner();

/** Refuses every option that is not among the known ones. A new function uses this. */
export function refuseUnknownOptions(caller: string, options: unknown, known: readonly string[]): void {
  const [name] = unknownNames(options, known);
  if (name === undefined) return;
  // The text itself is not shown, as it may be a URL with a password.
  const forText = `${caller} takes no options as text. Pass { ${known.join(", ")} }.`;
  throw new VinError("VIN_INVALID_OPTION", typeof options === "string" ? forText : complaint(caller, name, known));
}

/**
 * For a function that programs have been able to give any options, and which must go on working. It refuses only what
 * looks like one of the `vital` names, whose loss makes the result wrong. Of any other it warns once.
 */
export function warnOfUnknownOptions(
  caller: string,
  options: unknown,
  known: readonly string[],
  vital: readonly string[] = [],
): void {
  const given: Record<string, unknown> = Object(options);
  for (const name of unknownNames(options, known)) {
    if (given[name] === undefined) continue;
    const message = complaint(caller, name, known);
    const isLost = (meant: string): boolean => looksLike(name, meant) && (meant === name || given[meant] === undefined);
    if (vital.some(isLost)) throw new VinError("VIN_INVALID_OPTION", message);
    warn(`${message} It is ignored.`);
  }
}

function unknownNames(options: unknown, known: readonly string[]): string[] {
  return Object.keys(Object(options)).filter((name) => !known.includes(name));
}

function complaint(caller: string, name: string, known: readonly string[]): string {
  return `${caller} has no option ${show(name)}. It takes ${known.join(", ")}.`;
}

/** Whether a name may be another one misspelt, or cut short as `prefix` is of `prefixes`. */
function looksLike(name: string, meant: string): boolean {
  const typed = name.toLowerCase();
  const right = meant.toLowerCase();
  if (typed.length < MIN_LENGTH) return right.startsWith(typed) && right.length === typed.length + 1;
  return right.includes(typed) || isWithinEdits(typed, right, right.length > MIN_LENGTH ? MAX_EDITS : 1);
}

function isWithinEdits(one: string, other: string, edits: number): boolean {
  if (one === other) return true;
  if (one[0] === other[0]) return isWithinEdits(one.slice(1), other.slice(1), edits);
  if (edits === 0) return false;
  return (
    isWithinEdits(one.slice(1), other, edits - 1) ||
    isWithinEdits(one, other.slice(1), edits - 1) ||
    isWithinEdits(one.slice(1), other.slice(1), edits - 1)
  );
}
