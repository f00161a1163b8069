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

/** The entries that Prisma will see. */
export function present(row: Row): [string, unknown][] {
  return Object.entries(row).filter(([, value]) => !isAbsent(value));
}

/** Prisma takes one item or a list in most places. Anything else is passed on, for Prisma to refuse. */
export function eachRow(value: unknown, change: (row: Row) => Row): unknown {
  if (Array.isArray(value)) return value.map((item) => (isRow(item) ? change(item) : item));
  return isRow(value) ? change(value) : value;
}
