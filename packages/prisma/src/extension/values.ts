export type Row = Record<string, unknown>;

/** `Prisma.skip`, known by its shape because each generated client has a copy of its own. */
function isSkip(value: unknown): boolean {
  return typeof (value as { ifUndefined?: unknown } | null)?.ifUndefined === "function";
}

export function isAbsent(value: unknown): boolean {
  return value === undefined || isSkip(value);
}

export function isRow(value: unknown): value is Row {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !isSkip(value);
}

/** Prisma sends what a value's `toJSON` gives. */
export function asJson(value: unknown): unknown {
  const toJSON = typeof value === "object" ? (value as { toJSON?: unknown } | null)?.toJSON : undefined;
  return typeof toJSON === "function" ? toJSON.call(value) : value;
}

/** A plain copy of the row as Prisma reads it: through `toJSON`, and with inherited properties. */
export function asRow(given: Row): Row {
  const [source, row] = [asJson(given) as Row, {} as Row];
  if (Object.getPrototypeOf(source ?? 0) === Object.prototype) return { ...source };
  for (const name in source) row[name] = source[name];
  return row;
}

/** The entries that Prisma will see. */
export function present(row: Row): [string, unknown][] {
  return Object.entries(row).filter(([, value]) => !isAbsent(value));
}

/** Changes a copy of each row. Prisma takes one or a list in most places. Anything else is passed on, for Prisma to refuse. */
export function eachRow(value: unknown, change: (row: Row) => Row): unknown {
  const one = (item: unknown): unknown => (isRow(item) ? change(asRow(item)) : item);
  const items = asJson(value);
  return Array.isArray(items) ? items.map(one) : one(items);
}
