import { wholeNumberIn } from "../../layout/key-size.ts";

/**
 * Digits that the `mysql` and `mysql2` drivers write with no quotes. A bigint would do as well, but the ORMs' caches and
 * many loggers put parameters through `JSON.stringify`, to which this is still text.
 */
export class IntegerText extends String {
  /** It is built from a bigint, so nothing but digits can reach the SQL. */
  constructor(integer: bigint) {
    super(integer);
  }

  toSqlString(): string {
    return this.toString();
  }
}

/** A parameter with each string of digits in it as an integer. The drivers write a list's items one by one. */
export function asIntegers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asIntegers);
  const integer = typeof value === "string" ? wholeNumberIn(value) : undefined;
  return integer === undefined ? value : new IntegerText(integer);
}
