/** Resolves once the text has been taken, so a slow reader holds the writer back. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${text}\n`, (error) => error || resolve()));
}

export function warn(message: string): void {
  process.stderr.write(`vin: ${message}\n`);
}

export function complain(message: string): void {
  process.exitCode = 1;
  warn(message);
}

/** One line of JSON, with bigints as strings. */
export function json(value: unknown): string {
  return JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? String(inner) : inner));
}

export function table(rows: readonly (readonly unknown[])[]): string {
  const cells = rows.map((row) => row.map(String));
  const widths = cells.reduce<number[]>(
    (most, row) => row.map((cell, column) => Math.max(cell.length, most[column] ?? 0)).concat(most.slice(row.length)),
    [],
  );
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
