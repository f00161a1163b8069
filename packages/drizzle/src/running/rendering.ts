// A statement's text, with a note of what must still happen each time that it runs.
import type { SQL } from "drizzle-orm";
import { noteSource } from "../exactness/numbers.ts";
import { checkParameters } from "../exactness/parameters.ts";
import type { Query, Row, Setup } from "../internals.ts";
import { keysNow, now, type PendingKey, withKeys } from "../keys/pending-keys.ts";
import { type Doubt, settleDoubts } from "../public-ids/doubts.ts";
import { decodePublicIds } from "../public-ids/values.ts";

export interface Rendered {
  readonly setup: Setup;
  /** With a placeholder for each pending key. */
  readonly query: Query;
  readonly pending: readonly PendingKey[];
  readonly doubts: readonly Doubt[];
}

const RENDERED = Symbol("rendered");
type Holder = { [RENDERED]?: Rendered & { params?: unknown[] } };

/** Code that reads `params` itself fills no placeholders, so it gets keys at once. One shared getter is faster. */
const PARAMS_WITH_KEYS: PropertyDescriptor = {
  enumerable: true,
  get(this: Required<Holder>): unknown[] {
    const rendered = this[RENDERED];
    // This caller cannot wait, so the database is not asked.
    void settleDoubts(rendered.doubts, {}, rendered.setup.catalog);
    rendered.params ??= withKeys(rendered.query.params, keysNow(rendered.pending));
    return rendered.params;
  },
};

/** Stands in for the dialect's `sqlToQuery`. */
export function render(toQuery: (...args: unknown[]) => Query, setup: Setup, given: SQL, ...rest: unknown[]): Query {
  const { statement, doubts } = decodePublicIds(setup, given);
  const [outer, pending] = [now.rendering, [] as PendingKey[]];
  now.rendering = pending;
  try {
    const query = checkParameters(setup, statement, toQuery(statement, ...rest));
    const shown = pending.length === 0 && doubts.length === 0 ? query : holding({ setup, query, pending, doubts });
    return noteSource(setup, shown, statement);
  } finally {
    now.rendering = outer;
  }
}

function holding(rendered: Rendered): Query {
  const shown: Row = {};
  for (const name in rendered.query) if (name !== "params") shown[name] = rendered.query[name as keyof Query];
  Object.defineProperty(shown, "params", PARAMS_WITH_KEYS);
  return Object.defineProperty(shown, RENDERED, { value: rendered }) as unknown as Query;
}

/** What is behind a query that `render` has given. */
export function renderedBehind(query: Query, setup: Setup): Rendered {
  return (query as Holder)[RENDERED] ?? { setup, query, pending: [], doubts: [] };
}
