import type { DMMF } from "@prisma/generator-helper";

const MARK = /(^|\s)@vin\b(?![.-]\w)/i;
const VIN_NEXT = /^\s*(?:.+\.)?"?vin_next"?\s*\(\s*(\d+)\s*\)\s*$/i;

export type Finding = { readonly number: number | null } | { readonly mistake: string } | undefined;

export function isMarked({ documentation }: { readonly documentation?: string }): boolean {
  return MARK.test(documentation ?? "");
}

/** The SQL of a `dbgenerated` default: "" when it has none, and undefined for any other default. */
export function generatedSql({ default: value }: DMMF.Field): string | undefined {
  const generated = typeof value === "object" && "name" in value && value.name === "dbgenerated";
  return generated ? String(value.args[0] ?? "") : undefined;
}

/** Whether VIN fills this field, or what is wrong with the way it asks to be filled. */
export function findKey(field: DMMF.Field, isForeignKey: boolean): Finding {
  const marked = isMarked(field);
  const sql = generatedSql(field);
  const next = sql !== undefined && /\bvin_next\b/i.test(sql);
  const bigint = field.type === "BigInt" && !field.isList;
  if (!marked && !(field.isId && !isForeignKey && (next || (bigint && sql === "")))) return undefined;

  if (marked && !/(^|\s)@vin(\s|$)/.test(field.documentation ?? "")) {
    return {
      mistake: "has a misspelt mark. Write `/// @vin` in lower case, with no arguments; the type is the model's name.",
    };
  }
  if (!bigint)
    return { mistake: `is ${field.type}${field.isList ? "[]" : ""}, which cannot hold a VIN key. Make it BigInt.` };
  if (isForeignKey) return { mistake: "is a foreign key, so its value comes from the related row. Remove `/// @vin`." };
  if (next) {
    const number = VIN_NEXT.exec(sql)?.[1];
    return number
      ? { number: Number(number) }
      : { mistake: `has the default ${sql}. Write vin_next(3), with the model's number.` };
  }
  if (sql === "" || (!field.hasDefaultValue && !field.isRequired)) return { number: null };
  return field.hasDefaultValue
    ? { mistake: "has a default that would hide a missed key. Use @default(dbgenerated())." }
    : { mistake: "has no default, so Prisma would ask for it in every create. Add @default(dbgenerated())." };
}
