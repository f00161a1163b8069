// The layouts of the columns that have been declared for MySQL. `withVin` is given no generator, so it looks here.
import type { Layout } from "@vin-id/core";

/** It is global, as a column may come from another copy of this package. */
const scope = globalThis as Record<symbol, Map<string, Layout>>;
scope[Symbol.for("vin-id.drizzle.layouts")] ??= new Map();
const layouts = scope[Symbol.for("vin-id.drizzle.layouts")] as Map<string, Layout>;

/** A stand-in for a generator, as in a test, may have none. */
export function noteLayout(layout: Layout | undefined): void {
  if (layout) layouts.set(`${layout.epoch} ${layout.endsAt} ${layout.maxId}`, layout);
}

export function knownLayouts(): Layout[] {
  return [...layouts.values()];
}
