// What an online widening adds while it works, and how each piece is known again. The database holds all its progress,
// so a run that is killed leaves nothing that the next cannot read.
import { createHash } from "node:crypto";
import type { Column, Table } from "../catalog/schema.ts";
import { closing, identifier, literal, tokensOf } from "../sql-text.ts";

export const IS_UNDER_WAY = "EXISTS (SELECT FROM pg_proc WHERE proname ~ '^vin_widen_')";
export const UNDER_WAY =
  "An online widening is under way. Finish it with `vin adopt widen --online --execute`, or undo it with --abort.";

/** The error of a statement that finds the schema changed since it was read. */
export const MOVED_ON = "VIN01";

/** A name comes from what the piece is made of, so one whose original has changed is not mistaken for current. */
const digest = (...parts: unknown[]): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 12);

/** The bigint column that is kept in step with this one, and takes its place in the swap. */
export const shadowOf = ({ table, name }: Column): string => `vin_wide_${digest(table.name, name)}`;
export const isShadow = (name: string): boolean => /^vin_wide_[\da-f]{12}$/.test(name);

/** Postgres runs triggers and checks in the order of their names, and these come after the user's. */
export const SYNC_TRIGGER = "~vin_widen";
export const copyName = (...parts: unknown[]): string => `~vin_${digest(...parts)}`;
export const isCopy = (name: string): boolean => /^~vin_[\da-f]{12}$/.test(name);

/** The trigger's function. Its comment says how far the table has been filled. */
export const syncFunction = ({ schema, name }: Table): string => `${identifier(schema)}.vin_widen_${digest(name)}()`;
/** Stands from the swap until the end. Its comment lists the foreign keys that are still to be validated. */
export const validationMark = ({ schema }: Table): string => `${identifier(schema)}.vin_widen_validation()`;

/** An index's or a check's definition, with the shadows in place of these columns. Every name in it is in quotes. */
export function onShadows(definition: string, columns: readonly Column[]): string {
  const shadows = new Map(columns.map((column) => [identifier(column.name), identifier(shadowOf(column))]));
  const tokens = tokensOf(definition);
  const words = tokens.filter((token) => token.trim());
  let at = -1;
  return tokens
    .map((token) => {
      if (token.trim()) at++;
      const [before = "", after = ""] = [words[at - 1], words[at + 1]];
      // The same name may be a schema's, a function's, a type's, an operator class's, a field's or an argument's.
      const isOther = /^(\.|::|COLLATE|USING|".*)$/s.test(before) || /^(\.|\(|=>)$/.test(after);
      const isUnit = words[at - 2] === "EXTRACT";
      return (!isOther && !isUnit && shadows.get(token)) || token;
    })
    .join("");
}

/**
 * A trigger's definition with a condition that keeps it from firing for the backfill. Only a superuser may turn triggers
 * off for one session. Any role can change the setting, so it counts only for the one that logged in to do the work.
 */
export function guarded(definition: string, login: string): string {
  const [head, own, tail] = aroundCondition(unguarded(definition));
  const isApplication = `(current_setting('vin.filling', true) = 'on' AND SESSION_USER = ${literal(login)}) IS NOT TRUE`;
  // The second `true` tells a trigger that had no condition from one whose condition was `true`.
  return `${head}WHEN (COALESCE(NULLIF(${isApplication}, true), ${own ?? "true, true"})) ${tail}`;
}

export function isGuarded(definition: string): boolean {
  return /^COALESCE\(NULLIF\(\(*"?current_setting"?\('vin\.filling'/.test(aroundCondition(definition)[1] ?? "");
}

/** The definition as it was. */
export function unguarded(definition: string): string {
  if (!isGuarded(definition)) return definition;
  const [head, condition = "", tail] = aroundCondition(definition);
  const tokens = tokensOf(condition);
  const own = tokens.slice(closing(tokens, tokens.indexOf("NULLIF") + 1) + 3, -1).join("");
  return own === "true, true" ? head + tail : `${head}WHEN (${own}) ${tail}`;
}

function aroundCondition(definition: string): [head: string, condition: string | undefined, tail: string] {
  const tokens = tokensOf(definition);
  const [when, run] = [tokens.indexOf("WHEN"), tokens.indexOf("EXECUTE")];
  const text = (from: number, to?: number): string => tokens.slice(from, to).join("");
  return when < 0 ? [text(0, run), undefined, text(run)] : [text(0, when), text(when + 3, run - 2), text(run)];
}
