import { type Json, VinError } from "@vin-id/core";
import { type IdCodec, type PublicRowsOptions, type RowCodec, rowCodec, type Shape } from "@vin-id/core/adapter";
import { type DataSource, type EntityMetadata, type EntityTarget, FindOperator } from "typeorm";
import { ownType } from "../columns/keys.ts";
import { markOf, referenced } from "../columns/mark.ts";
import type { ColumnMetadata } from "../internals.ts";
import { fitsAsOptions, fitsAsRow } from "./find-options.ts";

/** The result of `publicRows`. Its methods may be detached from it. */
export interface PublicRows {
  /** A copy of an entity, or a list of them, for JSON. Keys and foreign keys become public IDs. */
  encode<Rows>(entity: EntityTarget<unknown>, rows: Rows): Json<Rows>;
  /** A copy of an entity, a filter or find options, with a key for each public ID and all else the same. For a bad one, throws an error whose `statusCode` is 400. */
  decode<Body>(entity: EntityTarget<unknown>, body: Body): Body;
}

interface Fields extends Shape {
  readonly fields: Map<string, Shape>;
}

const DATA: Shape = {};
const shapes = new WeakMap<EntityMetadata, Fields>();

/** The type of the key that a column holds, through any chain of foreign keys. */
function typeOf(column: ColumnMetadata | undefined, seen: ColumnMetadata[] = []): string | undefined {
  if (!column || seen.includes(column)) return undefined;
  return typeOf(referenced(column), [...seen, column]) ?? ownType(column) ?? markOf(column.transformer)?.type;
}

/** With single-table inheritance, a row may be of any of the entity's children, and two may use one name differently. */
function newRow(children: readonly EntityMetadata[] = []): Fields {
  const fields = new Map<string, Shape>();
  const field = (name: string, value: unknown, owner?: unknown): Shape | undefined => {
    const child = children.find(({ target }) => target === owner?.constructor);
    // A lazy relation keeps what it has loaded in `__name__`.
    return (
      (child && shapeOf(child).field?.(name, value)) ?? fields.get(name) ?? fields.get(name.replace(/^__(.+)__$/, "$1"))
    );
  };
  return { row: true, fields, field };
}

/** A path has several parts inside an embedded object. */
function place(row: Fields, [name, ...rest]: string[], shape: Shape): void {
  if (!row.fields.has(name as string)) row.fields.set(name as string, rest.length > 0 ? newRow() : shape);
  if (rest.length > 0) place(row.fields.get(name as string) as Fields, rest, shape);
}

/** Related rows, or the bare values of this column that stand for them. */
function related(metadata: EntityMetadata, columns: (ColumnMetadata | undefined)[] = metadata.primaryColumns): Shape {
  return { ...shapeOf(metadata), key: columns.length === 1 ? typeOf(columns[0]) : undefined };
}

function shapeOf(metadata: EntityMetadata): Fields {
  const known = shapes.get(metadata);
  if (known) return known;
  const models = [...new Set([metadata.name, ...metadata.inheritanceTree.map(({ name }) => name)])];
  const row = { ...newRow(metadata.childEntityMetadatas), models };
  shapes.set(metadata, row);
  const target = ({
    inverseEntityMetadata,
    isWithJoinColumn,
    joinColumns,
  }: EntityMetadata["relations"][number]): Shape =>
    related(inverseEntityMetadata, isWithJoinColumn ? joinColumns.map((column) => column.referencedColumn) : undefined);
  for (const { relations, relationIds, columns } of [metadata, ...metadata.childEntityMetadatas]) {
    for (const relation of relations) place(row, relation.propertyPath.split("."), target(relation));
    for (const { propertyName, relation } of relationIds) place(row, [propertyName], target(relation));
    for (const column of columns.filter(({ isVirtual }) => !isVirtual)) {
      const key = typeOf(column);
      place(row, column.propertyPath.split("."), key === undefined ? DATA : { key });
    }
  }
  return row;
}

/** Knows an operator by its class, since a request's body could forge the `@instanceof` that TypeORM goes by. */
function decodeOperator(given: object, decode: (inner: unknown) => unknown): object | undefined {
  if (!(given instanceof FindOperator)) return undefined;
  if (given.type === "raw") return given;
  const copy = new FindOperator(
    given.type,
    decode(given.child ?? given.value),
    given.useParameter,
    given.multipleParameters,
  );
  // Equal() has a class and a mark of its own.
  return Object.assign(Object.create(Object.getPrototypeOf(given)), copy, { "@instanceof": given["@instanceof"] });
}

/** The entity that an object is an instance of. */
function entityOf(dataSource: DataSource, value: object): EntityMetadata | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype || prototype === Object.prototype) return undefined;
  const { constructor: type } = prototype;
  // An encoded copy may be labelled with the class, and is no instance.
  return (type?.prototype === prototype && dataSource.entityMetadatasMap.get(type)) || entityOf(dataSource, prototype);
}

/** Reads a body as a row or as the options of `find`, whose `where` is one. */
function decodeBody(codec: RowCodec, metadata: EntityMetadata, body: unknown): unknown {
  const row = related(metadata);
  const options: Shape = { field: (name) => (name === "where" ? row : undefined) };
  // Where no name is both a property and an option, one shape serves for both.
  const mixed: Shape = { ...row, field: (...property) => row.field?.(...property) ?? options.field?.(...property) };
  if (!fitsAsOptions(row, body) || body.constructor === metadata.target) return codec.decode(mixed, body);
  if (!fitsAsRow(metadata, row, body)) return codec.decode(options, body);
  return codec.decodeEither(
    [mixed, options],
    body,
    `This may be a row of ${metadata.name} or find options, and the keys in it differ. For find options, decode the value of where alone. For a row, decode [row] and take its first item.`,
  );
}

/** Turns keys into public IDs and back, following the entities' relations at any depth. Use it after `initialize()`. */
export function publicRows(dataSource: DataSource, ids: IdCodec<never>, options?: PublicRowsOptions): PublicRows {
  if (typeof dataSource?.getMetadata !== "function")
    throw new VinError("VIN_INVALID_OPTION", "Call publicRows(dataSource, ids), with a DataSource.");
  const orm = {
    key: String,
    own: decodeOperator,
    hasModel: (name: string) =>
      dataSource.entityMetadatas.some(
        (entity) => entity.name === name || entity.inheritanceTree.some((type) => type.name === name),
      ),
    shapeOf(value: object): Shape | undefined {
      const entity = entityOf(dataSource, value);
      return entity && related(entity);
    },
  };
  const codec = rowCodec(ids as IdCodec, orm, options);
  const find = (entity: EntityTarget<unknown>): EntityMetadata => {
    if (dataSource.hasMetadata(entity as string)) return dataSource.getMetadata(entity as string);
    throw new VinError(
      "VIN_UNKNOWN_TYPE",
      `The data source has no entity "${(entity as { name?: string })?.name ?? entity}". Correct the name, and call initialize() first.`,
    );
  };
  return {
    encode: (entity, rows) => codec.encode(find(entity).name, related(find(entity)), rows) as never,
    decode: (entity, body) => decodeBody(codec, find(entity), body) as never,
  };
}
