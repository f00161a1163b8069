// The type of what `toJson` gives.

type Unwritten = undefined | symbol | ((...args: never) => unknown);

/** The kinds of value that may come out as numbers, under the `numbers` option. */
type Kinds = bigint | string;

type Item<Value, Small extends Kinds> = Value extends Unwritten ? null : Json<Value, Small>;

/** What `toJson` makes of a type. */
export type Json<Value, Small extends Kinds = never> = unknown extends Value
  ? Value
  : Value extends bigint
    ? string | (bigint extends Small ? number : never)
    : Value extends string
      ? Value | (string extends Small & Value ? number : never)
      : Value extends number | boolean | null
        ? Value
        : Value extends PromiseLike<unknown>
          ? never
          : Value extends { toJSON(key: string): infer Result }
            ? Json<Result, Value extends Date ? never : Small>
            : Value extends Unwritten
              ? undefined
              : Value extends readonly unknown[]
                ? JsonList<Value, Small>
                : Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
                  ? Record<string, never>
                  : Value extends ArrayBufferView & ArrayLike<infer Element>
                    ? Record<string, Json<Element, Small>>
                    : { -readonly [Name in keyof Value as Written<Name, Value[Name]>]: Property<Value[Name], Small> };

// A plain list is written apart from a tuple, as only that form lets a type refer to itself.
type JsonList<List extends readonly unknown[], Small extends Kinds> = number extends List["length"]
  ? Item<List[number], Small>[]
  : { -readonly [Index in keyof List]: Item<List[Index], Small> };

type Written<Name, Value> = Name extends symbol
  ? never
  : unknown extends Value
    ? Name
    : [Value] extends [Unwritten]
      ? never
      : [NonNullable<Value>] extends [PromiseLike<unknown>]
        ? [NonNullable<Value>] extends [never]
          ? Name
          : `__${Name & string}__`
        : Name;

// A promise is refused unless a getter gives it, as for TypeORM's lazy relation. That keeps what it has loaded in `__name__`.
type Property<Value, Small extends Kinds> = unknown extends Value
  ? Value
  : Value extends PromiseLike<infer Loaded>
    ? Json<Loaded, Small> | undefined
    : Json<Value, Small>;
