/** Serial keys in a differential test start here, so that no other number is taken for one. */
export const FIRST_SERIAL = 1_000_000_000;

/** Where each of up to ten tables starts, so that their keys differ and still fit an `integer`. */
export function firstSerialOf(table: number): number {
  return FIRST_SERIAL + table * 100_000_000;
}

/**
 * A value as text that is the same whichever keys it holds: each key becomes its place among the keys seen so far, and
 * each Date the word "date". Classes, and the order of properties, are kept.
 */
export function transcriber({ withTypes = false } = {}): (value: unknown) => string {
  const labels = new Map<string, string>();
  const label = (key: string): string => {
    if (!labels.has(key)) labels.set(key, `key ${labels.size + 1}`);
    return labels.get(key) as string;
  };
  const write = (value: unknown, above: unknown[]): string => {
    if (typeof value === "function") return "function";
    if (typeof value !== "object" || value === null)
      return (withTypes ? `${typeof value} ${value}` : String(value))
        .replace(/\d{4}-\d\d-\d\d[ T][\d:.]+Z?/g, "date")
        .replace(/\d{10,}/g, label);
    if (value instanceof Date) return "date";
    if (above.includes(value)) return "cycle";
    const items = Object.entries(value).map(([name, item]) => `${name}: ${write(item, [...above, value])}`);
    return `${value.constructor?.name}{${items.join(", ")}}`;
  };
  return (value) => write(value, []);
}
