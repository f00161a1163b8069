/** Base 32 without I, L, O and U. */
export const CROCKFORD = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/** Undoes the slips that this alphabet allows for: case, O for 0, and I or L for 1. */
export function forgive(text: string): string {
  return text
    .replace(/[a-z]/g, (letter) => letter.toUpperCase())
    .replaceAll("O", "0")
    .replace(/[IL]/g, "1");
}

const VALUES = Array.from({ length: 128 }, (_, code) => CROCKFORD.indexOf(forgive(String.fromCharCode(code))));

/** Each character's value, with those slips forgiven, or -1 where it has none. */
export function digitValues(text: string): number[] {
  const values: number[] = [];
  for (let at = 0; at < text.length; at++) values.push(VALUES[text.charCodeAt(at)] ?? -1);
  return values;
}
