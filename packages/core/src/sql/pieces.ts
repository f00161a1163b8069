// What the reader is given.

export type SqlDialect = "pg" | "mysql" | "sqlite";

/** A table or a view, as a statement names it. */
export interface TableName {
  readonly name: string;
  readonly schema?: string;
}

/** One whose columns the application has declared. The reader hands a column back as it got it. */
export interface KnownTable extends TableName {
  /** By their names in SQL, in lower case. */
  readonly columns: ReadonlyMap<string, object>;
}

/** A part of a statement that an ORM holds as an object, and not as text. */
export type Embedded =
  | { readonly kind: "parameter"; readonly index: number }
  | { readonly kind: "name"; readonly text: string }
  /** `path` is how it is written: its name, after that of its table if it has one. */
  | { readonly kind: "column"; readonly column: object; readonly path: readonly string[] }
  | { readonly kind: "table"; readonly table: KnownTable }
  /** These two stand around an expression whose result the ORM reads as that column's. */
  | { readonly kind: "readAs"; readonly column: object }
  | { readonly kind: "endReadAs" };

export type Piece = string | Embedded;

/** A parameter by its index, a `?` in MySQL's text by its place among those, or a literal. */
export type SqlValue =
  | { readonly kind: "parameter"; readonly index: number }
  | { readonly kind: "marker"; readonly index: number }
  | { readonly kind: "literal"; readonly text: string };
