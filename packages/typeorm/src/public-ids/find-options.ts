// An entity may have properties named like find options, such as `order`. This tells which of the two TypeORM would accept.
import type { Shape } from "@vin-id/core/adapter";
import type { EntityMetadata } from "typeorm";

type Body = Record<string, unknown>;
/** `row` is the entity's shape. `isCertain` is whether the body has an option that no row has. */
type Check = (value: unknown, row: Shape, isCertain: boolean) => boolean;

const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isNumber = (value: unknown): boolean => typeof value === "number";

/** `save` ignores names that it does not know. So each option is checked, or adding one would let a raw key through. */
const OPTIONS: ReadonlyMap<string, Check> = new Map<string, Check>([
  ["where", (value, row) => [value].flat().every((filter) => namesFields(row, filter))],
  ["order", isOrder],
  ["select", isSelection],
  ["relations", isSelection],
  ["loadRelationIds", (value) => isBoolean(value) || hasOnly(value, ["relations", "disableMixedMap"])],
  ["lock", (value) => hasOnly(value, ["mode", "version", "tables", "onLocked"])],
  ["join", (value) => isRecord(value) && "alias" in value],
  ["cache", (value) => isBoolean(value) || isNumber(value) || (isRecord(value) && "milliseconds" in value)],
  ["comment", (value) => typeof value === "string"],
  ["relationLoadStrategy", (value) => value === "join" || value === "query"],
  ["skip", isNumber],
  ["take", isNumber],
  ["withDeleted", isBoolean],
  ["loadEagerRelations", isBoolean],
  ["transaction", isBoolean],
]);
/** Find options with none of these are far less likely than a row that has a `comment` or a `transaction`. */
const MAIN_OPTIONS = ["where", "order", "select", "relations"];

/** Whether a body that names a property of the entity would also do as find options. */
export function fitsAsOptions(row: Shape, body: unknown): body is Body {
  if (!isRecord(body)) return false;
  const names = Object.keys(body);
  const fields = names.filter((name) => fieldOf(row, name));
  const isCertain = names.some((name) => OPTIONS.has(name) && !fields.includes(name));
  const fits = (name: string): boolean => {
    const [check, value] = [OPTIONS.get(name), body[name]];
    if (!check || (fieldOf(row, name)?.key !== undefined && readsAsNumber(value))) return false;
    return value === undefined || check(value, row, isCertain);
  };
  return fields.length > 0 && (isCertain || fields.some((name) => MAIN_OPTIONS.includes(name))) && fields.every(fits);
}

/** Whether such options would also do as a row or a filter. */
export function fitsAsRow(metadata: EntityMetadata, row: Shape, body: Body): boolean {
  return Object.entries(body).every(([name, value]) => {
    const field = fieldOf(row, name);
    if (!field) return !OPTIONS.has(name);
    const objects = [value].flat().filter(isRecord);
    return field.row
      ? objects.every((each) => namesFields(field, each))
      : objects.length === 0 || takesObjects(metadata, name);
  });
}

function takesObjects(metadata: EntityMetadata, name: string): boolean {
  const columns = [metadata, ...metadata.childEntityMetadatas].flatMap((entity) => entity.columns);
  return columns.some(
    ({ propertyPath, type, transformer }) => propertyPath === name && (transformer || /json|hstore/.test(String(type))),
  );
}

function isOrder(value: unknown, row: Shape, isCertain: boolean): boolean {
  // 1 and -1 are directions too, but in a row they would be keys.
  const isDirection = (leaf: unknown): boolean =>
    typeof leaf === "string" ? /^(asc|desc|first|last)$/i.test(leaf) : isCertain && (leaf === 1 || leaf === -1);
  return namesFields(row, value) && leavesOf(value).every(isDirection);
}

/** TypeORM 0.3 also takes a list of paths. */
function isSelection(value: unknown, row: Shape): boolean {
  if (!Array.isArray(value)) return namesFields(row, value) && leavesOf(value).every(isBoolean);
  return value.every((path) => typeof path === "string" && fieldOf(row, path.split(".")[0] as string));
}

function fieldOf(row: Shape, name: string): Shape | undefined {
  return row.field?.(name, undefined);
}

function namesFields(row: Shape, value: unknown): boolean {
  return isRecord(value) && Object.keys(value).every((name) => fieldOf(row, name));
}

function hasOnly(value: unknown, names: readonly string[]): boolean {
  return isRecord(value) && Object.keys(value).every((name) => names.includes(name));
}

/** MySQL would take even `"12 monkeys"` for the key 12. */
function readsAsNumber(value: unknown): boolean {
  return isNumber(value) || (typeof value === "string" && !Number.isNaN(Number.parseFloat(value)));
}

function isRecord(value: unknown): value is Body {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** The values at any depth. It does not recurse, as nothing has checked yet how deep the body is. */
function leavesOf(value: unknown): unknown[] {
  const found = new Set([value]);
  for (const each of found) if (isRecord(each)) for (const inner of Object.values(each)) found.add(inner);
  return [...found].filter((each) => each !== undefined && !isRecord(each));
}
